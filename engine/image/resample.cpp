#include "image/resample.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace sprite9::image {
namespace {

/// Interpolation spreads each source pixel as a tent, two pixels wide. This is its area left of `x`, from its middle.
double tentAreaUpTo(double x) {
    x = std::clamp(x, -1.0, 1.0);
    return 0.5 + x - x * std::abs(x) / 2;
}

}  // namespace

Resample effectiveFilter(Resample wanted, Size from, Size to) {
    if (from == to) return Resample::None;
    if (wanted != Resample::Box) return wanted;
    const auto halves = [](int source, int destination) { return source == 2 * destination || source == 1; };
    return halves(from.width, to.width) && halves(from.height, to.height) ? Resample::Linear : Resample::Triangle;
}

AxisWeights::AxisWeights(Resample filter, Edge edge, int from, int to) {
    const auto add = [&](int source, double weight) {
        if (weight <= 0) return;
        // No filter reaches more than one pixel past the edge, where mirroring is clamping.
        const int inside = edge == Edge::Wrap ? (source + from) % from : std::clamp(source, 0, from - 1);
        taps_.push_back({inside, static_cast<float>(weight)});
    };
    const double step = static_cast<double>(from) / to;
    for (int index = 0; index < to; ++index) {
        // The destination pixel's edges, on a scale where the source's centres are whole numbers.
        const double left = index * step - 0.5;
        const double right = left + step;
        if (filter == Resample::None) {
            if (index < from) add(index, 1);
        } else if (filter == Resample::Point) {
            add(static_cast<int>(index * ((std::int64_t{from} << 16) / to) >> 16), 1);
        } else if (filter == Resample::Linear) {
            const double centre = (left + right) / 2;
            const double before = std::floor(centre);
            add(static_cast<int>(before), 1 - (centre - before));
            add(static_cast<int>(before) + 1, centre - before);
        } else {
            for (auto source = static_cast<int>(std::floor(left)); source <= std::ceil(right); ++source) {
                add(source, (tentAreaUpTo(right - source) - tentAreaUpTo(left - source)) / step);
            }
        }
        starts_.push_back(taps_.size());
    }
}

}  // namespace sprite9::image
