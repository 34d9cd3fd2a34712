#include "image/dxt.hpp"

#include <algorithm>
#include <cstring>

#define STB_DXT_IMPLEMENTATION
#define STB_DXT_STATIC
#pragma GCC diagnostic ignored "-Wunused-function"
#include <stb_dxt.h>

namespace sprite9::image {
namespace {

using Block = std::array<Color, 16>;

/// Half of a block: its colours or its alphas.
std::uint64_t readHalf(const std::byte* from) {
    std::uint64_t half = 0;
    std::memcpy(&half, from, sizeof half);
    return half;
}

bool hasPlainAlpha(PixelFormat format) { return format == PixelFormat::Dxt2 || format == PixelFormat::Dxt3; }

Color from565(unsigned word) {
    const auto widen = [](unsigned value, unsigned bits) {
        return static_cast<std::uint8_t>(value << (8 - bits) | value >> (2 * bits - 8));
    };
    return {widen(word >> 11 & 31, 5), widen(word >> 5 & 63, 6), widen(word & 31, 5)};
}

unsigned to565(Color c) {
    return (c.r * 31U + 127) / 255 << 11 | (c.g * 63U + 127) / 255 << 5 | (c.b * 31U + 127) / 255;
}

Color between(Color a, int weightA, Color b, int weightB) {
    const auto mix = [=](int x, int y) {
        return static_cast<std::uint8_t>((x * weightA + y * weightB) / (weightA + weightB));
    };
    return {mix(a.r, b.r), mix(a.g, b.g), mix(a.b, b.b)};
}

/// In DXT1, end colours in rising order give up one of the four choices for transparency.
std::array<Color, 4> choicesOf(unsigned first, unsigned second, PixelFormat format) {
    const Color a = from565(first);
    const Color b = from565(second);
    if (format == PixelFormat::Dxt1 && first <= second) return {a, b, between(a, 1, b, 1), Color::transparent()};
    return {a, b, between(a, 2, b, 1), between(a, 1, b, 2)};
}

void decodeGradedAlpha(std::uint64_t half, Block& block) {
    const auto first = static_cast<int>(half & 255);
    const auto second = static_cast<int>(half >> 8 & 255);
    const int steps = first > second ? 7 : 5;
    std::array<int, 8> choices = {first, second, 0, 0, 0, 0, 0, 255};
    for (int i = 1; i < steps; ++i) choices[i + 1] = ((steps - i) * first + i * second) / steps;
    for (unsigned i = 0; i < 16; ++i) block[i].a = static_cast<std::uint8_t>(choices[half >> (16 + 3 * i) & 7]);
}

Block decodeBlock(const std::byte* from, PixelFormat format) {
    const std::uint64_t colors = readHalf(format == PixelFormat::Dxt1 ? from : from + 8);
    const std::array<Color, 4> choices = choicesOf(colors & 0xFFFF, colors >> 16 & 0xFFFF, format);
    Block block;
    for (unsigned i = 0; i < 16; ++i) block[i] = choices[colors >> (32 + 2 * i) & 3];
    if (hasPlainAlpha(format)) {
        for (unsigned i = 0; i < 16; ++i) block[i].a = static_cast<std::uint8_t>((readHalf(from) >> (4 * i) & 15) * 17);
    } else if (format != PixelFormat::Dxt1) {
        decodeGradedAlpha(readHalf(from), block);
    }
    return block;
}

bool isClear(Color pixel) { return pixel.a < 128; }

int distanceSquared(Color a, Color b) {
    return (a.r - b.r) * (a.r - b.r) + (a.g - b.g) * (a.g - b.g) + (a.b - b.b) * (a.b - b.b);
}

/// stb_dxt has no transparency in DXT1. The ends are the two opaque pixels that are farthest apart.
std::uint64_t encodeCutOut(const Block& block) {
    std::pair<unsigned, unsigned> ends;
    int widest = -1;
    for (const Color a : block) {
        for (const Color b : block) {
            if (isClear(a) || isClear(b) || distanceSquared(a, b) <= widest) continue;
            widest = distanceSquared(a, b);
            ends = {std::min(to565(a), to565(b)), std::max(to565(a), to565(b))};
        }
    }
    const std::array<Color, 4> choices = choicesOf(ends.first, ends.second, PixelFormat::Dxt1);
    std::uint64_t half = ends.first | ends.second << 16;
    for (unsigned i = 0; i < 16; ++i) {
        const auto nearer = [&](Color a, Color b) {
            return distanceSquared(a, block[i]) < distanceSquared(b, block[i]);
        };
        const auto choice =
            isClear(block[i]) ? 3 : std::min_element(choices.begin(), choices.end() - 1, nearer) - choices.begin();
        half |= static_cast<std::uint64_t>(choice) << (32 + 2 * i);
    }
    return half;
}

std::array<std::uint64_t, 2> encodeBlock(Block block, PixelFormat format) {
    const bool dxt1 = format == PixelFormat::Dxt1;
    if (dxt1 && std::any_of(block.begin(), block.end(), isClear)) return {encodeCutOut(block), 0};
    if (dxt1) {
        for (Color& pixel : block) pixel.a = 255;
    }
    std::array<std::uint64_t, 2> halves{};
    stb_compress_dxt_block(reinterpret_cast<unsigned char*>(halves.data()), &block[0].r, dxt1 ? 0 : 1,
                           STB_DXT_HIGHQUAL);
    if (hasPlainAlpha(format)) {
        halves[0] = 0;
        for (unsigned i = 0; i < 16; ++i) halves[0] |= std::uint64_t{(block[i].a + 8U) / 17} << (4 * i);
    }
    return halves;
}

}  // namespace

Image decompress(const BitmapView& blocks) {
    Image image(blocks.size);
    const auto [width, height] = blocks.size;
    const std::size_t blockBytes = extentOf(blocks.format, {4, 4}).pitch;
    for (int top = 0; top < height; top += 4) {
        const std::byte* from = blocks.row(top / 4);
        for (int left = 0; left < width; left += 4, from += blockBytes) {
            const Block block = decodeBlock(from, blocks.format);
            for (int y = 0; y < std::min(4, height - top); ++y) {
                std::copy_n(block.begin() + std::ptrdiff_t{y} * 4, std::min(4, width - left), &image.at(left, top + y));
            }
        }
    }
    return image;
}

Bitmap compress(const Image& image, PixelFormat format) {
    Bitmap blocks(format, image.size());
    const auto [width, height] = image.size();
    const std::size_t blockBytes = extentOf(format, {4, 4}).pitch;
    for (int top = 0; top < height; top += 4) {
        std::byte* to = blocks.row(top / 4);
        for (int left = 0; left < width; left += 4, to += blockBytes) {
            Block block;
            for (int i = 0; i < 16; ++i)
                block[i] = image.at(std::min(left + i % 4, width - 1), std::min(top + i / 4, height - 1));
            std::memcpy(to, encodeBlock(block, format).data(), blockBytes);
        }
    }
    return blocks;
}

}  // namespace sprite9::image
