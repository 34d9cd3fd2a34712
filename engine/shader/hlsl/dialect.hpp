// Where Direct3D 9's HLSL is looser than glslang's, or means something else than GLSL.
#pragma once

#include <map>

#include "shader/hlsl/words.hpp"

namespace sprite9::shader {

/// HLSL for the intrinsics that glslang lacks. It goes before a pixel shader.
std::string_view missingIntrinsics();

/// What mending a function needs to know of the declarations before it.
struct Surroundings {
    /// For each array of two dimensions, HLSL for the length of its rows.
    std::map<std::string, std::string> rowLengths;
    /// For each function that is not overloaded, a cast for each of its parameters that is a scalar, or else "".
    std::map<std::string, std::vector<std::string>> casts;
};

/// The words of a whole function, mended. GLSL 3.30 has no arrays of arrays, so those that it declares become single
/// arrays, as the global ones are.
std::vector<Word> mendFunction(Words function, const Surroundings& surroundings);

/// What glslang is given for a name: another one for those that it, or the engine's GLSL, has taken.
std::string respell(const std::string& name);

/// Gives the GLSL's functions the results that Direct3D's have for negative numbers.
std::string withDirect3dMath(const std::string& glsl);

}  // namespace sprite9::shader
