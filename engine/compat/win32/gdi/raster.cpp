#include "compat/win32/gdi/raster.hpp"

#include <algorithm>

#include "support/rects.hpp"

namespace sprite9::win32::gdi {
namespace {

std::uint32_t maskOf(image::Channel channel) {
    return static_cast<std::uint32_t>(((std::uint64_t{1} << channel.bits) - 1) << channel.shift);
}

/// A short channel's bits are repeated, so that its largest value is 255.
std::uint8_t levelIn(PixelValue value, image::Channel channel) {
    if (channel.bits == 0) return 0;
    std::uint32_t level = (value & maskOf(channel)) >> channel.shift << (32 - channel.bits);
    for (int filled = channel.bits; filled < 8; filled *= 2) level |= level >> filled;
    return static_cast<std::uint8_t>(level >> 24);
}

PixelValue bitsFor(std::uint8_t level, image::Channel channel) {
    return channel.bits == 0 ? 0 : PixelValue{level} << 24 >> (32 - channel.bits) << channel.shift;
}

int squaredDistance(Color a, Color b) {
    const auto square = [](int difference) { return difference * difference; };
    return square(a.r - b.r) + square(a.g - b.g) + square(a.b - b.b);
}

}  // namespace

RasterFormat RasterFormat::plain(int bits) {
    if (bits == 16) return of(image::PixelFormat::X1R5G5B5);
    if (bits > 16) return of(bits == 24 ? image::PixelFormat::R8G8B8 : image::PixelFormat::X8R8G8B8);
    RasterFormat format{.bits = bits, .table = std::vector(std::size_t{1} << bits, Color::black())};
    format.table.back() = Color::white();
    return format;
}

RasterFormat RasterFormat::of(image::PixelFormat format) {
    const image::PixelLayout& layout = image::layoutOf(format);
    if (layout.encoding == image::Encoding::Palette) return plain(layout.bitsPerPixel);
    return {layout.bitsPerPixel, {layout.channels[0], layout.channels[1], layout.channels[2]}};
}

std::array<std::uint32_t, 3> RasterFormat::masks() const {
    return {maskOf(channels[0]), maskOf(channels[1]), maskOf(channels[2])};
}

Color RasterFormat::colorOf(PixelValue value) const {
    if (isIndexed()) return table[value];
    return {levelIn(value, channels[0]), levelIn(value, channels[1]), levelIn(value, channels[2]), 0xFF};
}

PixelValue RasterFormat::valueOf(Color color) const {
    if (!isIndexed())
        return bitsFor(color.r, channels[0]) | bitsFor(color.g, channels[1]) | bitsFor(color.b, channels[2]);
    const auto isNearer = [color](Color a, Color b) { return squaredDistance(a, color) < squaredDistance(b, color); };
    return static_cast<PixelValue>(std::min_element(table.begin(), table.end(), isNearer) - table.begin());
}

std::size_t pitchOf(int width, int bits, RowAlignment alignment) {
    const auto unit = static_cast<std::size_t>(alignment);
    return (static_cast<std::size_t>(width) * bits + 8 * unit - 1) / (8 * unit) * unit;
}

Raster Raster::of(const image::BitmapTarget& pixels) {
    return {RasterFormat::of(pixels.format), pixels.size, RowOrder::TopDown, pixels.pitch, pixels.pixels};
}

void Raster::fill(Rect part, Color color) const {
    const Rect shown = support::intersect(part, area());
    if (shown.empty()) return;
    const PixelValue value = format.valueOf(color);
    for (int y = shown.y; y < shown.y + shown.height; ++y) {
        for (int x = shown.x; x < shown.x + shown.width; ++x) set(x, y, value);
    }
}

}  // namespace sprite9::win32::gdi
