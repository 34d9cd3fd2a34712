#include "image/byte_pixels.hpp"

namespace sprite9::image {
namespace {

std::uint32_t withRedAndBlueSwapped(std::uint32_t word) {
    return (word & 0xFF00FF00) | (word >> 16 & 255) | (word & 255) << 16;
}

/// What must be set in a pixel to make up for a missing alpha.
std::uint32_t paddingOf(PixelFormat format) { return layoutOf(format).hasAlpha() ? 0 : kFourthByte; }

/// Gives each pixel of three bytes a fourth, of any value.
void widenRow(const std::byte* from, std::byte* into, std::size_t width) {
    const std::size_t last = width - 1;
    for (std::size_t x = 0; x < last; ++x) storeWord(into + 4 * x, loadWord(from + 3 * x));
    storeWord(into + 4 * last, 0);
    std::memcpy(into + 4 * last, from + 3 * last, 3);
}

std::uint32_t meanOfWords(std::uint32_t a, std::uint32_t b, std::uint32_t c, std::uint32_t d) {
    // With every other byte masked off, two channels are summed at once and neither carries into the other.
    constexpr std::uint32_t kEvenBytes = 0x00FF00FF;
    constexpr std::uint32_t kRounding = 0x00020002;
    const auto meanAt = [&](int shift) {
        const auto pairOf = [shift](std::uint32_t word) { return word >> shift & kEvenBytes; };
        return ((pairOf(a) + pairOf(b) + pairOf(c) + pairOf(d) + kRounding) >> 2 & kEvenBytes) << shift;
    };
    return meanAt(0) | meanAt(8);
}

}  // namespace

bool hasByteChannels(PixelFormat format) {
    const PixelLayout& layout = layoutOf(format);
    return layout.encoding == Encoding::Rgb && layout.channels[0].bits == 8;
}

bool hasFourByteChannels(PixelFormat format) { return hasByteChannels(format) && layoutOf(format).bitsPerPixel == 32; }

void shuffleBytes(const BitmapView& source, const BitmapTarget& to, std::optional<Color> key) {
    const PixelLayout& in = layoutOf(source.format);
    const bool swaps = in.channels[0] != layoutOf(to.format).channels[0];
    const std::uint32_t paddingIn = paddingOf(source.format);
    const std::uint32_t paddingOut = paddingOf(to.format);
    const std::uint32_t argbKey = key ? key->toArgb() | paddingIn : 0;  // With no key, 0 is replaced by itself.
    const std::uint32_t sourceKey = in.channels[0].shift == 0 ? withRedAndBlueSwapped(argbKey) : argbKey;

    const auto width = static_cast<std::size_t>(to.size.width);
    for (int y = 0; y < to.size.height; ++y) {
        const std::byte* from = source.row(y);
        std::byte* into = to.row(y);
        if (in.bitsPerPixel == 24) {
            widenRow(from, into, width);
            from = into;
        }
        for (std::size_t x = 0; x < width; ++x) {
            std::uint32_t word = loadWord(from + 4 * x) | paddingIn;
            if (word == sourceKey) word = 0;
            storeWord(into + 4 * x, (swaps ? withRedAndBlueSwapped(word) : word) | paddingOut);
        }
    }
}

void lookUpBytes(const BitmapView& source, const BitmapTarget& to, std::span<const std::byte> table) {
    for (int y = 0; y < to.size.height; ++y) {
        std::byte* into = to.row(y);
        for (const std::byte value : std::span(source.row(y), to.size.width)) {
            storeWord(into, loadWord(&table[4 * std::to_integer<std::size_t>(value)]));
            into += 4;
        }
    }
}

bool halvesEvenly(const BitmapView& source, const BitmapTarget& to) {
    return source.format == to.format && hasFourByteChannels(to.format) &&
           source.size == Size{2 * to.size.width, 2 * to.size.height};
}

void averageBlocks(const BitmapView& source, const BitmapTarget& to) {
    const std::uint32_t padding = paddingOf(to.format);
    const auto width = static_cast<std::size_t>(to.size.width);
    for (int y = 0; y < to.size.height; ++y) {
        const std::byte* upper = source.row(2 * y);
        const std::byte* lower = source.row(2 * y + 1);
        std::byte* into = to.row(y);
        for (std::size_t x = 0; x < width; ++x, upper += 8, lower += 8) {
            storeWord(
                into + 4 * x,
                meanOfWords(loadWord(upper), loadWord(upper + 4), loadWord(lower), loadWord(lower + 4)) | padding);
        }
    }
}

}  // namespace sprite9::image
