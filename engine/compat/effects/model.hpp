// What an effect says, whether it came as text or compiled. It has nothing of a device, and does not change.
#pragma once

#include <variant>

#include "compat/effects/states.hpp"
#include "shader/preshader.hpp"
#include "shader/source.hpp"

namespace sprite9::effects {

using shader::Numbers;
using shader::NumbersOf;

/// Numbers that may depend on the parameters.
using Formula = std::function<Numbers(const NumbersOf&)>;

/// Gives four for each register that the parameter would fill.
Formula formulaOfRegisters(const shader::Field& parameter);

enum class ShaderIndex : std::size_t {};
enum class SamplerIndex : std::size_t {};

/// A texture, a sampler or a shader that a parameter holds.
struct ObjectReference {
    std::string parameter;
    Formula element{};  ///< Empty unless it picks from an array.
};

/// Nothing stands for a texture or a shader that is null.
using Object = std::variant<std::monostate, std::string, ShaderIndex, SamplerIndex, ObjectReference>;

struct Assignment {
    const EffectState* state = nullptr;
    DWORD index = 0;  ///< Of the stage, light or register.
    // The one that the state takes:
    Formula numbers{};
    Object object{};
};
using Assignments = std::vector<Assignment>;

struct EffectShader {
    shader::Tokens bytecode{};
    std::string problem{};  ///< Why there is no bytecode. The techniques that need it are not valid.
};

/// A parameter or an annotation.
struct EffectVariable {
    shader::Field field{};
    DWORD flags = 0;  ///< D3DX_PARAMETER
    Numbers numbers{};
    std::vector<Object> objects{};
    std::vector<std::size_t> annotations{};  ///< Into the model's variables, as all annotations are.
};

struct Pass {
    std::string name{};
    std::vector<std::size_t> annotations{};
    Assignments assignments{};
};

struct Technique {
    std::string name{};
    std::vector<std::size_t> annotations{};
    std::vector<Pass> passes{};
};

struct EffectModel {
    std::vector<EffectVariable> variables;
    std::vector<Technique> techniques;
    std::vector<EffectShader> shaders;
    std::vector<Assignments> samplers;

    ShaderIndex add(EffectShader shader) {
        shaders.push_back(std::move(shader));
        return ShaderIndex{shaders.size() - 1};
    }
    SamplerIndex add(Assignments sampler) {
        samplers.push_back(std::move(sampler));
        return SamplerIndex{samplers.size() - 1};
    }
};

/// Throws ShaderCompile.
EffectModel effectFromSource(const shader::Source& source);

bool isCompiledEffect(support::Bytes bytes);
/// Takes fx_2_0. Throws InvalidData.
EffectModel effectFromBinary(support::Bytes bytes);

}  // namespace sprite9::effects
