// The two steps that libraries take: glslang's preprocessor, and glslang's compiler followed by SPIRV-Cross.
#pragma once

#include "shader/hlsl/words.hpp"
#include "state/shader_code.hpp"

namespace sprite9::shader {

/// The lines stay where they were, and `#line` marks what is included. Throws ShaderCompile.
std::string preprocess(const Source& source);

/// Gives GLSL 3.30 for a program whose entry point is `void s9Main()`. Throws ShaderCompile, with the words' places.
std::string compileToGlsl(Words hlsl, state::ShaderStage stage);

}  // namespace sprite9::shader
