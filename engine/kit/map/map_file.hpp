// Reads a Tiled map, as TMX or JSON, with its tilesets and templates. It opens no image and needs no device.
#pragma once

#include <map>

#include "kit/document/document.hpp"
#include "kit/map/map_values.hpp"

namespace sprite9::kit {

struct MapHeader {
    Rect cells{};
    Size tileSize{};
    bool leftwards = false;  ///< The order in which the cells are drawn.
    bool upwards = false;
    glm::vec2 parallaxOrigin{0};
    Color background = Color::transparent();
    Properties properties{};
};

struct TilesetFile {
    struct Step {
        int tile;
        float seconds;
        const Node* node;
    };
    /// A tile that the tileset has something to say about.
    struct Entry {
        TileInfo info;  ///< Without frames.
        ImageLink image;
        std::vector<Step> animation;
        const Node* node = nullptr;
    };

    const Node* node = nullptr;
    std::uint32_t firstId = 1;
    ImageLink sheet;  ///< None for a collection of images.
    Size tileSize;
    int margin = 0;
    int spacing = 0;
    glm::vec2 offset{0};
    glm::vec2 objectAnchor{0, 1};
    std::map<int, Entry> entries;
};

struct LayerFile {
    MapLayer layer;  ///< Without its image, and without what its objects take from their tiles.
    ImageLink image;
    const Node* node = nullptr;
};

struct MapFile {
    std::string name;
    std::map<std::filesystem::path, Document> documents;  ///< What the nodes point into.
    MapHeader header;
    std::vector<TilesetFile> tilesets;  ///< By rising first id.
    std::vector<LayerFile> layers;
};

MapFile readMapFile(const std::filesystem::path& file, const ReadFile& read);

}  // namespace sprite9::kit
