#include "image/png_filters.hpp"

#include <algorithm>
#include <bit>
#include <cstring>

namespace sprite9::image {
namespace {

enum class PngFilter : std::uint8_t { None, Sub, Up, Average, Paeth };

using Byte8 = std::uint8_t __attribute__((vector_size(8)));
/// The bytes of one pixel, widened. Lanes past the pixel's end are worked on too, and then overwritten.
using Short8 = std::int16_t __attribute__((vector_size(16)));

Short8 loadWidened(const std::byte* first) {
    Byte8 bytes;
    std::memcpy(&bytes, first, sizeof bytes);
    return __builtin_convertvector(bytes, Short8);
}

void storeNarrowed(std::byte* first, Short8 lanes) {
    const Byte8 bytes = __builtin_convertvector(lanes, Byte8);
    std::memcpy(first, &bytes, sizeof bytes);
}

/// Whichever neighbour is nearest to left + above - corner. This form of the rule, stb_image's, needs no distances.
Short8 paeth(Short8 left, Short8 above, Short8 corner) {
    const Short8 threshold = corner * 3 - above - left;
    const Short8 low = left < above ? left : above;
    const Short8 high = left < above ? above : left;
    return threshold > low ? (high > threshold ? corner : low) : high;
}

/// Adds to each pixel what `predict` makes of its restored neighbours.
template <class Predict>
void addPredictions(support::Bytes from, const std::byte* rowAbove, std::byte* to, std::size_t step, Predict predict) {
    Short8 left{};
    Short8 corner{};
    for (std::size_t x = 0; x < from.size(); x += step) {
        const Short8 above = loadWidened(rowAbove + x);
        left = (loadWidened(from.data() + x) + predict(left, above, corner)) & 255;
        corner = above;
        storeNarrowed(to + x, left);
    }
}

}  // namespace

PngUnfilter::PngUnfilter(std::size_t rowBytes, int bitsPerPixel)
    : step_(std::max(bitsPerPixel / 8, 1)), row_(rowBytes + kOverreach), above_(row_) {}

const std::byte* PngUnfilter::restore(support::Bytes filtered) {
    row_.swap(above_);
    const support::Bytes from = filtered.subspan(1);
    const auto add = [&](std::size_t step, auto predict) {
        addPredictions(from, above_.data(), row_.data(), step, predict);
    };
    switch (static_cast<PngFilter>(filtered.front())) {
        case PngFilter::None: std::copy(from.begin(), from.end(), row_.begin()); break;
        case PngFilter::Sub: add(step_, [](Short8 left, Short8, Short8) { return left; }); break;
        case PngFilter::Up: add(sizeof(Byte8), [](Short8, Short8 above, Short8) { return above; }); break;
        case PngFilter::Average:
            add(step_, [](Short8 left, Short8 above, Short8) { return (left + above) >> 1; });
            break;
        case PngFilter::Paeth: add(step_, paeth); break;
        default: support::failDamaged("one of its rows has an unknown filter");
    }
    return row_.data();
}

}  // namespace sprite9::image
