#include "transform/world_view.hpp"

#include <glm/gtc/matrix_access.hpp>
#include <glm/matrix.hpp>

namespace sprite9::transform {

WorldView::WorldView(const glm::mat4& world, const glm::mat4& view, Handedness handedness) {
    const glm::mat4 worldView = view * world;
    toView_ = glm::mat3(worldView);
    depthRow_ = handedness == Handedness::Left ? glm::row(worldView, 2) : -glm::row(worldView, 2);
}

void WorldView::faceCamera(std::span<Quad> quads, std::span<const glm::vec3> pivots) const {
    // The camera's axes as the sprites see them. Unit length undoes the rotation but leaves the world's scale.
    glm::mat3 cameraAxes = glm::inverse(toView_);
    for (int axis = 0; axis < 3; ++axis) cameraAxes[axis] = glm::normalize(cameraAxes[axis]);

    for (std::size_t i = 0; i < quads.size(); ++i) {
        Quad& quad = quads[i];
        quad.origin = pivots[i] + cameraAxes * (quad.origin - pivots[i]);
        quad.right = cameraAxes * quad.right;
        quad.down = cameraAxes * quad.down;
    }
}

}  // namespace sprite9::transform
