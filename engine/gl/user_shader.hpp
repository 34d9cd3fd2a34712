// A user's fragment shader. It may be linked into several programs, so its uniforms' values are kept here.
#pragma once

#include <map>
#include <optional>
#include <string>

#include "gl/api.hpp"
#include "gl/uniform_value.hpp"

namespace sprite9::gl {

class UserShader {
public:
    /// Learns the uniforms from a program that the source is linked into.
    UserShader(const Api& gl, GLuint program, std::string source);

    const std::string& source() const { return source_; }

    /// Whether `set` would change anything. Throws when there is no uniform of that name and type.
    bool differs(std::string_view name, const UniformValue& value) const;
    void set(std::string_view name, const UniformValue& value);
    /// Brings a program, which must be in use, up to date.
    void upload(const Api& gl, GLuint program);

private:
    struct Uniform {
        GLenum type = 0;
        std::optional<UniformValue> value{};
    };

    std::string source_;
    std::map<std::string, Uniform, std::less<>> uniforms_;
    GLuint upToDate_ = 0;  // The program that was given the values last, unless they have changed since.
};

}  // namespace sprite9::gl
