#include "kit/map/map_look.hpp"

#include <algorithm>

#include <glm/common.hpp>

#include <sprite9/device.hpp>

#include "image/operations.hpp"
#include "kit/packer.hpp"
#include "support/rects.hpp"

namespace sprite9::kit {
namespace {

/// Linear filtering needs one texel. The second is for anisotropic filtering.
constexpr int kTileExtrusion = 2;

Image loadLinkedImage(const ImageLink& link) {
    Image loaded = onBehalfOf(*link.source, [&, file = link.source->asPath()] { return Image::load(file); });
    if (link.colorKey) image::applyColorKey(loaded, *link.colorKey);
    return loaded;
}

/// Gathers the tiles of all tilesets, so that they share as few textures as can be.
class TileCutter {
public:
    void cut(TilesetFile& file, MapLook::Tileset& tileset) {
        tileset.firstId = file.firstId;
        tileset.objectAnchor = file.objectAnchor;
        if (file.sheet.source != nullptr) return cutSheet(file, tileset);
        for (auto& [number, entry] : file.entries) {
            if (entry.image.source == nullptr) continue;
            const Image& picture = imageOf(entry.image);
            const Node& node = *entry.node;
            const Rect area{node.intOr("x", 0), node.intOr("y", 0), node.intOr("width", picture.size().width),
                            node.intOr("height", picture.size().height)};
            if (area.empty() || !support::fitsIn(area, picture.size())) {
                node.fail("the tile, " + support::toString(area) + ", is outside its image of " +
                          support::toString(picture.size()));
            }
            add({&picture, area}, tileset.collection[number] = std::move(entry.info), file);
        }
    }

    void pack(Device& device, const std::string& name) const {
        int side = PackDesc().maxSide;
        for (const Cutout& cutout : cutouts_) {
            side = std::max(side, std::max(cutout.area.width, cutout.area.height) + 2 * kTileExtrusion);
        }
        side = std::min(side, device.caps().maxTextureSize);
        const std::vector<Frame> frames = packFrames(device, cutouts_, {kTileExtrusion, side}, name);
        for (std::size_t i = 0; i < frames.size(); ++i) {
            Frame& frame = tiles_[i]->frame;
            frame.texture = frames[i].texture;
            frame.source = frames[i].source;
        }
    }

private:
    const Image& imageOf(const ImageLink& link) {
        const std::pair key(link.source->asPath(), link.colorKey.value_or(Color::transparent()).toArgb());
        const auto known = images_.find(key);
        return known != images_.end() ? known->second : images_[key] = loadLinkedImage(link);
    }

    void cutSheet(TilesetFile& file, MapLook::Tileset& tileset) {
        const Image& sheet = imageOf(file.sheet);
        const Size step{file.tileSize.width + file.spacing, file.tileSize.height + file.spacing};
        const int columns = std::max(sheet.size().width - file.margin + file.spacing, 0) / step.width;
        const int count = columns * (std::max(sheet.size().height - file.margin + file.spacing, 0) / step.height);
        if (cutouts_.size() + static_cast<std::size_t>(count) > kMaxTiles) {
            file.node->fail("the tilesets have more than " + std::to_string(kMaxTiles) + " tiles",
                            ErrorCode::LimitExceeded);
        }
        // Ids count along the rows, so in an image of another width they would all mean other tiles.
        if (const int saved = file.node->intOr("columns", 0); saved > 0 && saved != columns) {
            file.node->get("columns").fail("the tileset has " + std::to_string(saved) + " columns, but its image of " +
                                           support::toString(sheet.size()) + " has " + std::to_string(columns) +
                                           "; open and save the map in Tiled");
        }
        tileset.sheet.resize(static_cast<std::size_t>(count));
        for (int number = 0; number < count; ++number) {
            TileInfo& tile = tileset.sheet[static_cast<std::size_t>(number)];
            if (const auto entry = file.entries.find(number); entry != file.entries.end())
                tile = std::move(entry->second.info);
            const Rect area{file.margin + number % columns * step.width, file.margin + number / columns * step.height,
                            file.tileSize.width, file.tileSize.height};
            add({&sheet, area}, tile, file);
        }
    }

    void add(const Cutout& cutout, TileInfo& tile, const TilesetFile& file) {
        tile.frame.size = cutout.area.size();
        tile.frame.pivot = glm::vec2(0, cutout.area.height) - file.offset;
        cutouts_.push_back(cutout);
        tiles_.push_back(&tile);
    }

