// Which of a file's declarations a shader needs, and which registers its variables get.
#pragma once

#include <set>

#include "shader/constant_table.hpp"
#include "shader/hlsl/outline.hpp"

namespace sprite9::shader {

/// The names at the top level that `words` lead to, directly or not.
std::set<std::string> namesReachedFrom(Words words, const Outline& outline);

/// One for each variable, in the same order. Those that do not choose get the lowest free registers: the largest
/// first, and then in order.
std::vector<Constant> allocateRegisters(std::span<const Variable> uniforms, ShaderStage stage);

}  // namespace sprite9::shader
