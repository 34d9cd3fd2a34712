// How a sprite's texels fall on pixels, which tells how much filtering it needs.
#pragma once

#include <glm/mat4x4.hpp>

#include "support/lanes.hpp"
#include "transform/quad.hpp"

namespace sprite9::transform {

/// Whether a transform to pixels takes each cell of the unit grid to `density` whole pixels, all over the viewport.
bool keepsGrid(const glm::mat4& toPixels, Rect viewport, glm::vec2 density = glm::vec2(1));

/// Some lane is set unless each texel covers one cell of the unit grid. A loop can gather these and test once.
inline support::Mask4 offGrid(const Quad& quad) {
    using support::Float4;
    // A float of this size has no fraction, so adding it and taking it away rounds.
    constexpr float kRounder = 0x1.8p23F;
    const Float4 origin = support::loadLanes(&quad.origin);
    const Float4 right = support::loadLanes(&quad.right);
    const Float4 down = support::loadLanes(&quad.down);
    const Float4 source = support::loadLanes(&quad.source);

    const Float4 corner = support::pickLanes<0, 1, 0, 1>(origin, origin);
    const Float4 edges = support::pickLanes<0, 1, 4, 5>(right, down);
    const Float4 plainEdges = support::pickLanes<2, 2, 3, 3>(source, source) * Float4{1, 0, 0, 1};
    return ((corner + kRounder) - kRounder != corner) | (support::absLanes(edges) != support::absLanes(plainEdges));
}

/// On the pixel grid, all filters then give the same picture.
inline bool liesOnGrid(const Quad& quad) { return !support::anyLane(offGrid(quad)); }

/// Whether the sprite is minified, and more in one direction than in another: the one case that anisotropic
/// filtering improves.
bool isSqueezed(const Quad& quad, const glm::mat4& toPixels);

}  // namespace sprite9::transform
