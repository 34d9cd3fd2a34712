#include "transform/world_view.hpp"

#include <glm/gtc/matrix_access.hpp>
#include <glm/matrix.hpp>

namespace sprite9::transform {

WorldView::WorldView(const glm::mat4& world, const glm::mat4& view, Handedness handedness) {
    const glm::mat4 worldView = view * world;
    toView_ = glm::mat3(worldView);
    depthRow_ = handedness == Handedness::Left ? glm::row(worldView, 2) : -glm::row(worldView, 2);
}

glm::mat3 WorldView::cameraAxes() const {
    glm::mat3 axes = glm::inverse(toView_);
    for (int axis = 0; axis < 3; ++axis) axes[axis] = glm::normalize(axes[axis]);
    return axes;
}

}  // namespace sprite9::transform
