#pragma once

#include <array>
#include <cstddef>

#include <sprite9/color.hpp>

namespace sprite9::support {

inline constexpr std::size_t kDistinctColors = 11;

/// Colours for telling neighbours in a sequence apart.
constexpr Color distinctColor(std::size_t index) {
    constexpr std::array<std::uint32_t, kDistinctColors> kHues = {
        0x4FA3FF, 0xFF9F40, 0x5FD38D, 0xFF6B8B, 0xB48CFF, 0xF2DC4B, 0x45D9E0, 0xE879E0, 0xA6D854, 0xD9A080, 0x8E9BFF};
    return Color::rgb(kHues[index % kHues.size()]);
}

}  // namespace sprite9::support
