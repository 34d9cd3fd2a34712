// The programs that a device has needed so far: one for each combination of states, compiled on first use.
#pragma once

#include <unordered_map>

#include "gl/program.hpp"
#include "gl/translated_shader.hpp"
#include "gl/user_shader.hpp"

namespace sprite9::gl {

class Programs {
public:
    explicit Programs(const Api& gl) : gl_(gl) {}

    /// Makes the key's program current, with its user's uniforms up to date.
    Program& use(const ProgramKey& key);
    /// For when other code may have changed the current program.
    void forgetCurrent() { current_ = nullptr; }

    /// Compiles at once, so that a mistake is reported where the shader is made.
    state::ShaderId addShader(std::string_view source);
    /// The same. The code must last until the shader is removed.
    state::ShaderId addShader(const state::ShaderCode& code);
    void removeShader(state::ShaderId id);
    UserShader& shader(state::ShaderId id) { return shaders_.at(id); }
    TranslatedShader& translated(state::ShaderId id) { return translated_.at(id); }
    ProgramParts partsOf(const ProgramKey& key) const;

private:
    struct KeyHash {
        std::size_t operator()(const ProgramKey& key) const;
    };

    const Api& gl_;
    std::unordered_map<ProgramKey, Program, KeyHash> programs_;
    std::pair<const ProgramKey, Program>* current_ = nullptr;
    std::unordered_map<state::ShaderId, UserShader> shaders_;
    std::unordered_map<state::ShaderId, TranslatedShader> translated_;
    std::uint32_t shadersMade_ = 0;
};

/// Whether a user's shader feeds dual-source blending.
inline bool writesColor2(std::string_view source) { return source.find("fragColor2") != std::string_view::npos; }

}  // namespace sprite9::gl
