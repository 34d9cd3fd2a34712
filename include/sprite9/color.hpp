#pragma once

#include <bit>
#include <cstdint>

namespace sprite9 {

/// Eight bits a channel, with straight (not premultiplied) alpha. The default is opaque black.
struct Color {
    std::uint8_t r = 0;
    std::uint8_t g = 0;
    std::uint8_t b = 0;
    std::uint8_t a = 255;

    /// From 0xAARRGGBB, the layout of a D3DCOLOR.
    static constexpr Color argb(std::uint32_t value) {
        if constexpr (std::endian::native == std::endian::little) {  // Only red and blue change places.
            return std::bit_cast<Color>((value & 0xFF00FF00U) | std::rotl(value & 0x00FF00FFU, 16));
        }
        return {static_cast<std::uint8_t>(value >> 16), static_cast<std::uint8_t>(value >> 8),
                static_cast<std::uint8_t>(value), static_cast<std::uint8_t>(value >> 24)};
    }
    /// An opaque colour from 0xRRGGBB.
    static constexpr Color rgb(std::uint32_t value) { return argb(value | 0xFF000000U); }

    static constexpr Color white() { return rgb(0xFFFFFF); }
    static constexpr Color black() { return rgb(0x000000); }
    static constexpr Color transparent() { return argb(0); }

    constexpr std::uint32_t toArgb() const {
        return std::uint32_t{a} << 24 | std::uint32_t{r} << 16 | std::uint32_t{g} << 8 | std::uint32_t{b};
    }
    constexpr Color withAlpha(std::uint8_t alpha) const { return {r, g, b, alpha}; }

    friend constexpr bool operator==(Color, Color) = default;
};

}  // namespace sprite9
