// The camera of Sprite::setWorldView: it gives each sprite a depth to sort by, and a direction to face.
#pragma once

#include <glm/geometric.hpp>
#include <glm/mat3x3.hpp>
#include <glm/mat4x4.hpp>

#include "transform/quad.hpp"

namespace sprite9::transform {

enum class Handedness {
    Left,   ///< The camera looks along +z.
    Right,  ///< The camera looks along -z.
};

class WorldView {
public:
    WorldView() = default;
    WorldView(const glm::mat4& world, const glm::mat4& view, Handedness handedness);

    /// How far in front of the camera a point lies, along the line of sight.
    float depthOf(glm::vec3 point) const { return glm::dot(glm::vec3(depthRow_), point) + depthRow_.w; }

    /// The camera's axes as the sprites see them. They have unit length, which leaves the world's scale as it is.
    glm::mat3 cameraAxes() const;

private:
    glm::mat3 toView_{1};
    glm::vec4 depthRow_{0, 0, 1, 0};
};

/// Turns a quad about its pivot, so that its x and y run along the camera's.
inline Quad faceCamera(Quad quad, glm::vec3 pivot, const glm::mat3& cameraAxes) {
    quad.origin = pivot + cameraAxes * (quad.origin - pivot);
    quad.right = cameraAxes * quad.right;
    quad.down = cameraAxes * quad.down;
    return quad;
}

}  // namespace sprite9::transform
