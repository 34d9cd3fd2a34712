#pragma once

#include <string>

#include <sprite9/enum_set.hpp>
#include <sprite9/render_state.hpp>
#include <sprite9/sampler_state.hpp>
#include <sprite9/stage_state.hpp>

namespace sprite9 {

/// What a device can do, asked of its OpenGL context. It stands in for D3DCAPS9.
struct Caps {
    std::string renderer{};  ///< The GPU's name.
    std::string version{};   ///< The driver's OpenGL version.

    EnumSet<Compare> alphaCompares{};  ///< AlphaCmpCaps
    EnumSet<Filter> minFilters{};      ///< TextureFilterCaps
    EnumSet<Filter> magFilters{};
    EnumSet<Filter> mipFilters{};
    int maxAnisotropy = 1;
    EnumSet<Blend> srcBlends{};       ///< SrcBlendCaps
    EnumSet<Blend> destBlends{};      ///< DestBlendCaps
    EnumSet<TextureOp> textureOps{};  ///< TextureOpCaps
    int maxTextureSize = 0;           ///< The longest side, in texels.
    int maxStages = 0;
};

}  // namespace sprite9
