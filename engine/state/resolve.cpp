#include "state/resolve.hpp"

#include "state/checks.hpp"
#include "state/resolve_linked.hpp"
#include "state/resolve_stages.hpp"
#include "support/rects.hpp"

namespace sprite9::state {
namespace {

struct BlendNames {
    std::string_view src, dest, op;
};

BlendFunction resolveBlendFunction(BlendFunction function, const Caps& caps, const BlendNames& names) {
    const BlendOp op = inRange(names.op, function.op);
    const Blend src = inCaps(names.src, function.src, caps.srcBlends);
    if (function.dest == Blend::BothSrcAlpha || function.dest == Blend::BothInvSrcAlpha) {
        throw Error(ErrorCode::InvalidState, std::string(names.dest) + " is " + std::string(nameOf(function.dest)) +
                                                 ", which is legal only as the source blend");
    }
    if (op == BlendOp::Min || op == BlendOp::Max) return {Blend::One, Blend::One, op};  // They ignore the factors.
    if (src == Blend::BothSrcAlpha) return {Blend::SrcAlpha, Blend::InvSrcAlpha, op};
    if (src == Blend::BothInvSrcAlpha) return {Blend::InvSrcAlpha, Blend::SrcAlpha, op};
    return {src, inCaps(names.dest, function.dest, caps.destBlends), op};
}

bool usesAny(const Blending& blend, EnumSet<Blend> factors) {
    return factors.contains(blend.color.src) || factors.contains(blend.color.dest) ||
           factors.contains(blend.alpha.src) || factors.contains(blend.alpha.dest);
}

Blending resolveBlend(const BlendState& state, const Caps& caps) {
    if (!state.enable) return {};
    Blending blend{.enable = true};
    blend.color = resolveBlendFunction(state.color, caps, {"SRCBLEND", "DESTBLEND", "BLENDOP"});
    blend.alpha = state.separateAlpha
                      ? resolveBlendFunction(state.alpha, caps, {"SRCBLENDALPHA", "DESTBLENDALPHA", "BLENDOPALPHA"})
                      : blend.color;
    if (usesAny(blend, {Blend::BlendFactor, Blend::InvBlendFactor})) blend.factor = state.factor;
    return blend;
}

void resolveDualSource(const Bindings& bindings, Pipeline& pipeline) {
    pipeline.code.dualSource = usesAny(pipeline.blend, {Blend::SrcColor2, Blend::InvSrcColor2});
    if (pipeline.code.dualSource && !bindings.shaderWritesColor2) {
        throw Error(ErrorCode::InvalidState, "SRCCOLOR2 and INVSRCCOLOR2 need a shader that writes fragColor2");
    }
}

void resolveAlphaTest(const AlphaTestState& state, const Caps& caps, Pipeline& pipeline) {
    if (!state.enable || state.func == Compare::Always) return;
    pipeline.code.alphaTest = inCaps("ALPHAFUNC", state.func, caps.alphaCompares);
    pipeline.alphaReference = state.reference;
}

void resolveDepthStencil(const RenderState& state, Pipeline& pipeline) {
    if (pipeline.target.depth == TextureId::None) return;
    if (state.depth.enable) {
        inRange("ZFUNC", state.depth.func);
        pipeline.depth = state.depth;
    }
    if (state.stencil.enable) {
        inRange("STENCILFUNC", state.stencil.func);
        inRange("STENCILFAIL", state.stencil.fail);
        inRange("STENCILZFAIL", state.stencil.depthFail);
        inRange("STENCILPASS", state.stencil.pass);
        pipeline.stencil = state.stencil;
    }
}

Viewport resolveViewport(Viewport viewport, VertexSpace space) {
    if (viewport.area.width < 0 || viewport.area.height < 0) {
        throw Error(ErrorCode::InvalidState, "the viewport, " + support::toString(viewport.area) + ", is inverted");
    }
    // A vertex in screen space brings the depth that it is to have.
    if (space == VertexSpace::Screen) return {.area = viewport.area};
    // Windows leaves a sliver of depth, in which what is nearer still wins.
    if (viewport.maxZ == viewport.minZ) viewport.maxZ += 0.001F;
    return viewport;
}

bool keepsDestinationAtZeroAlpha(BlendFunction function) {
    return (function.src == Blend::SrcAlpha || function.src == Blend::Zero) &&
           (function.dest == Blend::InvSrcAlpha || function.dest == Blend::One) &&
           (function.op == BlendOp::Add || function.op == BlendOp::RevSubtract);
}

}  // namespace

Pipeline resolve(const DeviceState& state, const Bindings& bindings, const Caps& caps, DrawKind kind) {
    const RenderState& render = state.render;
    Pipeline pipeline{.target = bindings.target, .geometry = kind.geometry};

    resolveLinked(state, bindings, kind, pipeline);
    resolveStages(state, bindings, caps, pipeline);
    if (kind.form == VertexForm::Wide) pipeline.linkedCode.rows = rowsOfWideVertex(bindings, kind, pipeline);
    pipeline.code.srgbWrite = render.srgbWrite;
    // A sprite has one colour, so there is nothing to interpolate.
    const bool hasOneColor = kind.geometry == Geometry::Sprites && pipeline.linkedCode.vertexShader == ShaderId::None;
    pipeline.code.shade = hasOneColor ? ShadeMode::Flat : inRange("SHADEMODE", render.shade);

    resolveAlphaTest(render.alphaTest, caps, pipeline);
    resolveDepthStencil(render, pipeline);
    pipeline.blend = resolveBlend(render.blend, caps);
    resolveDualSource(bindings, pipeline);

    pipeline.raster = {.colorWrite = render.colorWrite,
                       .cull = inRange("CULLMODE", render.cull),
                       .fill = inRange("FILLMODE", render.fill),
                       .clipDepth = kind.space == VertexSpace::Object || pipeline.depth.enable,
                       .antialias = bindings.linked == nullptr || bindings.linked->antialias};
    if (pipeline.linkedCode.points != PointShape::None) {
        pipeline.raster.cull = Cull::None;
        pipeline.raster.fill = FillMode::Solid;
    }
    pipeline.viewport = resolveViewport(state.viewport, kind.space);
    const Target& target = bindings.target;
    pipeline.viewport.area = target.toPixels(pipeline.viewport.area);
    if (render.scissorEnable) pipeline.scissor = target.toPixels(support::intersect(state.scissor, target.area()));
    return pipeline;
}

Pipeline copyPipeline(const Target& target, Filter filter) {
    constexpr StageFunction kTexel{TextureOp::Modulate, TextureArg::Texture, TextureArg::Diffuse};
    Pipeline pipeline{.target = target, .isCopy = true, .viewport = {.area = Rect::of(target.size)}};
    pipeline.code = {.stages = {StageCode{.color = kTexel, .alpha = kTexel, .textured = true}},
                     .stageCount = 1,
                     .shade = ShadeMode::Flat};
    pipeline.samplers[0] = {
        .minFilter = filter, .magFilter = filter, .addressU = Address::Clamp, .addressV = Address::Clamp};
    return pipeline;
}

void dropIdleAlphaTest(Pipeline& pipeline) {
    const bool rejectsOnlyZero = pipeline.code.alphaTest == Compare::Greater && pipeline.alphaReference == 0;
    const bool writesOnlyColor = !(pipeline.depth.enable && pipeline.depth.write) && !pipeline.stencil.enable;
    if (rejectsOnlyZero && writesOnlyColor && pipeline.blend.enable &&
        keepsDestinationAtZeroAlpha(pipeline.blend.color) && keepsDestinationAtZeroAlpha(pipeline.blend.alpha)) {
        pipeline.code.alphaTest = Compare::Always;
    }
}

}  // namespace sprite9::state
