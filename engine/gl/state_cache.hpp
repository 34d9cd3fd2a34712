// Remembers what OpenGL's fixed state is set to, and makes only the calls that change it.
#pragma once

#include <array>
#include <optional>

#include "gl/api.hpp"
#include "state/pipeline.hpp"

namespace sprite9::gl {

class StateCache {
public:
    explicit StateCache(const Api& gl) : gl_(gl) { reset(); }

    /// Assumes nothing about the context any more, and sets the states that never change.
    void reset();

    void set(const state::Blending& blend);
    void set(const DepthState& depth);
    void set(const StencilState& stencil);
    void set(const state::Raster& raster);
    void set(const Viewport& viewport);
    void setScissor(std::optional<Rect> scissor);
    void setAntialias(bool on);

    void bindDrawFramebuffer(GLuint framebuffer);
    void bindTexture(GLuint unit, GLuint texture);
    void bindSampler(GLuint unit, GLuint sampler);
    /// Binds a texture where the calls that change it will find it.
    void bindForChange(GLenum target, GLuint texture) const;

    /// OpenGL unbinds what is deleted, and hands its name out again.
    void forgetTexture(GLuint texture);
    void forgetFramebuffer() { known_.drawFramebuffer.reset(); }

private:
    struct Known {
        std::optional<state::Blending> blend;
        std::optional<DepthState> depth;
        std::optional<StencilState> stencil;
        std::optional<state::Raster> raster;
        std::optional<Viewport> viewport;
        std::optional<bool> antialias;
        std::optional<bool> scissorTest;
        std::optional<Rect> scissor;
        std::optional<GLuint> drawFramebuffer;
        std::array<std::optional<GLuint>, kLastUnit + 1> textures;
        std::array<std::optional<GLuint>, kLastUnit + 1> samplers;
    };

    void enable(GLenum capability, bool on) const { (on ? gl_.Enable : gl_.Disable)(capability); }

    const Api& gl_;
    Known known_;
};

}  // namespace sprite9::gl
