#include <sprite9/tile_map.hpp>

#include <algorithm>
#include <cmath>

#include "kit/map/draw_layer.hpp"
#include "support/files.hpp"
#include "support/paths.hpp"
#include "support/rects.hpp"

namespace sprite9 {
namespace {

/// Past the end of `tiles` for a cell that is outside.
std::size_t indexOfCell(const MapLayer& layer, Point cell) {
    const std::int64_t x = std::int64_t{cell.x} - layer.cells.x;
    const std::int64_t y = std::int64_t{cell.y} - layer.cells.y;
    const bool inside = x >= 0 && y >= 0 && x < layer.cells.width && y < layer.cells.height;
    return inside ? static_cast<std::size_t>(y * layer.cells.width + x) : layer.tiles.size();
}

template <class Layers>
auto& layerNamed(Layers& layers, std::string_view name, const kit::MapLook& look) {
    std::string names;
    for (auto& layer : layers) {
        if (layer.name == name) return layer;
    }
    for (const MapLayer& layer : layers) names += (names.empty() ? ", only '" : ", '") + layer.name + "'";
    throw Error(ErrorCode::InvalidArgument, "'" + look.name + "' has no layer '" + std::string(name) + "'" + names);
}

}  // namespace

Tile MapLayer::at(Point cell) const {
    const std::size_t index = indexOfCell(*this, cell);
    return index < tiles.size() ? tiles[index] : Tile{};
}

void MapLayer::set(Point cell, Tile tile) {
    const std::size_t index = indexOfCell(*this, cell);
    if (index >= tiles.size()) {
        throw Error(ErrorCode::InvalidArgument, "cell " + std::to_string(cell.x) + "," + std::to_string(cell.y) +
                                                    " is outside the layer '" + name + "' of " +
                                                    support::toString(cells));
    }
    tiles[index] = tile;
}

TileMap TileMap::load(Device& device, const std::filesystem::path& file) {
    kit::MapFile read = kit::readMapFile(support::findFile(file.string()), support::readFile);
    TileMap map;
    map.look_ = std::make_shared<const kit::MapLook>(kit::loadMapLook(device, read));
    for (kit::LayerFile& each : read.layers) map.layers_.push_back(std::move(each.layer));
    return map;
}

const kit::MapLook& TileMap::look() const {
    if (!look_) throw Error(ErrorCode::InvalidCall, "the TileMap has been moved from");
    return *look_;
}

Size TileMap::size() const { return look().header.cells.size(); }
Size TileMap::tileSize() const { return look().header.tileSize; }
Color TileMap::background() const { return look().header.background; }
const Properties& TileMap::properties() const { return look().header.properties; }

Box TileMap::bounds() const {
    const Rect cells = look().header.cells;
    const glm::vec2 cell(tileSize().width, tileSize().height);
    return {glm::vec2(cells.x, cells.y) * cell, glm::vec2(cells.width, cells.height) * cell};
}

MapLayer& TileMap::layer(std::string_view name) { return layerNamed(layers_, name, look()); }
const MapLayer& TileMap::layer(std::string_view name) const { return layerNamed(layers_, name, look()); }

Point TileMap::cellAt(glm::vec2 world) const {
    const auto cellOf = [](double position, int side) {
        constexpr double kFar = 4.0 * kit::kMaxWholeNumber;
        const double cell = std::floor(position / side);
        return static_cast<int>(cell > -kFar ? std::min(cell, kFar) : -kFar);
    };
    return {cellOf(world.x, tileSize().width), cellOf(world.y, tileSize().height)};
}

const TileInfo& TileMap::info(Tile tile) const {
    static const TileInfo kBlank;
    const TileInfo* found = look().find(tile.id);
    return found != nullptr ? *found : kBlank;
}

void TileMap::draw(Sprite& sprite, double seconds) const {
    for (const MapLayer& each : layers_) {
        if (each.visible) draw(sprite, each, seconds);
    }
}

void TileMap::draw(Sprite& sprite, const MapLayer& layer, double seconds) const {
    kit::drawLayer(sprite, look(), layer, seconds);
}

}  // namespace sprite9
