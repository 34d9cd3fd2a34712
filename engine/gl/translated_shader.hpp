// A translated shader. It may be linked into several programs, so the values of the registers that it reads are kept
// here.
#pragma once

#include "gl/api.hpp"
#include "state/shader_code.hpp"

namespace sprite9::gl {

class TranslatedShader {
public:
    explicit TranslatedShader(const state::ShaderCode& code);

    const state::ShaderCode& code() const { return code_; }

    /// Whether `take` would change anything.
    bool differs(const state::Registers& registers) const;
    void take(const state::Registers& registers);
    /// Brings a program, which must be in use, up to date.
    void upload(const Api& gl, GLuint program);
    /// OpenGL hands the name of a deleted program out again.
    void forgetProgram() { upToDate_ = 0; }

private:
    const state::ShaderCode& code_;
    std::vector<std::int32_t> bools_;
    std::vector<glm::ivec4> ints_;
    std::vector<glm::vec4> floats_;
    GLuint upToDate_ = 0;  // The program that was given the values last, unless they have changed since.
};

}  // namespace sprite9::gl
