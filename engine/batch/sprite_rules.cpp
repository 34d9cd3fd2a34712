#include "batch/sprite_rules.hpp"

#include "transform/clip_space.hpp"

namespace sprite9::batch {
namespace {

bool movesCorners(const state::Pipeline& pipeline) { return pipeline.linkedCode.vertexShader != state::ShaderId::None; }

}  // namespace

SpriteRules::SpriteRules(const state::Pipeline& pipeline, Optimizations optimizations)
    : toPixels_(transform::toPixels(pipeline.toClip, pipeline.viewport.area)),
      view_(optimizations.skipUnseen && !movesCorners(pipeline)
                ? transform::boundsInView(toPixels_, pipeline.viewport.area)
                : transform::Bounds::everywhere()) {
    const state::StageCode& stage = pipeline.code.stages[0];
    const SamplerState& sampler = pipeline.samplers[0];
    // A user's shader, or a texture transform, may sample anywhere: the quad then says nothing about filtering.
    // A translated one is taken to sample at about the quad's scale.
    const bool isLinked = pipeline.linkedCode.isLinked;
    samplesItsSource_ =
        (stage.textured || isLinked) && !stage.transformed && stage.texCoordIndex == 0 && !movesCorners(pipeline);
    isAnisotropic_ = sampler.maxAnisotropy > 1;

    const glm::vec2 density = pipeline.target.density;
    const bool keepsGrid = samplesItsSource_ && !isLinked && sampler.maxMipLevel == 0 && sampler.mipLodBias == 0 &&
                           pipeline.raster.fill == FillMode::Solid &&
                           transform::keepsGrid(toPixels_, pipeline.viewport.area, density);
    keepsPixelGrid_ = keepsGrid && density == glm::vec2(1) && optimizations.simplifyStates;
    enlargesGrid_ = keepsGrid && density != glm::vec2(1);
}

/// On a high-DPI display, a sprite that would be texel-exact elsewhere stays so: filtering would blur it, and show its
/// neighbours in a sheet. Some drivers blur under anisotropic filtering even at 1:1, so each sprite gets that only when
/// it can help, whatever its neighbours need: the same texture may fill one slot with it and one without.
Filtering SpriteRules::filteringFor(const transform::Quad& quad, const TextureShape& texture) const {
    if (enlargesGrid_ && transform::liesOnGrid(quad)) return Filtering::None;
    if (!mayBeAnisotropic(texture)) return Filtering::Isotropic;
    return !samplesItsSource_ || transform::isSqueezed(quad, toPixels_) ? Filtering::AsSet : Filtering::Isotropic;
}

/// No one looks at each sprite of a layer, so all get what the neediest might.
Filtering SpriteRules::filteringFor(const Layer& layer) const {
    if (enlargesGrid_ && layer.liesOnGrid) return Filtering::None;
    const bool isEven =
        samplesItsSource_ && !hasPerspective() && layer.smallest && !transform::isSqueezed(*layer.smallest, toPixels_);
    return isEven ? Filtering::Isotropic : Filtering::AsSet;
}

bool SpriteRules::filtersPlainAlike(const TextureShape& texture) const {
    return !enlargesGrid_ && !(hasPerspective() && mayBeAnisotropic(texture));
}

bool SpriteRules::filtersOthersAlike(const TextureShape& texture) const {
    return !enlargesGrid_ && !mayBeAnisotropic(texture);
}

}  // namespace sprite9::batch
