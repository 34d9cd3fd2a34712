#include "transform/footprint.hpp"

#include <cmath>
#include <limits>

#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/matrix.hpp>

namespace sprite9::transform {

bool keepsGrid(const glm::mat4& toPixels, Rect viewport, glm::vec2 density) {
    // GPUs snap corners to 1/256 of a pixel, so less than half of that cannot be seen.
    constexpr float kUnseen = 1.0F / 1024;
    const glm::mat4& m = toPixels;
    if (m[0].w != 0 || m[1].w != 0 || m[2].w != 0 || m[3].w != 1) return false;
    if (m[0].y != 0 || m[1].x != 0 || m[2].x != 0 || m[2].y != 0) return false;
    const auto keepsAxis = [](float scale, float wanted, float offset, int extent) {
        const float drift =
            std::abs(std::abs(scale) / std::round(wanted) - 1) * (static_cast<float>(extent) + std::abs(offset));
        return drift + std::abs(offset - std::round(offset)) < kUnseen;
    };
    return keepsAxis(m[0].x, density.x, m[3].x, viewport.width) &&
           keepsAxis(m[1].y, density.y, m[3].y, viewport.height);
}

bool liesOnGrid(const Quad& quad) {
    const auto isWhole = [](glm::vec2 v) { return v == glm::floor(v); };
    return quad.right.y == 0 && quad.down.x == 0 && std::abs(quad.right.x) == std::abs(quad.source.z) &&
           std::abs(quad.down.y) == std::abs(quad.source.w) && isWhole(quad.origin) && isWhole(quad.source) &&
           isWhole({quad.source.z, quad.source.w});
}

Bounds boundsInView(const glm::mat4& toPixels, Rect viewport) {
    const glm::mat4& m = toPixels;
    const glm::dmat2 linear{glm::mat2(m)};
    const bool isFlat = m[0].w == 0 && m[1].w == 0 && m[2].w == 0 && m[3].w == 1 && m[2].x == 0 && m[2].y == 0;
    if (!isFlat || !std::isnormal(glm::determinant(linear))) return Bounds::everywhere();

    // The margin is for outlines and points, and for the rounding of floats, which grows with the camera's distance.
    const glm::dvec2 offset(m[3]);
    const glm::dvec2 half = glm::dvec2(viewport.width, viewport.height) / 2.0;
    const glm::dvec2 reach = half + 2.0 + glm::abs(offset) * 0x1p-20;
    const glm::dmat2 back = glm::inverse(linear);
    const glm::dvec2 center = back * (glm::dvec2(viewport.x, viewport.y) + half - offset);
    const glm::dvec2 extent = glm::abs(back[0]) * reach.x + glm::abs(back[1]) * reach.y;
    constexpr double kLargest = std::numeric_limits<float>::max();
    return {glm::clamp(center - extent, -kLargest, kLargest), glm::clamp(center + extent, -kLargest, kLargest)};
}

bool isSqueezed(const Quad& quad, const glm::mat4& toPixels) {
    constexpr float kSlack = 0.01F;
    const glm::vec4 origin = toPixels * glm::vec4(quad.origin, 1);
    const glm::vec4 right = toPixels * glm::vec4(quad.right, 0);
    const glm::vec4 down = toPixels * glm::vec4(quad.down, 0);
    if (std::abs(right.w) + std::abs(down.w) > kSlack * std::abs(origin.w)) return true;  // It recedes in perspective.

    // A round texel lands as an ellipse. These are its squared half-axes, in pixels.
    const glm::vec2 u = glm::vec2(right) / (origin.w * quad.source.z);
    const glm::vec2 v = glm::vec2(down) / (origin.w * quad.source.w);
    const float mean = (glm::dot(u, u) + glm::dot(v, v)) / 2;
    const float spread = glm::length(glm::vec2(glm::dot(u, u) - mean, glm::dot(u, v)));
    const float shortest = mean - spread;
    return shortest < 1 - kSlack && spread > kSlack * mean;
}

}  // namespace sprite9::transform
