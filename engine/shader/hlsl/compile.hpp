// From one function of an HLSL file to what CreatePixelShader or CreateVertexShader takes.
//
// glslang is given only what the function needs. Its uniforms become static variables that are filled from arrays of
// registers, so that a program sets them as it would on Windows.
#pragma once

#include "shader/bytecode.hpp"
#include "shader/hlsl/outline.hpp"

namespace sprite9::shader {

struct Entry {
    Word name{};  ///< Its place is where a missing one is reported.
    Profile profile{};
    /// An effect's arguments for the uniform parameters. Those that are left over are constants, with `$` before their
    /// names.
    Words arguments{};
};

/// Throws ShaderCompile, and Unsupported for a sampler that the engine lacks.
Tokens compile(const Outline& outline, const Entry& entry);

}  // namespace sprite9::shader
