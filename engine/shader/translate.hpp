// From bytecode to GLSL, and from assembly language to bytecode, with MojoShader.
#pragma once

#include "shader/bytecode.hpp"
#include "shader/source.hpp"

namespace sprite9::shader {

/// Throws InvalidData for damaged bytecode, and Unsupported for what the engine cannot run.
state::ShaderCode translate(TokenSpan bytecode);

/// Throws ShaderCompile.
Tokens assemble(const Source& source);

/// The name in GLSL of a shader's sampler. Throws Unsupported for one that the engine lacks.
std::string samplerName(ShaderStage stage, std::size_t index, BaseType type);

[[noreturn]] void refuseCubesAndVolumes();

}  // namespace sprite9::shader
