#include "gl/user_shader.hpp"

#include <array>

#include <glm/gtc/type_ptr.hpp>

#include <sprite9/error.hpp>

namespace sprite9::gl {
namespace {

struct UniformType {
    GLenum code;
    std::string_view name;
};

/// In the order of UniformValue's alternatives.
constexpr std::array<UniformType, std::variant_size_v<UniformValue>> kUniformTypes{{{GL_INT, "int"},
                                                                                    {GL_FLOAT, "float"},
                                                                                    {GL_FLOAT_VEC2, "vec2"},
                                                                                    {GL_FLOAT_VEC3, "vec3"},
                                                                                    {GL_FLOAT_VEC4, "vec4"},
                                                                                    {GL_FLOAT_MAT4, "mat4"}}};

struct UniformUploader {
    const Api& gl;
    GLint at;

    void operator()(int value) const { gl.Uniform1i(at, value); }
    void operator()(float value) const { gl.Uniform1f(at, value); }
    void operator()(const glm::vec2& value) const { gl.Uniform2fv(at, 1, glm::value_ptr(value)); }
    void operator()(const glm::vec3& value) const { gl.Uniform3fv(at, 1, glm::value_ptr(value)); }
    void operator()(const glm::vec4& value) const { gl.Uniform4fv(at, 1, glm::value_ptr(value)); }
    void operator()(const glm::mat4& value) const { gl.UniformMatrix4fv(at, 1, GL_FALSE, glm::value_ptr(value)); }
};

}  // namespace

UserShader::UserShader(const Api& gl, GLuint program, std::string source) : source_(std::move(source)) {
    GLint count = 0;
    gl.GetProgramiv(program, GL_ACTIVE_UNIFORMS, &count);
    for (GLint index = 0; index < count; ++index) {
        std::array<char, 256> text{};
        GLint elements = 0;
        GLenum type = 0;
        gl.GetActiveUniform(program, static_cast<GLuint>(index), text.size(), nullptr, &elements, &type, text.data());
        const Uniform uniform{.type = type == GL_BOOL ? GLenum{GL_INT} : type};
        const std::string name = text.data();
        if (name.starts_with("s9")) continue;
        uniforms_[name] = uniform;
        // An array is listed once, as "name[0]".
        for (GLint element = 1; element < elements; ++element) {
            uniforms_[name.substr(0, name.rfind('[')) + "[" + std::to_string(element) + "]"] = uniform;
        }
    }
}

bool UserShader::differs(std::string_view name, const UniformValue& value) const {
    const auto found = uniforms_.find(name);
    const UniformType type = kUniformTypes.at(value.index());
    if (found == uniforms_.end() || found->second.type != type.code) {
        throw Error(ErrorCode::InvalidArgument,
                    "the shader uses no uniform " + std::string(type.name) + " named '" + std::string(name) + "'");
    }
    return found->second.value != value;
}

void UserShader::set(std::string_view name, const UniformValue& value) {
    if (!differs(name, value)) return;
    uniforms_.find(name)->second.value = value;
    upToDate_ = 0;
}

void UserShader::upload(const Api& gl, GLuint program) {
    if (upToDate_ == program) return;
    for (const auto& [name, uniform] : uniforms_) {
        if (uniform.value)
            std::visit(UniformUploader{gl, gl.GetUniformLocation(program, name.c_str())}, *uniform.value);
    }
    upToDate_ = program;
}

}  // namespace sprite9::gl
