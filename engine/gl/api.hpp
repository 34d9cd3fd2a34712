// OpenGL's functions, as a table for each context rather than as globals.
#pragma once

#include "gl/glad_names.h"

#include <glad/gl.h>

namespace sprite9::gl {

using Api = GladGLContext;

/// Texture units 0 to 7 belong to the stages. Then come the further samplers of a shared draw, and then one unit for
/// its array texture, on which textures are also bound to be changed.
inline constexpr GLuint kFirstSlotUnit = 7;  ///< Slot n, from 1, is on unit kFirstSlotUnit + n.
inline constexpr GLuint kLastUnit = 15;
/// The vertex shader's only unit, which is beyond those that a fragment shader is sure to have.
inline constexpr GLuint kSpriteUnit = 16;

}  // namespace sprite9::gl
