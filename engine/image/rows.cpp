#include "image/rows.hpp"

#include <algorithm>
#include <bit>
#include <cstring>

#include <glm/gtc/packing.hpp>

#include <sprite9/error.hpp>

#include "image/byte_pixels.hpp"
#include "support/lanes.hpp"

namespace sprite9::image {
namespace {

static_assert(std::endian::native == std::endian::little, "pixels are read as whole little-endian numbers");

std::uint64_t largestOf(Channel channel) { return (std::uint64_t{1} << channel.bits) - 1; }

float readFloat(const std::byte* pixel, Channel channel) {
    std::uint32_t bits = 0;
    std::memcpy(&bits, pixel + channel.shift / 8, static_cast<std::size_t>(channel.bits / 8));
    return channel.bits == 32 ? std::bit_cast<float>(bits) : glm::unpackHalf1x16(static_cast<std::uint16_t>(bits));
}

void writeFloat(std::byte* pixel, Channel channel, float value) {
    const std::uint32_t bits = channel.bits == 32 ? std::bit_cast<std::uint32_t>(value) : glm::packHalf1x16(value);
    std::memcpy(pixel + channel.shift / 8, &bits, static_cast<std::size_t>(channel.bits / 8));
}

std::uint64_t readWord(const std::byte* pixel, std::size_t bytes) {
    std::uint64_t word = 0;
    for (std::size_t i = 0; i < bytes; ++i) word |= std::to_integer<std::uint64_t>(pixel[i]) << (8 * i);
    return word;
}

using support::Float4;
using Word4 = std::uint32_t __attribute__((vector_size(16)));
using Int4 = std::int32_t __attribute__((vector_size(16)));
/// Four pixels, or their four channels.
using Block = std::array<Float4, 4>;

inline Block transposed(const Block& in) {
    using support::pickLanes;
    const Float4 low01 = pickLanes<0, 4, 1, 5>(in[0], in[1]);
    const Float4 low23 = pickLanes<0, 4, 1, 5>(in[2], in[3]);
    const Float4 high01 = pickLanes<2, 6, 3, 7>(in[0], in[1]);
    const Float4 high23 = pickLanes<2, 6, 3, 7>(in[2], in[3]);
    return {pickLanes<0, 1, 4, 5>(low01, low23), pickLanes<2, 3, 6, 7>(low01, low23),
            pickLanes<0, 1, 4, 5>(high01, high23), pickLanes<2, 3, 6, 7>(high01, high23)};
}

/// Whether a pixel fits a lane, and each channel a float. Such pixels go four at a time.
bool fitsLanes(const PixelLayout& layout) {
    return layout.bitsPerPixel <= 32 &&
           std::all_of(layout.channels.begin(), layout.channels.end(), [](Channel c) { return c.bits <= 16; });
}

void unpackWholeNumbers(const PixelLayout layout, const std::byte* from, std::span<glm::vec4> to) {
    const float missingColor = layout.channels[0].bits > 0 ? 1 : 0;
    glm::vec4 scale(0);
    glm::vec4 missing(missingColor, missingColor, missingColor, 1);
    for (int c = 0; c < 4; ++c) {
        if (layout.channels[c].bits == 0) continue;
        scale[c] = 1 / static_cast<float>(largestOf(layout.channels[c]));
        missing[c] = 0;
    }
    const auto step = static_cast<std::size_t>(layout.bitsPerPixel / 8);
    const auto [r, g, b, a] = layout.channels;

    // Each pixel is read as a whole word, which may reach into the three pixels after it.
    for (const bool fits = fitsLanes(layout); fits && to.size() >= 4 + 3; to = to.subspan(4), from += 4 * step) {
        const Word4 words{loadWord(from), loadWord(from + step), loadWord(from + 2 * step), loadWord(from + 3 * step)};
        const auto channel = [&](int c) {
            const Channel field = layout.channels[c];
            const auto levels =
                std::bit_cast<Int4>(words >> field.shift & static_cast<std::uint32_t>(largestOf(field)));
            return __builtin_convertvector(levels, Float4) * scale[c] + missing[c];
        };
        const Block pixels = transposed({channel(0), channel(1), channel(2), channel(3)});
        for (std::size_t i = 0; i < 4; ++i) support::storeLanes(&to[i], pixels[i]);
    }
    for (glm::vec4& pixel : to) {
        const std::uint64_t word = readWord(from, step);
        const auto field = [word](Channel c) { return static_cast<std::uint32_t>(word >> c.shift & largestOf(c)); };
        pixel = glm::vec4(field(r), field(g), field(b), field(a)) * scale + missing;
        from += step;
    }
}

/// What is added to a channel before it is rounded down, for four pixels in a row.
Float4 thresholdsOf(Channel channel, std::optional<int> ditherRow) {
    constexpr Block kBayer = {Float4{0, 8, 2, 10}, Float4{12, 4, 14, 6}, Float4{3, 11, 1, 9}, Float4{15, 7, 13, 5}};
    return ditherRow && channel.bits < 8 ? (kBayer[*ditherRow % 4] + 0.5F) / 16 : Float4{} + 0.5F;
}

template <class Number>
Number luminanceOf(Number red, Number green, Number blue) {
    return 0.2125F * red + 0.7154F * green + 0.0721F * blue;
}

/// Brings a number, or each of four, into 0..1. NaN becomes 0.
template <class Number>
Number saturated(Number value) {
    const Number zero{};
    const Number one = zero + 1;
    value = value > zero ? value : zero;
    return value < one ? value : one;
}

void packWholeNumbers(const PixelLayout layout, std::span<const glm::vec4> from, std::byte* to,
                      std::optional<int> ditherRow) {
    const auto step = static_cast<std::size_t>(layout.bitsPerPixel / 8);
    const bool grey = layout.encoding == Encoding::Luminance;
    // Bits that belong to no channel are set, so that an X8R8G8B8 pixel reads as an opaque D3DCOLOR.
    std::uint64_t unused = ~std::uint64_t{0};
    Block thresholds;
    std::array<float, 4> largest{};
    for (int c = 0; c < 4; ++c) {
        const Channel channel = layout.channels[c];
        unused &= ~(largestOf(channel) << channel.shift);
        thresholds[c] = thresholdsOf(channel, ditherRow);
        largest[c] = static_cast<float>(largestOf(channel));
    }

    // Each pixel is written as a whole word, whose excess the three pixels after it overwrite.
    for (const bool fits = fitsLanes(layout); fits && from.size() >= 4 + 3; from = from.subspan(4), to += 4 * step) {
        const auto pixel = [&](std::size_t i) { return support::loadLanes(&from[i]); };
        Block values = transposed({pixel(0), pixel(1), pixel(2), pixel(3)});
        if (grey) values[0] = values[1] = values[2] = luminanceOf(values[0], values[1], values[2]);
        const auto field = [&](int c) {
            const Int4 levels = __builtin_convertvector(saturated(values[c]) * largest[c] + thresholds[c], Int4);
            return std::bit_cast<Word4>(levels) << layout.channels[c].shift;
        };
        const Word4 words = field(0) | field(1) | field(2) | field(3) | static_cast<std::uint32_t>(unused);
        if (step == sizeof(std::uint32_t)) {
            std::memcpy(to, &words, sizeof words);
        } else {
            for (std::size_t i = 0; i < 4; ++i) storeWord(to + i * step, words[i]);
        }
    }
    for (std::size_t x = 0; x < from.size(); ++x) {
        glm::vec4 pixel = from[x];
        if (grey) pixel.r = pixel.g = pixel.b = luminanceOf(pixel.r, pixel.g, pixel.b);
        std::uint64_t word = unused;
        for (int c = 0; c < 4; ++c) {
            const auto level = static_cast<std::uint32_t>(saturated(pixel[c]) * largest[c] + thresholds[c][x % 4]);
            word |= std::uint64_t{level} << layout.channels[c].shift;
        }
        for (std::size_t i = 0; i < step; ++i) *to++ = static_cast<std::byte>(word >> (8 * i));
    }
}

}  // namespace

void unpackRow(const PixelLayout& layout, const std::byte* from, std::span<const Color> palette,
               std::span<glm::vec4> to) {
    if (layout.encoding == Encoding::Palette) {
        for (glm::vec4& pixel : to) {
            const auto index = std::to_integer<std::size_t>(*from++);
            const Color color = index < palette.size() ? palette[index] : Color::white();
            pixel = glm::vec4(color.r, color.g, color.b, color.a) / 255.0F;
        }
    } else if (layout.encoding == Encoding::Float) {
        for (glm::vec4& pixel : to) {
            for (int c = 0; c < 4; ++c)
                pixel[c] = layout.channels[c].bits > 0 ? readFloat(from, layout.channels[c]) : 1;
            from += layout.bitsPerPixel / 8;
        }
    } else {
        unpackWholeNumbers(layout, from, to);
    }
}

void packRow(const PixelLayout& layout, std::span<const glm::vec4> from, std::byte* to, std::optional<int> ditherRow) {
    if (layout.encoding == Encoding::Palette) throw Error(ErrorCode::Unsupported, "pixels cannot be converted to P8");
    if (layout.encoding != Encoding::Float) {
        packWholeNumbers(layout, from, to, ditherRow);
        return;
    }
    for (const glm::vec4& pixel : from) {
        for (int c = 0; c < 4; ++c) writeFloat(to, layout.channels[c], pixel[c]);
        to += layout.bitsPerPixel / 8;
    }
}

}  // namespace sprite9::image
