#include "image/operations.hpp"

#include <algorithm>
#include <array>
#include <cstdint>

#include <sprite9/error.hpp>

#include "image/byte_pixels.hpp"
#include "image/file.hpp"

namespace sprite9::image {
namespace {

/// The source pixels that one halved pixel covers along an axis, and how much of each.
struct Footprint {
    int first = 0;
    int count = 0;
    std::array<int, 3> weights{};
    int total = 0;
};

Footprint footprintOf(int index, int side) {
    if (side == 1) return {.first = 0, .count = 1, .weights = {1}, .total = 1};
    if (side % 2 == 0) return {.first = 2 * index, .count = 2, .weights = {1, 1}, .total = 2};
    // 2n + 1 pixels become n, so each covers two pixels and one n-th of another. The weights are in n-ths.
    const int n = side / 2;
    return {.first = 2 * index, .count = 3, .weights = {n - index, n, index + 1}, .total = side};
}

Color meanOf(const Image& image, const Footprint& columns, const Footprint& rows) {
    std::array<std::int64_t, 4> sum{};
    for (int y = 0; y < rows.count; ++y) {
        const int start = (rows.first + y) * image.size().width + columns.first;
        for (int x = 0; x < columns.count; ++x) {
            const Color pixel = image.pixels()[start + x];
            const std::int64_t weight = std::int64_t{rows.weights[y]} * columns.weights[x];
            sum[0] += weight * pixel.r;
            sum[1] += weight * pixel.g;
            sum[2] += weight * pixel.b;
            sum[3] += weight * pixel.a;
        }
    }
    const std::int64_t total = std::int64_t{rows.total} * columns.total;
    const auto rounded = [total](std::int64_t value) { return static_cast<std::uint8_t>((value + total / 2) / total); };
    return {rounded(sum[0]), rounded(sum[1]), rounded(sum[2]), rounded(sum[3])};
}

}  // namespace

void applyColorKey(Image& image, Color key) {
    std::replace(image.pixels().begin(), image.pixels().end(), key, Color::transparent());
}

std::vector<std::byte> encodePng(const Image& image) {
    const BitmapView view = viewOf(image);
    return encodeFile(FileType::Png, {&view, 1});
}

Image halve(const Image& image) {
    if (image.pixels().empty()) throw Error(ErrorCode::InvalidArgument, "an image with no pixels has no mip levels");

    const auto [width, height] = image.size();
    Image half({std::max(1, width / 2), std::max(1, height / 2)});
    if (halvesEvenly(viewOf(image), targetOf(half))) {
        averageBlocks(viewOf(image), targetOf(half));
        return half;
    }
    auto out = half.pixels().begin();
    for (int y = 0; y < half.size().height; ++y) {
        const Footprint rows = footprintOf(y, height);
        for (int x = 0; x < half.size().width; ++x) *out++ = meanOf(image, footprintOf(x, width), rows);
    }
    return half;
}

}  // namespace sprite9::image
