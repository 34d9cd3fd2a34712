// How a sprite's texels fall on pixels, which tells how much filtering it needs.
#pragma once

#include <glm/mat4x4.hpp>

#include "support/lanes.hpp"
#include "transform/quad.hpp"

namespace sprite9::transform {

/// Whether a transform to pixels takes whole numbers to whole numbers at scale 1, all over the viewport.
bool keepsPixelGrid(const glm::mat4& toPixels, Rect viewport);

/// Whether each texel covers one cell of the unit grid. On the pixel grid, all filters then give the same picture.
inline bool liesOnGrid(const Quad& quad) {
    using support::Float4;
    // A float of this size has no fraction, so adding it and taking it away rounds.
    constexpr float kRounder = 0x1.8p23F;
    const Float4 origin = support::loadLanes(&quad.origin);
    const Float4 right = support::loadLanes(&quad.right);
    const Float4 down = support::loadLanes(&quad.down);
    const Float4 source = support::loadLanes(&quad.source);

    const Float4 corner{origin[0], origin[1], origin[0], origin[1]};
    const Float4 edges{right[0], right[1], down[0], down[1]};
    const Float4 plainEdges = Float4{source[2], source[2], source[3], source[3]} * Float4{1, 0, 0, 1};
    return !support::anyLane(((corner + kRounder) - kRounder != corner) |
                             (support::absLanes(edges) != support::absLanes(plainEdges)));
}

/// Whether the sprite is minified, and more in one direction than in another: the one case that anisotropic
/// filtering improves.
bool isSqueezed(const Quad& quad, const glm::mat4& toPixels);

}  // namespace sprite9::transform
