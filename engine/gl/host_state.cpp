#include "gl/host_state.hpp"

#include <algorithm>
#include <tuple>

namespace sprite9::gl {
namespace {

// clang-format off
/// We set the first few as we need them, and rely on the rest being off.
constexpr auto kHostSwitches = std::to_array<GLenum>({
    GL_BLEND, GL_CULL_FACE, GL_DEPTH_CLAMP, GL_DEPTH_TEST, GL_DITHER, GL_SCISSOR_TEST, GL_STENCIL_TEST,
    GL_COLOR_LOGIC_OP, GL_FRAMEBUFFER_SRGB, GL_LINE_SMOOTH, GL_POLYGON_OFFSET_FILL, GL_POLYGON_OFFSET_LINE,
    GL_POLYGON_OFFSET_POINT, GL_POLYGON_SMOOTH, GL_PRIMITIVE_RESTART, GL_PROGRAM_POINT_SIZE, GL_RASTERIZER_DISCARD,
    GL_SAMPLE_ALPHA_TO_COVERAGE, GL_SAMPLE_ALPHA_TO_ONE, GL_SAMPLE_COVERAGE, GL_SAMPLE_MASK,
    GL_CLIP_DISTANCE0, GL_CLIP_DISTANCE1, GL_CLIP_DISTANCE2, GL_CLIP_DISTANCE3,
    GL_CLIP_DISTANCE4, GL_CLIP_DISTANCE5, GL_CLIP_DISTANCE6, GL_CLIP_DISTANCE7});

constexpr auto kHostPixelStores = std::to_array<GLenum>({
    GL_PACK_ALIGNMENT, GL_PACK_ROW_LENGTH, GL_PACK_SKIP_PIXELS, GL_PACK_SKIP_ROWS,
    GL_UNPACK_ALIGNMENT, GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_PIXELS, GL_UNPACK_SKIP_ROWS});

constexpr auto kHostIntegers = std::to_array<GLenum>({
    GL_ACTIVE_TEXTURE, GL_CURRENT_PROGRAM, GL_VERTEX_ARRAY_BINDING, GL_ARRAY_BUFFER_BINDING,
    GL_PIXEL_PACK_BUFFER_BINDING, GL_PIXEL_UNPACK_BUFFER_BINDING, GL_RENDERBUFFER_BINDING,
    GL_DRAW_FRAMEBUFFER_BINDING, GL_READ_FRAMEBUFFER_BINDING, GL_SAMPLE_BUFFERS,
    GL_BLEND_SRC_RGB, GL_BLEND_DST_RGB, GL_BLEND_SRC_ALPHA, GL_BLEND_DST_ALPHA, GL_BLEND_EQUATION_RGB,
    GL_BLEND_EQUATION_ALPHA, GL_COLOR_WRITEMASK, GL_DEPTH_WRITEMASK, GL_DEPTH_FUNC, GL_CULL_FACE_MODE, GL_FRONT_FACE,
    GL_POLYGON_MODE, GL_PROVOKING_VERTEX, GL_VIEWPORT, GL_SCISSOR_BOX, GL_STENCIL_CLEAR_VALUE,
    GL_STENCIL_FUNC, GL_STENCIL_REF, GL_STENCIL_VALUE_MASK, GL_STENCIL_WRITEMASK, GL_STENCIL_FAIL,
    GL_STENCIL_PASS_DEPTH_FAIL, GL_STENCIL_PASS_DEPTH_PASS,
    GL_STENCIL_BACK_FUNC, GL_STENCIL_BACK_REF, GL_STENCIL_BACK_VALUE_MASK, GL_STENCIL_BACK_WRITEMASK,
    GL_STENCIL_BACK_FAIL, GL_STENCIL_BACK_PASS_DEPTH_FAIL, GL_STENCIL_BACK_PASS_DEPTH_PASS});

constexpr auto kHostFloats = std::to_array<GLenum>({
    GL_BLEND_COLOR, GL_COLOR_CLEAR_VALUE, GL_DEPTH_CLEAR_VALUE, GL_DEPTH_RANGE, GL_LINE_WIDTH, GL_POINT_SIZE});
// clang-format on

}  // namespace

void HostState::save() {
    values_.clear();
    const auto newValue = [this](GLenum name) -> Value& { return values_.emplace_back(Value{name}); };
    for (const GLenum name : kHostIntegers) gl_.GetIntegerv(name, newValue(name).integers.data());
    for (const GLenum name : kHostFloats) gl_.GetFloatv(name, newValue(name).floats.data());
    for (const GLenum name : kHostSwitches) {
        newValue(name).integers[0] = gl_.IsEnabled(name);
        gl_.Disable(name);
    }
    for (const GLenum name : kHostPixelStores) {
        gl_.GetIntegerv(name, newValue(name).integers.data());
        gl_.PixelStorei(name, name == GL_PACK_ALIGNMENT || name == GL_UNPACK_ALIGNMENT ? 4 : 0);
    }
    saveBindings();
    gl_.BindBuffer(GL_PIXEL_PACK_BUFFER, 0);
    gl_.BindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
    gl_.LineWidth(1);
    gl_.PointSize(1);
}

void HostState::saveBindings() {
    for (GLuint unit = 0; unit <= kLastUnit; ++unit) {
        gl_.ActiveTexture(GL_TEXTURE0 + unit);
        gl_.GetIntegerv(GL_TEXTURE_BINDING_2D, &textures_[unit]);
        gl_.GetIntegerv(GL_SAMPLER_BINDING, &samplers_[unit]);
    }
    gl_.GetIntegerv(GL_TEXTURE_BINDING_2D_ARRAY, &arrayTexture_);
    gl_.ActiveTexture(GL_TEXTURE0 + kSpriteUnit);
    gl_.GetIntegerv(GL_TEXTURE_BINDING_BUFFER, &bufferTexture_);
}

void HostState::restore() const {
    for (const GLenum name : kHostSwitches) (integer(name) != 0 ? gl_.Enable : gl_.Disable)(name);
    for (const GLenum name : kHostPixelStores) gl_.PixelStorei(name, integer(name));
    restoreBindings();
    restoreFixedStates();
}

void HostState::restoreBindings() const {
    for (GLuint unit = 0; unit <= kLastUnit; ++unit) {
        gl_.ActiveTexture(GL_TEXTURE0 + unit);
        gl_.BindTexture(GL_TEXTURE_2D, static_cast<GLuint>(textures_[unit]));
        gl_.BindSampler(unit, static_cast<GLuint>(samplers_[unit]));
    }
    gl_.BindTexture(GL_TEXTURE_2D_ARRAY, static_cast<GLuint>(arrayTexture_));
    gl_.ActiveTexture(GL_TEXTURE0 + kSpriteUnit);
    gl_.BindTexture(GL_TEXTURE_BUFFER, static_cast<GLuint>(bufferTexture_));
    gl_.ActiveTexture(word(GL_ACTIVE_TEXTURE));
    gl_.UseProgram(word(GL_CURRENT_PROGRAM));
    gl_.BindVertexArray(word(GL_VERTEX_ARRAY_BINDING));
    gl_.BindBuffer(GL_ARRAY_BUFFER, word(GL_ARRAY_BUFFER_BINDING));
    gl_.BindBuffer(GL_PIXEL_PACK_BUFFER, word(GL_PIXEL_PACK_BUFFER_BINDING));
    gl_.BindBuffer(GL_PIXEL_UNPACK_BUFFER, word(GL_PIXEL_UNPACK_BUFFER_BINDING));
    gl_.BindRenderbuffer(GL_RENDERBUFFER, word(GL_RENDERBUFFER_BINDING));
    gl_.BindFramebuffer(GL_DRAW_FRAMEBUFFER, word(GL_DRAW_FRAMEBUFFER_BINDING));
    gl_.BindFramebuffer(GL_READ_FRAMEBUFFER, word(GL_READ_FRAMEBUFFER_BINDING));
}

void HostState::restoreFixedStates() const {
    const auto withIntegers = [this](auto set, GLenum name) { std::apply(set, valueOf(name).integers); };
    const auto withFloats = [this](auto set, GLenum name) { std::apply(set, valueOf(name).floats); };
    withIntegers(gl_.Viewport, GL_VIEWPORT);
    withIntegers(gl_.Scissor, GL_SCISSOR_BOX);
    withIntegers(gl_.ColorMask, GL_COLOR_WRITEMASK);
    withFloats(gl_.BlendColor, GL_BLEND_COLOR);
    withFloats(gl_.ClearColor, GL_COLOR_CLEAR_VALUE);

    gl_.BlendFuncSeparate(word(GL_BLEND_SRC_RGB), word(GL_BLEND_DST_RGB), word(GL_BLEND_SRC_ALPHA),
                          word(GL_BLEND_DST_ALPHA));
    gl_.BlendEquationSeparate(word(GL_BLEND_EQUATION_RGB), word(GL_BLEND_EQUATION_ALPHA));
    gl_.DepthMask(static_cast<GLboolean>(integer(GL_DEPTH_WRITEMASK)));
    gl_.DepthFunc(word(GL_DEPTH_FUNC));
    gl_.DepthRange(valueOf(GL_DEPTH_RANGE).floats[0], valueOf(GL_DEPTH_RANGE).floats[1]);
    gl_.ClearDepth(valueOf(GL_DEPTH_CLEAR_VALUE).floats[0]);
    gl_.CullFace(word(GL_CULL_FACE_MODE));
    gl_.FrontFace(word(GL_FRONT_FACE));
    gl_.PolygonMode(GL_FRONT_AND_BACK, word(GL_POLYGON_MODE));
    gl_.ProvokingVertex(word(GL_PROVOKING_VERTEX));
    gl_.LineWidth(valueOf(GL_LINE_WIDTH).floats[0]);
    gl_.PointSize(valueOf(GL_POINT_SIZE).floats[0]);

    gl_.ClearStencil(integer(GL_STENCIL_CLEAR_VALUE));
    gl_.StencilFuncSeparate(GL_FRONT, word(GL_STENCIL_FUNC), integer(GL_STENCIL_REF), word(GL_STENCIL_VALUE_MASK));
    gl_.StencilFuncSeparate(GL_BACK, word(GL_STENCIL_BACK_FUNC), integer(GL_STENCIL_BACK_REF),
                            word(GL_STENCIL_BACK_VALUE_MASK));
    gl_.StencilMaskSeparate(GL_FRONT, word(GL_STENCIL_WRITEMASK));
    gl_.StencilMaskSeparate(GL_BACK, word(GL_STENCIL_BACK_WRITEMASK));
    gl_.StencilOpSeparate(GL_FRONT, word(GL_STENCIL_FAIL), word(GL_STENCIL_PASS_DEPTH_FAIL),
                          word(GL_STENCIL_PASS_DEPTH_PASS));
    gl_.StencilOpSeparate(GL_BACK, word(GL_STENCIL_BACK_FAIL), word(GL_STENCIL_BACK_PASS_DEPTH_FAIL),
                          word(GL_STENCIL_BACK_PASS_DEPTH_PASS));
}

const HostState::Value& HostState::valueOf(GLenum name) const {
    return *std::find_if(values_.begin(), values_.end(), [name](const Value& value) { return value.name == name; });
}

HostSurface HostState::surface() const {
    const auto [x, y, width, height] = valueOf(GL_VIEWPORT).integers;
    return {word(GL_DRAW_FRAMEBUFFER_BINDING),
            {x, y, std::max(width, 1), std::max(height, 1)},
            integer(GL_SAMPLE_BUFFERS) > 0};
}

}  // namespace sprite9::gl
