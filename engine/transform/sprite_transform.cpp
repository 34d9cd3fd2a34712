#include "transform/sprite_transform.hpp"

namespace sprite9::transform {

glm::vec3 SpriteTransform::project(glm::vec3 point) const {
    const glm::vec4 moved = matrix_ * glm::vec4(point, 1);
    return glm::vec3(moved) / moved.w;
}

std::array<Quad, 2> SpriteTransform::project(const Quad& quad) const {
    const glm::vec3 topRight = project(quad.origin + quad.right);
    const glm::vec3 bottomLeft = project(quad.origin + quad.down);

    Quad upper = quad;
    upper.shape = QuadShape::Triangle;
    upper.origin = project(quad.origin);
    upper.right = topRight - upper.origin;
    upper.down = bottomLeft - upper.origin;

    Quad lower = upper;
    lower.origin = project(quad.origin + quad.right + quad.down);
    lower.right = bottomLeft - lower.origin;
    lower.down = topRight - lower.origin;
    flipSource(lower, Flip::Both);
    if (quad.shape == QuadShape::Triangle) lower.right = lower.down = glm::vec3(0);
    return {upper, lower};
}

}  // namespace sprite9::transform
