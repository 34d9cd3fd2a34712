#pragma once

#include <variant>

#include <glm/mat4x4.hpp>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

namespace sprite9::gl {

/// What a uniform of a user's shader can be set to.
using UniformValue = std::variant<int, float, glm::vec2, glm::vec3, glm::vec4, glm::mat4>;

}  // namespace sprite9::gl
