#include "gl/renderer.hpp"

#include "gl/caps_probe.hpp"
#include "gl/conversions.hpp"
#include "support/memory.hpp"

namespace sprite9::gl {
namespace {

SamplerState unfiltered(const SamplerState& sampler) {
    return {.addressU = sampler.addressU, .addressV = sampler.addressV, .borderColor = sampler.borderColor};
}

}  // namespace

Renderer::Renderer(const Api& gl, const batch::TextureTable& table)
    : gl_(gl),
      table_(table),
      cache_(gl),
      textures_(gl, cache_),
      layers_(gl, cache_, textures_),
      samplers_(gl),
      programs_(gl),
      geometry_(gl) {
    // llvmpipe frees megabytes after each frame and takes them again for the next, which can double its time.
    if (isLlvmpipe(gl)) support::keepFreedMemory();
}

void Renderer::forgetState() {
    cache_.reset();
    programs_.forgetCurrent();
}

void Renderer::draw(const batch::Plan& plan, const batch::Draw& draw, std::optional<Color> tint) {
    const state::Pipeline& pipeline = plan.pipelines[draw.pipeline];
    if (textures_.isBottomUp(pipeline.target.color)) {
        drawWith(turnedOver(pipeline), plan.slotsOf(draw), draw, tint);
    } else {
        drawWith(pipeline, plan.slotsOf(draw), draw, tint);
    }
}

void Renderer::drawWith(const state::Pipeline& pipeline, std::span<const batch::Slot> slots, const batch::Draw& draw,
                        std::optional<Color> tint) {
    ProgramKey key = ProgramKey::of(pipeline, draw);
    key.tinted = tint.has_value();
    Program& program = programs_.use(key);
    program.setUniforms(pipeline);
    if (tint) program.setTint(*tint);
    bindStageTextures(pipeline);
    bindSlots(slots, draw, pipeline.samplers[0], program);
    setFixedStates(pipeline);
    geometry_.draw(pipeline.geometry, draw);
}

/// The same picture, in a host's framebuffer.
state::Pipeline Renderer::turnedOver(state::Pipeline pipeline) const {
    for (int column = 0; column < 4; ++column) pipeline.toClip[column].y *= -1;
    pipeline.viewport.area = textures_.place(pipeline.target.color, pipeline.viewport.area);
    // The host's framebuffer may go on beyond the part that is ours.
    pipeline.scissor =
        textures_.place(pipeline.target.color, pipeline.scissor.value_or(Rect::of(pipeline.target.size)));
    Cull& cull = pipeline.raster.cull;
    if (cull != Cull::None) cull = cull == Cull::Clockwise ? Cull::CounterClockwise : Cull::Clockwise;
    return pipeline;
}

void Renderer::setFixedStates(const state::Pipeline& pipeline) {
    textures_.bindAsTarget(pipeline.target);
    cache_.set(pipeline.blend);
    cache_.set(pipeline.depth);
    cache_.set(pipeline.stencil);
    cache_.set(pipeline.raster);
    cache_.set(pipeline.viewport);
    cache_.setScissor(pipeline.scissor);
}

void Renderer::bindStageTextures(const state::Pipeline& pipeline) {
    const bool anyMayBeRead = pipeline.code.shader != state::ShaderId::None;
    for (GLuint stage = pipeline.geometry == state::Geometry::Sprites ? 1 : 0; stage < kStageCount; ++stage) {
        const TextureId texture = pipeline.textures[stage];
        if (texture == TextureId::None && !anyMayBeRead) continue;
        cache_.bindTexture(stage, textures_.nameOf(texture));
        cache_.bindSampler(stage, samplerFor(pipeline.samplers[stage], {texture, batch::Filtering::AsSet}));
    }
}

void Renderer::bindSlots(std::span<const batch::Slot> slots, const batch::Draw& draw, const SamplerState& sampler,
                         Program& program) {
    const SamplerState needed = draw.onPixelGrid ? unfiltered(sampler) : sampler;

    if (draw.sharing == batch::Sharing::Layers) {
        program.setLayers(layers_.bind(table_[slots.front().texture].shape, slots));
        cache_.bindSampler(kLastUnit, samplerFor(needed, slots.front()));
        return;
    }
    for (GLuint index = 0; index < slots.size(); ++index) {
        const GLuint unit = index == 0 ? 0 : kFirstSlotUnit + index;
        cache_.bindTexture(unit, textures_.nameOf(slots[index].texture));
        cache_.bindSampler(unit, samplerFor(needed, slots[index]));
    }
}

GLuint Renderer::samplerFor(SamplerState sampler, batch::Slot slot) {
    if (slot.filtering == batch::Filtering::None) sampler = unfiltered(sampler);
    const bool mipmapped = table_[slot.texture].shape.levels > 1;
    if (!mipmapped || slot.filtering != batch::Filtering::AsSet) sampler.maxAnisotropy = 1;
    if (!mipmapped) {
        sampler.mipFilter = Filter::None;
        sampler.maxMipLevel = 0;
    }
    return samplers_.get(sampler);
}

void Renderer::clear(const state::Target& target, Rect area, const ClearValues& values) {
    textures_.bindAsTarget(target);
    const bool whole = area == Rect::of(target.size) && !textures_.isBottomUp(target.color);
    cache_.setScissor(whole ? std::nullopt : std::optional(textures_.place(target.color, area)));
    // OpenGL's clear obeys the write masks, and Direct3D's does not.
    cache_.set(state::Raster{});
    cache_.set(DepthState{});
    cache_.set(StencilState{});
    GLbitfield buffers = 0;
    if (values.color) {
        const glm::vec4 color = toFloats(*values.color);
        gl_.ClearColor(color.r, color.g, color.b, color.a);
        buffers |= GL_COLOR_BUFFER_BIT;
    }
    if (values.depth) {
        gl_.ClearDepth(*values.depth);
        buffers |= GL_DEPTH_BUFFER_BIT;
    }
    if (values.stencil) {
        gl_.ClearStencil(*values.stencil);
        buffers |= GL_STENCIL_BUFFER_BIT;
    }
    gl_.Clear(buffers);
}

void Renderer::destroyTexture(TextureId id) {
    layers_.forget(id);
    textures_.destroy(id);
}

}  // namespace sprite9::gl
