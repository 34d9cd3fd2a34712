// The states that Sprite::begin sets and Sprite::end restores: those that Microsoft lists for ID3DXSprite::Begin.
#pragma once

#include <sprite9/caps.hpp>
#include <sprite9/device_state.hpp>

namespace sprite9::state {

/// The entries of the table that follow the caps.
struct SpriteCaps {
    bool alphaTest = false;
    Filter minFilter = Filter::Linear;
    Filter magFilter = Filter::Linear;
    Filter mipFilter = Filter::Point;
    std::uint8_t maxAnisotropy = 1;

    static SpriteCaps from(const Caps& caps) {
        const auto best = [](EnumSet<Filter> has, Filter first, Filter second) {
            return has.contains(first) ? first : second;
        };
        return {.alphaTest = caps.alphaCompares.contains(Compare::Greater),
                .minFilter = best(caps.minFilters, Filter::Anisotropic, Filter::Linear),
                .magFilter = best(caps.magFilters, Filter::Anisotropic, Filter::Linear),
                .mipFilter = best(caps.mipFilters, Filter::Linear, Filter::Point),
                .maxAnisotropy = static_cast<std::uint8_t>(caps.maxAnisotropy)};
    }
};

enum class Translucency { Opaque, AlphaBlend };

/// The part of a DeviceState that the table touches, under the same names.
struct SavedStates {
    RenderState render;
    std::array<StageState, 2> stages;
    std::array<SamplerState, 1> samplers;
};

// A row names its state once, and so serves both to set it and to copy it back from the saved states.
#define SPRITE9_ROW(state, value) row(live.state, saved.state, value)

/// The table. It is code rather than data so that it compiles to plain stores: games call begin once a sprite.
template <class Row>
void forEachSpriteState(DeviceState& live, const SavedStates& saved, SpriteCaps caps, Translucency kind, Row row) {
    const bool blended = kind == Translucency::AlphaBlend;
    // clang-format off
    SPRITE9_ROW(render.blend.enable,                   blended);
    SPRITE9_ROW(render.blend.color.src,                Blend::SrcAlpha);
    SPRITE9_ROW(render.blend.color.dest,               Blend::InvSrcAlpha);
    SPRITE9_ROW(render.blend.color.op,                 BlendOp::Add);
    SPRITE9_ROW(render.blend.separateAlpha,            false);
    SPRITE9_ROW(render.alphaTest.enable,               blended && caps.alphaTest);
    SPRITE9_ROW(render.alphaTest.func,                 Compare::Greater);
    SPRITE9_ROW(render.alphaTest.reference,            std::uint8_t{0});
    SPRITE9_ROW(render.stencil.enable,                 false);
    SPRITE9_ROW(render.colorWrite,                     ColorChannels::All);
    SPRITE9_ROW(render.cull,                           Cull::None);
    SPRITE9_ROW(render.fill,                           FillMode::Solid);
    SPRITE9_ROW(render.shade,                          ShadeMode::Gouraud);
    SPRITE9_ROW(render.specularEnable,                 false);
    SPRITE9_ROW(render.srgbWrite,                      false);
    SPRITE9_ROW(render.inert.clipping,                 true);
    SPRITE9_ROW(render.inert.clipPlaneEnable,          std::uint8_t{0});
    SPRITE9_ROW(render.inert.lighting,                 false);
    SPRITE9_ROW(render.inert.diffuseMaterialSource,    MaterialSource::Color1);
    SPRITE9_ROW(render.inert.fogEnable,                false);
    SPRITE9_ROW(render.inert.rangeFogEnable,           false);
    SPRITE9_ROW(render.inert.vertexBlend,              VertexBlend::Disable);
    SPRITE9_ROW(render.inert.indexedVertexBlendEnable, false);
    SPRITE9_ROW(render.inert.adaptiveTessellation,     false);
    SPRITE9_ROW(render.inert.wrap0,                    std::uint8_t{0});
    SPRITE9_ROW(render.inert.nPatchSegments,           0.0F);

    SPRITE9_ROW(stages[0].color.op,                    TextureOp::Modulate);
    SPRITE9_ROW(stages[0].color.arg1,                  TextureArg::Texture);
    SPRITE9_ROW(stages[0].color.arg2,                  TextureArg::Diffuse);
    SPRITE9_ROW(stages[0].alpha.op,                    TextureOp::Modulate);
    SPRITE9_ROW(stages[0].alpha.arg1,                  TextureArg::Texture);
    SPRITE9_ROW(stages[0].alpha.arg2,                  TextureArg::Diffuse);
    SPRITE9_ROW(stages[0].texCoordIndex,               std::uint8_t{0});
    SPRITE9_ROW(stages[0].transform,                   TextureTransform::Disable);
    SPRITE9_ROW(stages[0].projected,                   false);  // Part of the same Direct3D state as `transform`.
    SPRITE9_ROW(stages[1].color.op,                    TextureOp::Disable);
    SPRITE9_ROW(stages[1].alpha.op,                    TextureOp::Disable);

    SPRITE9_ROW(samplers[0].minFilter,                 caps.minFilter);
    SPRITE9_ROW(samplers[0].magFilter,                 caps.magFilter);
    SPRITE9_ROW(samplers[0].mipFilter,                 caps.mipFilter);
    SPRITE9_ROW(samplers[0].addressU,                  Address::Clamp);
    SPRITE9_ROW(samplers[0].addressV,                  Address::Clamp);
    SPRITE9_ROW(samplers[0].maxAnisotropy,             caps.maxAnisotropy);
    SPRITE9_ROW(samplers[0].maxMipLevel,               std::uint8_t{0});
    SPRITE9_ROW(samplers[0].srgbTexture,               false);
    SPRITE9_ROW(samplers[0].mipLodBias,                0.0F);
    // clang-format on
}

#undef SPRITE9_ROW

inline void saveSpriteStates(const DeviceState& live, SavedStates& saved) {
    saved.render = live.render;
    saved.stages[0] = live.stages[0];
    saved.stages[1] = live.stages[1];
    saved.samplers[0] = live.samplers[0];
}

inline void applySpriteStates(DeviceState& live, SpriteCaps caps, Translucency kind) {
    forEachSpriteState(live, {}, caps, kind, []<class T>(T& state, T /*saved*/, T value) { state = value; });
}

/// States outside the table keep what the program has set since.
inline void restoreSpriteStates(DeviceState& live, const SavedStates& saved) {
    forEachSpriteState(live, saved, {}, {}, []<class T>(T& state, T before, T /*value*/) { state = before; });
}

}  // namespace sprite9::state
