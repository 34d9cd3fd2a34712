#include "transform/clip_space.hpp"

#include <algorithm>

namespace sprite9::transform {
namespace {

// The products are formed in double, so that a whole pixel stays whole to within a float's last bit.
glm::dmat4 scaleThenMove(glm::dvec3 scale, glm::dvec3 offset) {
    return {{scale.x, 0, 0, 0}, {0, scale.y, 0, 0}, {0, 0, scale.z, 0}, {offset, 1}};
}

glm::dvec2 sizeOf(Rect viewport) { return {std::max(viewport.width, 1), std::max(viewport.height, 1)}; }

}  // namespace

glm::mat4 objectToClip(const Transforms& transforms, Rect viewport) {
    const glm::dvec2 halfPixel = 1.0 / sizeOf(viewport);
    return {scaleThenMove({1, -1, 2}, {halfPixel, -1}) * glm::dmat4(transforms.projection) *
            glm::dmat4(transforms.view) * glm::dmat4(transforms.world)};
}

glm::mat4 screenToClip(Rect viewport) {
    const glm::dvec2 scale = 2.0 / sizeOf(viewport);
    return {scaleThenMove({scale, 2}, {-1.0 - glm::dvec2(viewport.x, viewport.y) * scale, -1})};
}

glm::mat4 toPixels(const glm::mat4& toClip, Rect viewport) {
    const glm::dvec2 half = sizeOf(viewport) / 2.0;
    return {scaleThenMove({half, 1}, {glm::dvec2(viewport.x, viewport.y) + half, 0}) * glm::dmat4(toClip)};
}

}  // namespace sprite9::transform
