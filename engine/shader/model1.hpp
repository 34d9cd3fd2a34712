// Pixel shaders of models 1.1 to 1.4, rewritten in model 2. MojoShader lacks several of their instructions.
#pragma once

#include "shader/bytecode.hpp"

namespace sprite9::shader {

/// In the result, the constants from this one on stand for those from state::kFirstBumpRegister.
inline constexpr std::uint16_t kRaisedBumpRegister = 32;

/// Throws Unsupported for the instructions that serve cube maps and depth.
Tokens raiseToModel2(TokenSpan bytecode);

}  // namespace sprite9::shader
