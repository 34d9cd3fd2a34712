// Writes the GLSL of a linked program: see state/linked_state.hpp. Each value that its pixel half reads gets a varying,
// which the vertex half fills from a translated shader's output or from the vertex itself.
#pragma once

#include "gl/glsl.hpp"

namespace sprite9::gl {

/// All that follows the preamble.
std::string linkedVertexSource(const ProgramKey& key, const ProgramParts& parts);

/// The middle of the fragment shader, which ends with s9Shade. `stages` is their own GLSL, if they are in use.
std::string linkedShading(const ProgramKey& key, const ProgramParts& parts, std::string_view stages);

/// A vec4 expression for a stage's coordinates in the fragment shader.
std::string linkedCoordinatesOf(const ProgramKey& key, std::uint8_t stage);

}  // namespace sprite9::gl
