// What compiling HLSL gives in place of instructions: bytecode whose comments hold the GLSL.
//
// A game may store it, so it has a version. The comments are tagged "S9GL". They hold tokens: that version, the inputs,
// the outputs, and the bool, int and float registers, each as a count and then one token each; then the GLSL.
#pragma once

#include <optional>

#include "shader/bytecode.hpp"

namespace sprite9::shader {

void appendGlsl(Tokens& bytecode, const state::ShaderCode& code);

/// Unset for other bytecode.
std::optional<state::ShaderCode> glslOf(TokenSpan bytecode);

}  // namespace sprite9::shader
