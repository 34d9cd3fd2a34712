#pragma once

#include <cstdint>

namespace sprite9 {

/// D3DXSPRITE, with its values.
enum class SpriteFlags : std::uint32_t {
    None = 0,
    DoNotSaveState = 0x01,          ///< end leaves the states as begin set them.
    DoNotModifyRenderState = 0x02,  ///< begin leaves the render, stage and sampler states alone.
    ObjectSpace = 0x04,             ///< begin leaves the transforms alone. A texel is a unit, and rows run to +y.
    Billboard = 0x08,               ///< Each sprite turns about its centre to face the camera of setWorldView.
    AlphaBlend = 0x10,              ///< Without it, sprites are opaque.
    SortTexture = 0x20,             ///< Groups by texture, oldest first; with a depth flag, only within one depth.
    SortDepthFrontToBack = 0x40,
    SortDepthBackToFront = 0x80,
};

constexpr SpriteFlags operator|(SpriteFlags a, SpriteFlags b) {
    return static_cast<SpriteFlags>(static_cast<std::uint32_t>(a) | static_cast<std::uint32_t>(b));
}

/// Whether `flags` has any of `wanted`.
constexpr bool hasAny(SpriteFlags flags, SpriteFlags wanted) {
    return (static_cast<std::uint32_t>(flags) & static_cast<std::uint32_t>(wanted)) != 0;
}

}  // namespace sprite9
