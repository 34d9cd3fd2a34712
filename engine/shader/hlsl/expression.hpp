// Works out the expressions that the CPU needs: array sizes, default values, and an effect's states.
#pragma once

#include "shader/hlsl/words.hpp"
#include "shader/types.hpp"

namespace sprite9::shader {

struct Value {
    Numbers numbers{};
    bool isWhole = false;    ///< Its type is int or bool, so division rounds.
    std::size_t stride = 1;  ///< How many numbers an index picks.

    /// Of a variable.
    static Value of(const Type& type, std::span<const double> numbers);
};

/// Gives nothing for a name that has no value.
using ValueOf = std::function<std::optional<Value>(const std::string& name)>;

/// Braces and constructors join their parts' numbers. Throws ShaderCompile for what cannot be worked out.
Value evaluate(Words expression, const ValueOf& valueOf);

/// A name such as `half3` or `float4x4`.
std::optional<Type> numericTypeNamed(std::string_view name);

}  // namespace sprite9::shader
