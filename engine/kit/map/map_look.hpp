// The part of a TileMap that never changes and that its copies share: the header, and the tiles on the GPU.
#pragma once

#include "kit/map/map_file.hpp"

namespace sprite9 {
class Device;
}

namespace sprite9::kit {

/// Of all of a map's tilesets together.
inline constexpr std::size_t kMaxTiles = 1 << 18;

struct MapLook {
    struct Tileset {
        std::uint32_t firstId = 1;
        glm::vec2 objectAnchor{0};
        std::vector<TileInfo> sheet;         ///< By number.
        std::map<int, TileInfo> collection;  ///< Its numbers may have gaps.

        const TileInfo* find(int number) const;
    };

    std::string name;
    MapHeader header;
    std::vector<Tileset> tilesets;
    /// How far from its cell's bottom left corner any tile reaches.
    glm::vec2 reachFirst{0};
    glm::vec2 reachLast{0};

    /// Both are null for an id that is in no tileset.
    const Tileset* tilesetOf(std::uint32_t id) const;
    const TileInfo* find(std::uint32_t id) const;
};

inline const Frame& frameAt(const TileInfo& tile, double seconds) {
    return tile.animation.frames.empty() ? tile.frame : tile.animation.at(seconds);
}

/// Loads the images, packs the tiles with extruded edges, and completes the layers of `file`.
MapLook loadMapLook(Device& device, MapFile& file);

}  // namespace sprite9::kit
