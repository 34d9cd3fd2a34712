// The ways that pixels are stored in files and in Direct3D surfaces.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>

#include <sprite9/geometry.hpp>

namespace sprite9::image {

/// With D3DFORMAT's names and values: channels run from the highest bit of a little-endian pixel to the lowest.
enum class PixelFormat : std::uint32_t {
    R8G8B8 = 20,
    A8R8G8B8 = 21,
    X8R8G8B8 = 22,
    R5G6B5 = 23,
    X1R5G5B5 = 24,
    A1R5G5B5 = 25,
    A4R4G4B4 = 26,
    R3G3B2 = 27,
    A8 = 28,
    A8R3G3B2 = 29,
    X4R4G4B4 = 30,
    A2B10G10R10 = 31,
    A8B8G8R8 = 32,  ///< The layout of a Color.
    X8B8G8R8 = 33,
    G16R16 = 34,
    A2R10G10B10 = 35,
    A16B16G16R16 = 36,
    P8 = 41,
    L8 = 50,
    A8L8 = 51,
    A4L4 = 52,
    L16 = 81,
    R16F = 111,
    G16R16F = 112,
    A16B16G16R16F = 113,
    R32F = 114,
    G32R32F = 115,
    A32B32G32R32F = 116,
    Dxt1 = 0x31545844,
    Dxt2 = 0x32545844,
    Dxt3 = 0x33545844,
    Dxt4 = 0x34545844,
    Dxt5 = 0x35545844,
};

enum class Encoding : std::uint8_t {
    Rgb,        ///< Whole numbers that stand for 0 to 1.
    Luminance,  ///< The same, with one channel for red, green and blue.
    Float,
    Palette,
    Blocks,  ///< 4x4 pixels compressed together.
};

struct Channel {
    int shift = 0;
    int bits = 0;  ///< 0 when the format lacks the channel.

    static Channel ofMask(std::uint32_t mask);
    friend bool operator==(Channel, Channel) = default;
};

struct PixelLayout {
    Encoding encoding = Encoding::Rgb;
    int bitsPerPixel = 0;
    std::array<Channel, 4> channels{};  ///< Red, green, blue, alpha.

    bool hasAlpha() const { return channels[3].bits > 0; }
    friend bool operator==(const PixelLayout&, const PixelLayout&) = default;
};

/// Whether a number, such as any D3DFORMAT, is one of the formats above.
bool isKnown(PixelFormat format);
/// Throws Unsupported for a format that is not known.
const PixelLayout& layoutOf(PixelFormat format);
std::optional<PixelFormat> formatWith(const PixelLayout& layout);

/// How an image lies in memory with no padding. For DXT, a row is a row of blocks.
struct Extent {
    std::size_t pitch = 0;
    std::size_t rows = 0;

    std::size_t bytes() const { return pitch * rows; }
};
Extent extentOf(PixelFormat format, Size size);

}  // namespace sprite9::image
