#pragma once

#include <cstdint>

#include <sprite9/color.hpp>

namespace sprite9 {

/// D3DTEXTUREFILTERTYPE. None turns mipmapping off; as a min or mag filter it acts as Point.
enum class Filter : std::uint8_t { None, Point, Linear, Anisotropic };

/// D3DTEXTUREADDRESS: what lies outside the texture.
enum class Address : std::uint8_t { Wrap = 1, Mirror, Clamp, Border, MirrorOnce };

/// D3DSAMPLERSTATETYPE, with the defaults of a new Direct3D 9 device.
struct SamplerState {
    Filter minFilter = Filter::Point;
    Filter magFilter = Filter::Point;
    Filter mipFilter = Filter::None;
    Address addressU = Address::Wrap;
    Address addressV = Address::Wrap;
    std::uint8_t maxAnisotropy = 1;
    std::uint8_t maxMipLevel = 0;  ///< The largest level that may be used; 0 is the full size.
    bool srgbTexture = false;      ///< Decodes the sampled colour from sRGB.
    Color borderColor = Color::transparent();
    float mipLodBias = 0;

    friend constexpr bool operator==(const SamplerState&, const SamplerState&) = default;
};

}  // namespace sprite9
