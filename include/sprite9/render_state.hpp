#pragma once

#include <cstdint>

#include <sprite9/color.hpp>

// Every enum here has the names and the values of its Direct3D 9 counterpart. docs/states.md gives the formulas.
namespace sprite9 {

/// D3DBLEND: what the source or the destination is multiplied by.
enum class Blend : std::uint8_t {
    Zero = 1,
    One,
    SrcColor,
    InvSrcColor,
    SrcAlpha,
    InvSrcAlpha,
    DestAlpha,
    InvDestAlpha,
    DestColor,
    InvDestColor,
    SrcAlphaSat,
    BothSrcAlpha,     ///< Source only: SrcAlpha, and makes the destination InvSrcAlpha.
    BothInvSrcAlpha,  ///< Source only: InvSrcAlpha, and makes the destination SrcAlpha.
    BlendFactor,
    InvBlendFactor,
    SrcColor2,  ///< The `fragColor2` that a Shader writes.
    InvSrcColor2,
};

enum class BlendOp : std::uint8_t { Add = 1, Subtract, RevSubtract, Min, Max };
enum class Compare : std::uint8_t { Never = 1, Less, Equal, LessEqual, Greater, NotEqual, GreaterEqual, Always };
enum class StencilOp : std::uint8_t { Keep = 1, Zero, Replace, IncrSat, DecrSat, Invert, Incr, Decr };
/// The winding, as seen on the screen, of the triangles that are not drawn. An unmirrored sprite is clockwise.
enum class Cull : std::uint8_t { None = 1, Clockwise, CounterClockwise };
enum class FillMode : std::uint8_t { Point = 1, Wireframe, Solid };
enum class ShadeMode : std::uint8_t { Flat = 1, Gouraud };
enum class MaterialSource : std::uint8_t { Material, Color1, Color2 };
enum class VertexBlend : std::uint8_t { Disable, Weights1, Weights2, Weights3 };

enum class ColorChannels : std::uint8_t { None = 0, Red = 1, Green = 2, Blue = 4, Alpha = 8, Rgb = 7, All = 15 };

constexpr ColorChannels operator|(ColorChannels a, ColorChannels b) {
    return static_cast<ColorChannels>(static_cast<unsigned>(a) | static_cast<unsigned>(b));
}

/// result = op(source * src, destination * dest)
struct BlendFunction {
    Blend src = Blend::One;
    Blend dest = Blend::Zero;
    BlendOp op = BlendOp::Add;

    friend constexpr bool operator==(BlendFunction, BlendFunction) = default;
};

struct BlendState {
    bool enable = false;
    BlendFunction color{};  ///< Also blends alpha, unless `separateAlpha` is set.
    bool separateAlpha = false;
    BlendFunction alpha{};
    Color factor = Color::white();

    friend constexpr bool operator==(const BlendState&, const BlendState&) = default;
};

/// A pixel is kept when `alpha <func> reference` holds.
struct AlphaTestState {
    bool enable = false;
    Compare func = Compare::Always;
    std::uint8_t reference = 0;

    friend constexpr bool operator==(const AlphaTestState&, const AlphaTestState&) = default;
};

struct DepthState {
    bool enable = false;
    bool write = true;
    Compare func = Compare::LessEqual;

    friend constexpr bool operator==(const DepthState&, const DepthState&) = default;
};

/// A pixel is kept when `(reference & mask) <func> (stored & mask)` holds.
struct StencilState {
    bool enable = false;
    Compare func = Compare::Always;
    std::uint8_t reference = 0;
    std::uint8_t mask = 0xFF;
    std::uint8_t writeMask = 0xFF;
    StencilOp fail = StencilOp::Keep;
    StencilOp depthFail = StencilOp::Keep;
    StencilOp pass = StencilOp::Keep;

    friend constexpr bool operator==(const StencilState&, const StencilState&) = default;
};

/// The states that Sprite::begin sets but that have no meaning in 2D. They are stored and read back, nothing more.
struct InertState {
    bool clipping = true;
    std::uint8_t clipPlaneEnable = 0;
    bool lighting = true;
    MaterialSource diffuseMaterialSource = MaterialSource::Color1;
    bool fogEnable = false;
    bool rangeFogEnable = false;
    VertexBlend vertexBlend = VertexBlend::Disable;
    bool indexedVertexBlendEnable = false;
    bool adaptiveTessellation = false;
    std::uint8_t wrap0 = 0;
    float nPatchSegments = 0;

    friend constexpr bool operator==(const InertState&, const InertState&) = default;
};

/// D3DRENDERSTATETYPE. The defaults are those of a new Direct3D 9 device, but for `cull` and `depth.enable`.
struct RenderState {
    BlendState blend{};
    AlphaTestState alphaTest{};
    DepthState depth{};
    StencilState stencil{};
    ColorChannels colorWrite = ColorChannels::All;
    Cull cull = Cull::None;
    FillMode fill = FillMode::Solid;
    ShadeMode shade = ShadeMode::Gouraud;
    bool scissorEnable = false;
    bool specularEnable = false;  ///< Adds the vertices' specular colour after the last stage.
    bool srgbWrite = false;       ///< Encodes the colour as sRGB before it is blended.
    Color textureFactor = Color::white();
    InertState inert{};

    friend constexpr bool operator==(const RenderState&, const RenderState&) = default;
};

}  // namespace sprite9
