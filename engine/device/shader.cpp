#include <sprite9/shader.hpp>

#include "device/device_core.hpp"

namespace sprite9 {
namespace {

void setUniform(const Shader& handle, std::string_view name, const gl::UniformValue& value) {
    const detail::ShaderResource& shader = detail::resourceOf(handle, "shader");
    detail::DeviceCore& device = *shader.device;
    gl::UserShader& uniforms = device.backend()->programs().shader(shader.id);
    if (!uniforms.differs(name, value)) return;
    if (device.planner().awaits(shader.id)) device.planner().submit(BatchEnd::UniformUpdate);
    uniforms.set(name, value);
}

}  // namespace

void Shader::set(std::string_view uniform, int value) { setUniform(*this, uniform, value); }
void Shader::set(std::string_view uniform, float value) { setUniform(*this, uniform, value); }
void Shader::set(std::string_view uniform, const glm::vec2& value) { setUniform(*this, uniform, value); }
void Shader::set(std::string_view uniform, const glm::vec3& value) { setUniform(*this, uniform, value); }
void Shader::set(std::string_view uniform, const glm::vec4& value) { setUniform(*this, uniform, value); }
void Shader::set(std::string_view uniform, const glm::mat4& value) { setUniform(*this, uniform, value); }

}  // namespace sprite9
