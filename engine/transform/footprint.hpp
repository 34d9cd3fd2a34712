// How a sprite's texels fall on pixels, which tells how much filtering it needs, and whether it shows at all.
#pragma once

#include <limits>

#include <glm/mat4x4.hpp>

#include "transform/quad.hpp"

namespace sprite9::transform {

/// Whether a transform to pixels takes each cell of the unit grid to `density` whole pixels, all over the viewport.
bool keepsGrid(const glm::mat4& toPixels, Rect viewport, glm::vec2 density = glm::vec2(1));

/// Whether each texel covers one cell of the unit grid. On the pixel grid, all filters then give the same picture.
bool liesOnGrid(const Quad& quad);

/// A box in x and y.
struct Bounds {
    glm::vec2 low;
    glm::vec2 high;

    static Bounds everywhere() {
        constexpr float kEndless = std::numeric_limits<float>::infinity();
        return {glm::vec2(-kEndless), glm::vec2(kEndless)};
    }
};

/// Whatever lies wholly outside this cannot touch the viewport. It is endless where that would depend on z.
Bounds boundsInView(const glm::mat4& toPixels, Rect viewport);

/// Whether the sprite is minified, and more in one direction than in another: the one case that anisotropic
/// filtering improves.
bool isSqueezed(const Quad& quad, const glm::mat4& toPixels);

}  // namespace sprite9::transform
