// D3DX's five filters, as the weights that each destination pixel gives the source's along one axis.
#pragma once

#include <span>
#include <vector>

#include <sprite9/geometry.hpp>

namespace sprite9::image {

/// With the values of D3DX_FILTER.
enum class Resample {
    None = 1,  ///< No scaling: what the source does not cover is transparent black.
    Point,
    Linear,
    Triangle,  ///< The mean of the linearly interpolated source over the destination pixel.
    Box,       ///< Linear when halving, and otherwise Triangle.
};

/// What a filter reads past the edge.
enum class Edge { Wrap, Mirror };

/// The filter that `wanted` comes to for these sizes; never Box. Equal sizes are not filtered.
Resample effectiveFilter(Resample wanted, Size from, Size to);

class AxisWeights {
public:
    struct Tap {
        int source;
        float weight;
    };

    AxisWeights(Resample filter, Edge edge, int from, int to);

    std::span<const Tap> tapsOf(int destination) const {
        const auto index = static_cast<std::size_t>(destination);
        return std::span(taps_).subspan(starts_[index], starts_[index + 1] - starts_[index]);
    }

private:
    std::vector<Tap> taps_;
    std::vector<std::size_t> starts_{0};
};

}  // namespace sprite9::image
