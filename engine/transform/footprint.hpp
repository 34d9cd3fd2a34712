// How a sprite's texels fall on pixels, which tells how much filtering it needs.
#pragma once

#include <cmath>

#include <glm/mat4x4.hpp>

#include "transform/quad.hpp"

namespace sprite9::transform {

/// Whether a transform to pixels takes whole numbers to whole numbers at scale 1, all over the viewport.
bool keepsPixelGrid(const glm::mat4& toPixels, Rect viewport);

/// Whether each texel covers one cell of the unit grid. On the pixel grid, all filters then give the same picture.
inline bool liesOnGrid(const Quad& quad) {
    // A float of this size has no fraction, so adding it and taking it away rounds.
    constexpr float kRounder = 0x1.8p23F;
    const auto isWhole = [](float value) { return (value + kRounder) - kRounder == value; };
    return isWhole(quad.origin.x) && isWhole(quad.origin.y) && quad.right.y == 0 && quad.down.x == 0 &&
           std::abs(quad.right.x) == std::abs(quad.source.z) && std::abs(quad.down.y) == std::abs(quad.source.w);
}

/// Whether the sprite is minified, and more in one direction than in another: the one case that anisotropic
/// filtering improves.
bool isSqueezed(const Quad& quad, const glm::mat4& toPixels);

}  // namespace sprite9::transform
