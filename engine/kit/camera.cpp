#include <sprite9/camera.hpp>

#include <cmath>

#include <glm/common.hpp>

#include "kit/vectors.hpp"

namespace sprite9 {
namespace {

glm::vec2 turned(glm::vec2 v, float angle) {
    const float cosine = std::cos(angle);
    const float sine = std::sin(angle);
    return {v.x * cosine - v.y * sine, v.x * sine + v.y * cosine};
}

glm::vec2 middleOf(Size screen) { return kit::vectorOf(screen) / 2.0F; }

glm::vec2 halfExtentOf(const Camera& camera) {
    const glm::vec2 half = middleOf(camera.screen) / camera.zoom;
    return glm::max(glm::abs(turned(half, camera.rotation)), glm::abs(turned({half.x, -half.y}, camera.rotation)));
}

}  // namespace

glm::mat4 Camera::transform() const {
    return {{turned({zoom, 0}, -rotation), 0, 0},
            {turned({0, zoom}, -rotation), 0, 0},
            {0, 0, 1, 0},
            {toScreen({0, 0}), 0, 1}};
}

glm::vec2 Camera::toScreen(glm::vec2 world) const {
    return turned(world - center, -rotation) * zoom + middleOf(screen);
}
glm::vec2 Camera::toWorld(glm::vec2 pixel) const { return turned(pixel - middleOf(screen), rotation) / zoom + center; }

Box Camera::visible() const {
    const glm::vec2 half = halfExtentOf(*this);
    return {center - half, 2.0F * half};
}

void Camera::follow(glm::vec2 target, float seconds, const FollowDesc& desc) {
    const glm::vec2 goal = glm::clamp(center, target - desc.slack, target + desc.slack);
    center = desc.halfLife > 0 ? goal + (center - goal) * std::exp2(-seconds / desc.halfLife) : goal;
}

void Camera::keepInside(const Box& bounds) {
    const glm::vec2 play = glm::max(bounds.size / 2.0F - halfExtentOf(*this), 0.0F);
    center = glm::clamp(center, bounds.center() - play, bounds.center() + play);
}

}  // namespace sprite9