    std::map<std::pair<std::filesystem::path, std::uint32_t>, Image> images_;
    std::vector<Cutout> cutouts_;
    std::vector<TileInfo*> tiles_;
};

void linkAnimations(const TilesetFile& file, MapLook::Tileset& tileset) {
    for (const auto& [number, entry] : file.entries) {
        if (tileset.find(number) == nullptr) continue;
        TileInfo& tile =
            tileset.sheet.empty() ? tileset.collection[number] : tileset.sheet[static_cast<std::size_t>(number)];
        for (const TilesetFile::Step& step : entry.animation) {
            const TileInfo* shown = tileset.find(step.tile);
            if (shown == nullptr)
                step.node->fail("the tileset has no tile " + std::to_string(step.tile) + " to animate with");
            tile.animation.frames.push_back(shown->frame);
            tile.animation.frames.back().seconds = step.seconds;
        }
    }
}

void widenReach(MapLook& look, const Frame& frame) {
    // A tile may be transposed, so its longer side counts both ways.
    const auto side = static_cast<float>(std::max(frame.size.width, frame.size.height));
    const glm::vec2 corner = glm::vec2(0, frame.size.height) - frame.pivot;
    look.reachFirst = glm::min(look.reachFirst, corner - glm::vec2(0, side));
    look.reachLast = glm::max(look.reachLast, corner + glm::vec2(side, 0));
}

[[noreturn]] void failUnknownTile(const LayerFile& file, Tile tile, const std::string& user) {
    file.node->fail(user + " of the layer '" + file.layer.name + "' has the tile " + std::to_string(tile.id) +
                    ", which is in no tileset");
}

void completeLayer(Device& device, const MapLook& look, LayerFile& file) {
    MapLayer& layer = file.layer;
    int at = 0;
    for (const Tile tile : layer.tiles) {
        if (tile && look.find(tile.id) == nullptr) {
            failUnknownTile(file, tile,
                            "cell " + std::to_string(layer.cells.x + at % layer.cells.width) + "," +
                                std::to_string(layer.cells.y + at / layer.cells.width));
        }
        ++at;
    }
    for (MapObject& object : layer.objects) {
        if (!object.tile) continue;
        const TileInfo* tile = look.find(object.tile.id);
        if (tile == nullptr) failUnknownTile(file, object.tile, "object " + std::to_string(object.id));
        object.anchor = look.tilesetOf(object.tile.id)->objectAnchor;
        if (object.size.x == 0) object.size.x = static_cast<float>(tile->frame.size.width);
        if (object.size.y == 0) object.size.y = static_cast<float>(tile->frame.size.height);
        if (object.type.empty()) object.type = tile->type;
        object.properties.values.insert(tile->properties.values.begin(), tile->properties.values.end());
    }
    if (file.image.source != nullptr) {
        const Image picture = loadLinkedImage(file.image);
        layer.image =
            onBehalfOf(*file.image.source, [&] { return device.createTexture(picture, {.name = layer.name}); });
    }
}

}  // namespace

const TileInfo* MapLook::Tileset::find(int number) const {
    if (static_cast<std::size_t>(number) < sheet.size()) return &sheet[static_cast<std::size_t>(number)];
    const auto found = collection.find(number);
    return found != collection.end() ? &found->second : nullptr;
}

const MapLook::Tileset* MapLook::tilesetOf(std::uint32_t id) const {
    const auto after =
        std::upper_bound(tilesets.begin(), tilesets.end(), id,
                         [](std::uint32_t wanted, const Tileset& each) { return wanted < each.firstId; });
    return after == tilesets.begin() ? nullptr : &*std::prev(after);
}

const TileInfo* MapLook::find(std::uint32_t id) const {
    const Tileset* tileset = tilesetOf(id);
    return tileset != nullptr ? tileset->find(static_cast<int>(id - tileset->firstId)) : nullptr;
}

MapLook loadMapLook(Device& device, MapFile& file) {
    MapLook look{
        .name = file.name, .header = file.header, .tilesets = std::vector<MapLook::Tileset>(file.tilesets.size())};
    TileCutter cutter;
    for (std::size_t i = 0; i < file.tilesets.size(); ++i) cutter.cut(file.tilesets[i], look.tilesets[i]);
    cutter.pack(device, "'" + file.name + "'");
    for (std::size_t i = 0; i < file.tilesets.size(); ++i) {
        MapLook::Tileset& tileset = look.tilesets[i];
        linkAnimations(file.tilesets[i], tileset);
        if (!tileset.sheet.empty()) widenReach(look, tileset.sheet.front().frame);
        for (const auto& numbered : tileset.collection) widenReach(look, numbered.second.frame);
    }
    for (LayerFile& layer : file.layers) completeLayer(device, look, layer);
    return look;
}

}  // namespace sprite9::kit
