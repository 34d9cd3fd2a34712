#include <sprite9/tile_map.hpp>

#include <algorithm>
#include <cmath>

#include "kit/map/draw_layer.hpp"
#include "kit/vectors.hpp"
#include "support/files.hpp"
#include "support/paths.hpp"

namespace sprite9 {
namespace {

template <class Layers>
auto& layerNamed(Layers& layers, std::string_view name, const kit::MapLook& look) {
    for (auto& layer : layers) {
        if (layer.name == name) return layer;
    }
    std::string names;
    for (const MapLayer& layer : layers) names += (names.empty() ? ", only '" : ", '") + layer.name + "'";
    throw Error(ErrorCode::InvalidArgument, "'" + look.name + "' has no layer '" + std::string(name) + "'" + names);
}

}  // namespace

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
    const Box cells = kit::boxOf(look().header.cells);
    const glm::vec2 cell = kit::vectorOf(tileSize());
    return {cells.position * cell, cells.size * cell};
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
    const auto own =
        std::find_if(layers_.begin(), layers_.end(), [&](const MapLayer& each) { return &each == &layer; });
    kept_.resize(layers_.size() + 1);
    kit::drawLayer(sprite, look(), layer, seconds, kept_[static_cast<std::size_t>(own - layers_.begin())]);
}

}  // namespace sprite9
