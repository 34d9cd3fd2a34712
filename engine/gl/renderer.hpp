// Step 4: running plans on OpenGL. Its context must be current for every call, the destructor too.
#pragma once

#include <optional>

#include "batch/plan.hpp"
#include "gl/geometry_streams.hpp"
#include "gl/layer_cache.hpp"
#include "gl/programs.hpp"
#include "gl/samplers.hpp"

namespace sprite9::gl {

/// What is unset is left as it is.
struct ClearValues {
    std::optional<Color> color{};
    std::optional<float> depth{};
    std::optional<std::uint8_t> stencil{};
};

class Renderer {
public:
    Renderer(const Api& gl, const batch::TextureTable& table);
    Renderer(const Renderer&) = delete;
    Renderer& operator=(const Renderer&) = delete;
    ~Renderer();

    Textures& textures() { return textures_; }
    Programs& programs() { return programs_; }
    GeometryStreams& geometry() { return geometry_; }

    /// One draw call, perhaps mixed with a colour to mark it. The plan's geometry must have been uploaded.
    void draw(const batch::Plan& plan, const batch::Draw& draw, std::optional<Color> tint);
    void clear(const state::Target& target, Rect area, const ClearValues& values);
    void destroyTexture(TextureId id);
    /// Has the GPU start on what it has been given.
    void flush() const { gl_.Flush(); }
    /// Ends a frame that no swap ends: flushes, and waits until the GPU is at most one frame behind.
    void finishOldFrames();
    /// For when other code has used the context.
    void forgetState();

private:
    /// What the atlas has of a texture.
    struct CopyInAtlas {
        std::uint64_t revision = 0;
        std::uint32_t generation = 0;

        friend bool operator==(CopyInAtlas, CopyInAtlas) = default;
    };

    void copyToAtlas(const batch::AtlasCopy& copy);
    void drawWith(const state::Pipeline& pipeline, std::span<const batch::Slot> slots, const batch::Draw& draw,
                  std::optional<Color> tint);
    state::Pipeline turnedOver(state::Pipeline pipeline) const;
    void setFixedStates(const state::Pipeline& pipeline, const state::Blending& blend);
    void bindStageTextures(const state::Pipeline& pipeline);
    void bindSlots(std::span<const batch::Slot> slots, const batch::Draw& draw, const SamplerState& sampler,
                   Program& program);
    GLuint samplerFor(SamplerState sampler, batch::Slot slot);

    const Api& gl_;
    const batch::TextureTable& table_;
    StateCache cache_;
    Textures textures_;
    LayerCache layers_;
    Samplers samplers_;
    Programs programs_;
    GeometryStreams geometry_;
    std::vector<CopyInAtlas> copiesInAtlas_;  // By TextureId. Empty until the atlas is made.
    GLsync lastFrame_ = nullptr;
};

}  // namespace sprite9::gl
