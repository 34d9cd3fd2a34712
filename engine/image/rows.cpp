#include "image/rows.hpp"

#include <bit>
#include <cstring>

#include <glm/gtc/packing.hpp>

#include <sprite9/error.hpp>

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

void unpackWholeNumbers(const PixelLayout& layout, const std::byte* from, std::span<glm::vec4> to) {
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
    for (glm::vec4& pixel : to) {
        const std::uint64_t word = readWord(from, step);
        const auto field = [word](Channel c) { return static_cast<std::uint32_t>(word >> c.shift & largestOf(c)); };
        pixel = glm::vec4(field(r), field(g), field(b), field(a)) * scale + missing;
        from += step;
    }
}

float ditherThreshold(std::size_t x, int y) {
    constexpr std::array<float, 16> kBayer = {0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};
    return (kBayer[static_cast<std::size_t>(y % 4) * 4 + x % 4] + 0.5F) / 16;
}

void packWholeNumbers(const PixelLayout& layout, std::span<const glm::vec4> from, std::byte* to,
                      std::optional<int> ditherRow) {
    const auto step = static_cast<std::size_t>(layout.bitsPerPixel / 8);
    // Bits that belong to no channel are set, so that an X8R8G8B8 pixel reads as an opaque D3DCOLOR.
    std::uint64_t unused = ~std::uint64_t{0};
    for (const Channel channel : layout.channels) unused &= ~(largestOf(channel) << channel.shift);

    for (std::size_t x = 0; x < from.size(); ++x) {
        glm::vec4 pixel = from[x];
        if (layout.encoding == Encoding::Luminance) {
            pixel.r = pixel.g = pixel.b = 0.2125F * pixel.r + 0.7154F * pixel.g + 0.0721F * pixel.b;
        }
        std::uint64_t word = unused;
        for (int c = 0; c < 4; ++c) {
            const Channel channel = layout.channels[c];
            const float threshold = ditherRow && channel.bits < 8 ? ditherThreshold(x, *ditherRow) : 0.5F;
            const float value = pixel[c] > 0 ? std::min(pixel[c], 1.0F) : 0;  // NaN becomes 0.
            const auto level = static_cast<std::uint32_t>(value * static_cast<float>(largestOf(channel)) + threshold);
            word |= std::uint64_t{level} << channel.shift;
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
