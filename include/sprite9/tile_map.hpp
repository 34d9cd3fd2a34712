#pragma once

#include <filesystem>
#include <memory>
#include <span>
#include <string_view>

#include <sprite9/map_layer.hpp>

namespace sprite9 {

class Device;
namespace kit {
class KeptTiles;
struct MapLook;
}  // namespace kit

/// An orthogonal map from the Tiled editor. One unit of the world is a pixel of the map.
/// A copy has layers of its own and shares the tilesets, so keep one to restart a level from.
class TileMap {
public:
    /// Reads TMX or JSON, with the tilesets, templates and images that it names.
    static TileMap load(Device& device, const std::filesystem::path& file);

    /// In cells.
    Size size() const;
    Size tileSize() const;
    /// The map in the world. For an infinite map, the part that has tiles.
    Box bounds() const;
    /// Transparent when the map has none.
    Color background() const;
    const Properties& properties() const;

    /// From the back to the front.
    std::span<MapLayer> layers() { return layers_; }
    std::span<const MapLayer> layers() const { return layers_; }
    /// The first of that name. Throws when there is none.
    MapLayer& layer(std::string_view name);
    const MapLayer& layer(std::string_view name) const;

    Point cellAt(glm::vec2 world) const;
    /// Blank for an empty cell.
    const TileInfo& info(Tile tile) const;

    /// Draws the visible layers' tiles, tile objects and images, as they are `seconds` into their animations.
    /// It works out what is on the screen, and the parallax, from the sprite's transform.
    void draw(Sprite& sprite, double seconds = 0) const;
    /// One layer, visible or not, so that sprites can go between layers.
    void draw(Sprite& sprite, const MapLayer& layer, double seconds = 0) const;

private:
    TileMap() = default;
    const kit::MapLook& look() const;

    std::shared_ptr<const kit::MapLook> look_;
    std::vector<MapLayer> layers_;
    mutable std::vector<std::shared_ptr<kit::KeptTiles>> kept_;  // One for each layer, and one for any other.
};

}  // namespace sprite9
