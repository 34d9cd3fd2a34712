// Joins an entry point's parameters and result to a ShaderCode's inputs and outputs, by their semantics.
#pragma once

#include "shader/hlsl/outline.hpp"

namespace sprite9::shader {

inline bool isUniformParameter(const Variable& parameter) {
    return parameter.isUniform || parameter.field.type.isSampler();
}

/// HLSL that declares a variable, without its qualifiers or its end.
std::string declaratorOf(const Variable& variable, const std::string& name);

/// HLSL for `void s9Main()`, in two parts that go around the entry point's arguments.
struct EntryCall {
    std::string before;
    std::vector<std::string> arguments;  ///< Empty for each uniform parameter.
    std::string after;
};

/// Adds the inputs and the outputs to `code`. Throws ShaderCompile for one that has no semantic.
EntryCall callOf(const Function& entry, state::ShaderCode& code);

}  // namespace sprite9::shader
