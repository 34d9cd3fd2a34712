#include "gl/state_cache.hpp"

#include "gl/conversions.hpp"

namespace sprite9::gl {
namespace {

/// Records the value, and tells whether it is news.
template <class T>
bool changes(std::optional<T>& known, const T& value) {
    if (known == value) return false;
    known = value;
    return true;
}

}  // namespace

void StateCache::reset() {
    known_ = {};
    gl_.Disable(GL_DITHER);
    gl_.ProvokingVertex(GL_FIRST_VERTEX_CONVENTION);
    // Our y runs down, so what is clockwise on the screen is counter-clockwise to OpenGL.
    gl_.FrontFace(GL_CCW);
}

void StateCache::set(const state::Blending& blend) {
    if (!changes(known_.blend, blend)) return;
    enable(GL_BLEND, blend.enable);
    if (!blend.enable) return;
    gl_.BlendFuncSeparate(toGl(blend.color.src), toGl(blend.color.dest), toGl(blend.alpha.src), toGl(blend.alpha.dest));
    gl_.BlendEquationSeparate(toGl(blend.color.op), toGl(blend.alpha.op));
    const glm::vec4 factor = toFloats(blend.factor);
    gl_.BlendColor(factor.r, factor.g, factor.b, factor.a);
}

void StateCache::set(const DepthState& depth) {
    if (!changes(known_.depth, depth)) return;
    enable(GL_DEPTH_TEST, depth.enable);
    gl_.DepthMask(static_cast<GLboolean>(depth.write));
    gl_.DepthFunc(toGl(depth.func));
}

void StateCache::set(const StencilState& stencil) {
    if (!changes(known_.stencil, stencil)) return;
    enable(GL_STENCIL_TEST, stencil.enable);
    gl_.StencilFunc(toGl(stencil.func), stencil.reference, stencil.mask);
    gl_.StencilMask(stencil.writeMask);
    gl_.StencilOp(toGl(stencil.fail), toGl(stencil.depthFail), toGl(stencil.pass));
}

void StateCache::set(const state::Raster& raster) {
    if (!changes(known_.raster, raster)) return;
    const auto writes = [&](ColorChannels channel) {
        return static_cast<GLboolean>((raster.colorWrite | channel) == raster.colorWrite);
    };
    gl_.ColorMask(writes(ColorChannels::Red), writes(ColorChannels::Green), writes(ColorChannels::Blue),
                  writes(ColorChannels::Alpha));
    enable(GL_CULL_FACE, raster.cull != Cull::None);
    gl_.CullFace(raster.cull == Cull::Clockwise ? GL_FRONT : GL_BACK);
    gl_.PolygonMode(GL_FRONT_AND_BACK, toGl(raster.fill));
    enable(GL_DEPTH_CLAMP, !raster.clipDepth);
}

void StateCache::set(const Viewport& viewport) {
    if (!changes(known_.viewport, viewport)) return;
    gl_.Viewport(viewport.area.x, viewport.area.y, viewport.area.width, viewport.area.height);
    gl_.DepthRange(viewport.minZ, viewport.maxZ);
}

void StateCache::setScissor(std::optional<Rect> scissor) {
    if (changes(known_.scissorTest, scissor.has_value())) enable(GL_SCISSOR_TEST, scissor.has_value());
    if (scissor && changes(known_.scissor, *scissor))
        gl_.Scissor(scissor->x, scissor->y, scissor->width, scissor->height);
}

void StateCache::setAntialias(bool on) {
    if (changes(known_.antialias, on)) enable(GL_MULTISAMPLE, on);
}

void StateCache::bindDrawFramebuffer(GLuint framebuffer) {
    if (changes(known_.drawFramebuffer, framebuffer)) gl_.BindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
}

void StateCache::bindTexture(GLuint unit, GLuint texture) {
    if (!changes(known_.textures[unit], texture)) return;
    gl_.ActiveTexture(GL_TEXTURE0 + unit);
    gl_.BindTexture(GL_TEXTURE_2D, texture);
}

void StateCache::bindSampler(GLuint unit, GLuint sampler) {
    if (changes(known_.samplers[unit], sampler)) gl_.BindSampler(unit, sampler);
}

void StateCache::bindForChange(GLenum target, GLuint texture) const {
    gl_.ActiveTexture(GL_TEXTURE0 + kLastUnit);
    gl_.BindTexture(target, texture);
}

void StateCache::forgetTexture(GLuint texture) {
    for (std::optional<GLuint>& bound : known_.textures) {
        if (bound == texture) bound.reset();
    }
}

}  // namespace sprite9::gl
