// Direct3D's enums as OpenGL's. The values have been checked by state::resolve.
#pragma once

#include <array>

#include <glm/vec4.hpp>

#include <sprite9/device_state.hpp>
#include <sprite9/texture.hpp>

#include "gl/api.hpp"

namespace sprite9::gl {

inline glm::vec4 toFloats(Color color) { return glm::vec4(color.r, color.g, color.b, color.a) / 255.0F; }

/// For the enums that count from 1.
template <class Enum, class... Values>
constexpr GLenum nth(Enum value, Values... values) {
    return std::array<GLenum, sizeof...(values)>{static_cast<GLenum>(values)...}[static_cast<std::size_t>(value) - 1];
}

constexpr GLenum toGl(Blend blend) {
    return nth(blend, GL_ZERO, GL_ONE, GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA,
               GL_DST_ALPHA, GL_ONE_MINUS_DST_ALPHA, GL_DST_COLOR, GL_ONE_MINUS_DST_COLOR, GL_SRC_ALPHA_SATURATE,
               GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_CONSTANT_COLOR, GL_ONE_MINUS_CONSTANT_COLOR, GL_SRC1_COLOR,
               GL_ONE_MINUS_SRC1_COLOR);
}

constexpr GLenum toGl(BlendOp op) {
    return nth(op, GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX);
}

constexpr GLenum toGl(Compare compare) {
    return nth(compare, GL_NEVER, GL_LESS, GL_EQUAL, GL_LEQUAL, GL_GREATER, GL_NOTEQUAL, GL_GEQUAL, GL_ALWAYS);
}

constexpr GLenum toGl(StencilOp op) {
    return nth(op, GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INVERT, GL_INCR_WRAP, GL_DECR_WRAP);
}

constexpr GLenum toGl(FillMode fill) { return nth(fill, GL_POINT, GL_LINE, GL_FILL); }

/// The shader does the mirroring of MirrorOnce.
constexpr GLenum toGl(Address address) {
    return nth(address, GL_REPEAT, GL_MIRRORED_REPEAT, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER, GL_CLAMP_TO_EDGE);
}

constexpr GLint toGl(TextureFormat format) { return format == TextureFormat::Rgb ? GL_RGB8 : GL_RGBA8; }

}  // namespace sprite9::gl
