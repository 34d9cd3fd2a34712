#pragma once

#include <cstdint>

#include <sprite9/color.hpp>

// Every enum here has the names and the values of its Direct3D 9 counterpart. docs/states.md gives the formulas.
namespace sprite9 {

/// D3DTOP
enum class TextureOp : std::uint8_t {
    Disable = 1,
    SelectArg1,
    SelectArg2,
    Modulate,
    Modulate2x,
    Modulate4x,
    Add,
    AddSigned,
    AddSigned2x,
    Subtract,
    AddSmooth,
    BlendDiffuseAlpha,
    BlendTextureAlpha,
    BlendFactorAlpha,
    BlendTextureAlphaPm,
    BlendCurrentAlpha,
    Premodulate,
    ModulateAlphaAddColor,
    ModulateColorAddAlpha,
    ModulateInvAlphaAddColor,
    ModulateInvColorAddAlpha,
    BumpEnvMap,           ///< Not in the caps.
    BumpEnvMapLuminance,  ///< Not in the caps.
    DotProduct3,
    MultiplyAdd,
    Lerp,
};

/// D3DTA: a source, with any of the two modifiers: `TextureArg::Texture | TextureArg::Complement`.
enum class TextureArg : std::uint8_t {
    Diffuse,
    Current,
    Texture,
    TextureFactor,
    Specular,
    Temp,
    Constant,
    Complement = 0x10,      ///< Modifier: 1 - x.
    AlphaReplicate = 0x20,  ///< Modifier: alpha in all four channels.
};

constexpr TextureArg operator|(TextureArg a, TextureArg b) {
    return static_cast<TextureArg>(static_cast<unsigned>(a) | static_cast<unsigned>(b));
}

/// D3DTTFF: how many elements of `matrix * (u, v, 1, 0)` are used.
enum class TextureTransform : std::uint8_t { Disable, Count1, Count2, Count3, Count4 };

/// One half of a stage: the colour's or the alpha's.
struct StageFunction {
    TextureOp op = TextureOp::Disable;
    TextureArg arg1 = TextureArg::Texture;
    TextureArg arg2 = TextureArg::Current;
    TextureArg arg0 = TextureArg::Current;  ///< Read by MultiplyAdd and Lerp.

    friend constexpr bool operator==(StageFunction, StageFunction) = default;
};

/// D3DTEXTURESTAGESTATETYPE. The cascade ends at the first stage whose colour operation is Disable.
struct StageState {
    StageFunction color{};
    StageFunction alpha{};
    TextureArg result = TextureArg::Current;  ///< Current or Temp.
    std::uint8_t texCoordIndex = 0;           ///< Which of a vertex's coordinate sets to use. Sprites have set 0.
    TextureTransform transform = TextureTransform::Disable;
    bool projected = false;  ///< Divides the transformed coordinates by their last element.
    Color constant = Color::transparent();

    friend constexpr bool operator==(const StageState&, const StageState&) = default;
};

}  // namespace sprite9
