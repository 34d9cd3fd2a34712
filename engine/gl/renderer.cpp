#include "gl/renderer.hpp"

#include <utility>

#include "gl/caps_probe.hpp"
#include "gl/conversions.hpp"
#include "support/memory.hpp"

namespace sprite9::gl {
namespace {

SamplerState unfiltered(const SamplerState& sampler) {
    return {.addressU = sampler.addressU, .addressV = sampler.addressV, .borderColor = sampler.borderColor};
}

void skipLevels(SamplerState& sampler, std::uint8_t first) {
    sampler.maxMipLevel = std::max(sampler.maxMipLevel, first);
    if (sampler.mipFilter != Filter::None) return;
    // Only a mip filter can reach that level, and this bias holds it there.
    sampler.mipFilter = Filter::Point;
    sampler.mipLodBias = -16;
}

state::Blending blendingOf(const state::Pipeline& pipeline, const batch::Draw& draw) {
    if (draw.mixesGlows()) return state::withGlowByShader(pipeline.blend);
    return draw.glows.contains(state::Glow::On) ? state::withGlow(pipeline.blend) : pipeline.blend;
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

Renderer::~Renderer() { gl_.DeleteSync(lastFrame_); }

void Renderer::finishOldFrames() {
    GLsync before = std::exchange(lastFrame_, gl_.FenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0));
    gl_.Flush();
    if (before == nullptr) return;
    constexpr GLuint64 kPatienceNanoseconds = 10'000'000'000;
    gl_.ClientWaitSync(before, 0, kPatienceNanoseconds);
    gl_.DeleteSync(before);
}

void Renderer::forgetState() {
    cache_.reset();
    programs_.forgetCurrent();
}

void Renderer::draw(const batch::Plan& plan, const batch::Draw& draw, std::optional<Color> tint) {
    const state::Pipeline& pipeline = plan.pipelines[draw.pipeline];
    for (const batch::AtlasCopy& copy : plan.atlasCopiesOf(draw)) copyToAtlas(copy);
    if (textures_.isBottomUp(pipeline.target.color)) {
        drawWith(turnedOver(pipeline), plan.slotsOf(draw), draw, tint);
    } else {
        drawWith(pipeline, plan.slotsOf(draw), draw, tint);
    }
}

void Renderer::copyToAtlas(const batch::AtlasCopy& copy) {
    if (copiesInAtlas_.empty()) textures_.createColor(batch::kAtlas, table_[batch::kAtlas].shape);
    copiesInAtlas_.resize(table_.idLimit());
    const CopyInAtlas wanted{textures_.revisionOf(copy.texture), copy.generation};
    if (std::exchange(copiesInAtlas_[static_cast<std::size_t>(copy.texture)], wanted) == wanted) return;
    const Size size = table_[copy.texture].shape.size;
    textures_.copy({copy.texture, 0, Rect::of(size)},
                   {batch::kAtlas, 0, {copy.place.x, copy.place.y, size.width, size.height}}, Filter::Point);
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
    setFixedStates(pipeline, blendingOf(pipeline, draw));
    geometry_.draw(pipeline, draw);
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

void Renderer::setFixedStates(const state::Pipeline& pipeline, const state::Blending& blend) {
    textures_.bindAsTarget(pipeline.target);
    cache_.set(blend);
    cache_.set(pipeline.depth);
    cache_.set(pipeline.stencil);
    cache_.set(pipeline.raster);
    if (table_[pipeline.target.color].shape.samples > 1) cache_.setAntialias(pipeline.raster.antialias);
    cache_.set(pipeline.viewport);
    cache_.setScissor(pipeline.scissor);
}

void Renderer::bindStageTextures(const state::Pipeline& pipeline) {
    const bool anyMayBeRead = pipeline.code.shader != state::ShaderId::None;
    for (GLuint stage = 1; stage < kStageCount; ++stage) {
        const TextureId texture = pipeline.textures[stage];
        if (texture == TextureId::None && !anyMayBeRead) continue;
        cache_.bindTexture(stage, textures_.nameOf(texture));
        cache_.bindSampler(stage, samplerFor(pipeline.samplers[stage], {texture, batch::Filtering::AsSet}));
    }
}

void Renderer::bindSlots(std::span<const batch::Slot> slots, const batch::Draw& draw, const SamplerState& sampler,
                         Program& program) {
    const SamplerState needed = draw.onPixelGrid ? unfiltered(sampler) : sampler;

    const bool isLayered = draw.sharing == batch::Sharing::Layers;
    std::array<glm::vec2, batch::kMaxSamplerSlots> texelSizes{};
    const std::size_t samplers = isLayered ? 1 : slots.size();
    for (std::size_t index = 0; index < samplers; ++index) {
        const Size size = table_[slots[index].texture].shape.sizeOf(0);
        texelSizes[index] = 1.0F / glm::vec2(size.width, size.height);
    }
    program.setTexelSizes(std::span(texelSizes).first(samplers));

    if (isLayered) {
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
    const batch::TextureShape& shape = table_[slot.texture].shape;
    const bool mipmapped = shape.levels > 1;
    if (!mipmapped || slot.filtering != batch::Filtering::AsSet) sampler.maxAnisotropy = 1;
    if (!mipmapped) {
        sampler.mipFilter = Filter::None;
        sampler.maxMipLevel = 0;
    }
    if (shape.firstLevel > 0) skipLevels(sampler, static_cast<std::uint8_t>(shape.firstLevel));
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
