// What follows for sprites from a pipeline: which are out of sight, and how much filtering each needs.
#pragma once

#include <sprite9/optimizations.hpp>

#include "batch/layer.hpp"
#include "batch/plan.hpp"
#include "transform/footprint.hpp"

namespace sprite9::batch {

/// The part of the sprites' space that may show. The tests run once a sprite, so they work on four lanes at once.
class View {
public:
    explicit View(transform::Bounds bounds) : limits_{bounds.high.x, bounds.high.y, -bounds.low.x, -bounds.low.y} {}

    bool misses(const Record& plain) const {
        const support::Float4 origin = support::loadLanes(&plain.origin);
        return misses(origin, origin + support::highHalvesOf(plain.source));
    }

    bool misses(const Record& record, const Edges& edges) const {
        const support::Float4 right = support::loadLanes(&edges.right);
        const support::Float4 down = support::loadLanes(&edges.down);
        const support::Float4 center = support::loadLanes(&record.origin) + (right + down) * 0.5F;
        const support::Float4 reach = (support::absLanes(right) + support::absLanes(down)) * 0.5F;
        return misses(center - reach, center + reach);
    }

private:
    bool misses(support::Float4 low, support::Float4 high) const {
        return support::anyLane(support::pickLanes<0, 1, 4, 5>(low, -high) > limits_);
    }

    support::Float4 limits_;
};

class SpriteRules {
public:
    SpriteRules(const state::Pipeline& pipeline, Optimizations optimizations);

    const View& view() const { return view_; }
    /// Whether a sprite on the unit grid is on the pixel grid.
    bool keepsPixelGrid() const { return keepsPixelGrid_; }
    /// Whether a sprite on the unit grid shows single texels, so that filtering can be left out.
    bool keepsTexels() const { return keepsPixelGrid_ || enlargesGrid_; }

    Filtering filteringFor(const transform::Quad& quad, const TextureShape& texture) const;
    Filtering filteringFor(const Layer& layer) const;
    /// Whether the first gives the same answer for all of a texture's plain sprites, or for all of its others.
    bool filtersPlainAlike(const TextureShape& texture) const;
    bool filtersOthersAlike(const TextureShape& texture) const;

private:
    bool hasPerspective() const { return toPixels_[0].w != 0 || toPixels_[1].w != 0 || toPixels_[2].w != 0; }
    bool mayBeAnisotropic(const TextureShape& texture) const { return isAnisotropic_ && texture.levels > 1; }

    glm::mat4 toPixels_;
    View view_;
    bool keepsPixelGrid_ = false;
    bool enlargesGrid_ = false;  // Each unit covers a whole number of pixels, and more than one.
    bool isAnisotropic_ = false;
    bool samplesItsSource_ = false;
};

}  // namespace sprite9::batch
