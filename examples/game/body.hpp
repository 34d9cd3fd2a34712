// Boxes that move through the level's tiles.
#pragma once

#include <sprite9/tile_map.hpp>

namespace emberwick {

struct Body {
    glm::vec2 feet{0};
    glm::vec2 size{0};
    glm::vec2 feetBefore = feet;  ///< One step ago, to draw between steps.
    glm::vec2 velocity{0};
    float facing = 1;
    bool grounded = false;

    sprite9::Box box() const { return {feet - glm::vec2(size.x / 2, size.y), size}; }
};

/// The class that the tileset gives to the tile at a point: "solid", "plank", "thorns" or nothing.
std::string_view groundAt(const sprite9::TileMap& map, glm::vec2 point);

/// Stops at what is solid, and at planks from above. No body may be larger, or move further, than a tile.
void move(Body& body, const sprite9::TileMap& map, float seconds);

}  // namespace emberwick
