#include "state/glow.hpp"

namespace sprite9::state {
namespace {

constexpr BlendFunction kAlphaOver{Blend::One, Blend::InvSrcAlpha};
constexpr BlendFunction kAlphaKept{Blend::Zero, Blend::One};

}  // namespace

GlowAlpha glowAlphaOf(const Blending& normal) {
    const BlendFunction color = normal.color;
    if (!normal.enable || color.dest != Blend::InvSrcAlpha || color.op != BlendOp::Add) return GlowAlpha::None;
    if (normal.alpha == color) return GlowAlpha::Added;
    return color.src == Blend::SrcAlpha && normal.alpha == kAlphaOver ? GlowAlpha::Kept : GlowAlpha::None;
}

Blending withGlow(Blending normal) {
    const GlowAlpha alpha = glowAlphaOf(normal);
    normal.color.dest = Blend::One;
    normal.alpha = alpha == GlowAlpha::Kept ? kAlphaKept : normal.color;
    return normal;
}

Blending withGlowByShader(Blending normal) {
    if (glowAlphaOf(normal) == GlowAlpha::Kept) {
        normal.color.src = Blend::SrcColor2;  // The second colour is the alpha, and a glow's own alpha becomes 0.
    } else {
        normal.color.dest = normal.alpha.dest = Blend::InvSrcColor2;  // It is the alpha, or 0 for a glow.
    }
    return normal;
}

Glow takeGlow(Pipeline& pipeline, const Caps& caps) {
    const bool hasSecondColor =
        caps.srcBlends.contains(Blend::SrcColor2) && caps.destBlends.contains(Blend::InvSrcColor2);
    if (!hasSecondColor || !pipeline.hasUsualProgram()) return Glow::Off;
    Blending normal = pipeline.blend;
    normal.color.dest = Blend::InvSrcAlpha;
    normal.alpha = normal.alpha == kAlphaKept ? kAlphaOver : normal.color;
    if (glowAlphaOf(normal) == GlowAlpha::None || withGlow(normal) != pipeline.blend) return Glow::Off;
    pipeline.blend = normal;
    return Glow::On;
}

}  // namespace sprite9::state
