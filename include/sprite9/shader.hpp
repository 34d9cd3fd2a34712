#pragma once

#include <memory>
#include <string_view>

#include <glm/mat4x4.hpp>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <glm/vec4.hpp>

namespace sprite9 {

namespace detail {
struct Access;
class ShaderResource;
}  // namespace detail

/// A shared handle to a GLSL 3.30 fragment shader that takes the place of the texture stages, made by a Device.
/// The source has a `main`, and finds these declared:
///
///     in vec2 texCoord;  in vec4 diffuse;
///     uniform sampler2D texture0;  // the sprite's; texture1 to texture7 come from Device::setTexture
///     out vec4 fragColor;
///     out vec4 fragColor2;         // what Blend::SrcColor2 and Blend::InvSrcColor2 read
class Shader {
public:
    /// An empty handle.
    Shader() = default;
    explicit operator bool() const { return resource_ != nullptr; }

    /// Sets a uniform for what is flushed from now on. Throws when the shader uses none of that name and type.
    void set(std::string_view uniform, int value);
    void set(std::string_view uniform, float value);
    void set(std::string_view uniform, const glm::vec2& value);
    void set(std::string_view uniform, const glm::vec3& value);
    void set(std::string_view uniform, const glm::vec4& value);
    void set(std::string_view uniform, const glm::mat4& value);

    friend bool operator==(const Shader&, const Shader&) = default;

private:
    friend struct detail::Access;
    std::shared_ptr<detail::ShaderResource> resource_;
};

}  // namespace sprite9
