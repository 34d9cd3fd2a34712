// The tiles in and around the view, kept on the GPU for as long as they show the same.
//
// A MapLayer is plain values that a game may change at any time. So the cells are copied here and compared at each
// draw, which costs a small part of what drawing them does.
#pragma once

#include <sprite9/sprite_layer.hpp>

#include "kit/map/map_look.hpp"

namespace sprite9::kit {

class KeptTiles {
public:
    /// `visible` lies within the layer's cells.
    KeptTiles(const MapLook& look, const MapLayer& layer, Rect visible, double seconds);

    /// Whether drawing these would show what drawing the layer's visible cells would.
    bool matches(const MapLayer& layer, Rect visible, double seconds) const;
    Rect cells() const { return cells_; }
    /// As it was when these were kept.
    Tile at(Point cell) const {
        return tiles_[static_cast<std::size_t>(std::ptrdiff_t{cell.y - cells_.y} * cells_.width + (cell.x - cells_.x))];
    }

    /// The one texture that the tiles show. Empty when they are not worth keeping: a layer takes a draw call of its
    /// own, and has one texture.
    Texture texture;
    /// From the top left corner of `cells()`. Empty until they have matched once, so that what changes at each draw is
    /// never uploaded.
    SpriteLayer sprites;

private:
    struct Playing {
        const Animation* animation;
        const Frame* shown;
    };

    Rect cells_;
    Color tint_;
    std::vector<Tile> tiles_;
    std::vector<Playing> playing_;
};

}  // namespace sprite9::kit
