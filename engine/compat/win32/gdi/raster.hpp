// Pixels as GDI works on them: as the numbers that are stored, which raster operations combine bit by bit.
#pragma once

#include <array>
#include <vector>

#include "image/bitmap.hpp"

namespace sprite9::win32::gdi {

using PixelValue = std::uint32_t;

struct RasterFormat {
    int bits = 0;                              ///< 1, 4, 8, 16, 24 or 32.
    std::array<image::Channel, 3> channels{};  ///< Red, green and blue, above 8 bits.
    std::vector<Color> table{};                ///< Up to 8 bits, a colour for every value.

    /// What BI_RGB means. The table is black, but for white as the last value.
    static RasterFormat plain(int bits);
    static RasterFormat of(image::PixelFormat format);

    bool isIndexed() const { return bits <= 8; }
    std::array<std::uint32_t, 3> masks() const;
    Color colorOf(PixelValue value) const;
    /// The nearest in the table, or else the high bits of each channel. Any other bits, such as alpha, are 0.
    PixelValue valueOf(Color color) const;

    friend bool operator==(const RasterFormat&, const RasterFormat&) = default;
};

enum class RowOrder { TopDown, BottomUp };
/// In bytes: a DIB's rows start on a DWORD, and those of a device's bitmap on a WORD.
enum class RowAlignment { Device = 2, Dib = 4 };

std::size_t pitchOf(int width, int bits, RowAlignment alignment);

/// Pixels that somebody else owns. Row 0 is at the top, whatever the order in memory.
struct Raster {
    RasterFormat format{};
    Size size{};
    RowOrder order = RowOrder::TopDown;
    std::size_t pitch = 0;
    std::byte* memory = nullptr;

    static Raster of(const image::BitmapTarget& pixels);

    Rect area() const { return Rect::of(size); }
    std::size_t bytes() const { return pitch * size.height; }
    std::byte* row(int y) const { return memory + pitch * (order == RowOrder::TopDown ? y : size.height - 1 - y); }

    PixelValue at(int x, int y) const;
    void set(int x, int y, PixelValue value) const;
    /// Fills as much of `part` as there is.
    void fill(Rect part, Color color) const;
};

inline PixelValue Raster::at(int x, int y) const {
    const std::byte* pixel = row(y) + x * format.bits / 8;
    const auto byte = [pixel](int index) { return std::to_integer<PixelValue>(pixel[index]) << 8 * index; };
    switch (format.bits) {
        case 32: return byte(0) | byte(1) | byte(2) | byte(3);
        case 24: return byte(0) | byte(1) | byte(2);
        case 16: return byte(0) | byte(1);
        default: return byte(0) >> (8 - format.bits - x * format.bits % 8) & ((1U << format.bits) - 1);
    }
}

inline void Raster::set(int x, int y, PixelValue value) const {
    std::byte* pixel = row(y) + x * format.bits / 8;
    if (format.bits >= 8) {
        for (int index = 0; index < format.bits / 8; ++index) pixel[index] = static_cast<std::byte>(value >> 8 * index);
        return;
    }
    const int shift = 8 - format.bits - x * format.bits % 8;
    const auto mask = static_cast<std::byte>(((1U << format.bits) - 1) << shift);
    *pixel = (*pixel & ~mask) | (static_cast<std::byte>(value << shift) & mask);
}

}  // namespace sprite9::win32::gdi
