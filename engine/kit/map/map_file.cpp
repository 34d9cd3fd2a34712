#include "kit/map/map_file.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "kit/map/tile_data.hpp"

namespace sprite9::kit {
namespace {

/// XML says what a file is by its root, and JSON by "type", which old files lack.
void checkFileKind(const Node& root, const std::string& wanted) {
    const std::string kind = root.isXml() ? root.key : root.textOr("type", wanted);
    if (kind != wanted) root.fail("this should be a Tiled " + wanted + ", but is a '" + kind + "'");
}

Size readTileSize(const Node& node) {
    constexpr int kMaxTileSide = 32768;
    return {node.get("tilewidth").asInt(1, kMaxTileSide), node.get("tileheight").asInt(1, kMaxTileSide)};
}

glm::vec2 readObjectAnchor(const Node& tileset) {
    // After the first, these are the rows of a grid of three by three.
    constexpr std::array<std::string_view, 10> kNames{
        "unspecified", "topleft", "top", "topright", "left", "center", "right", "bottomleft", "bottom", "bottomright"};
    const std::size_t choice = readChoice(tileset, "objectalignment", kNames);
    if (choice == 0) return {0, 1};
    return glm::vec2((choice - 1) % 3, (choice - 1) / 3) / 2.0F;
}

TilesetFile::Entry readTileEntry(const Node& node) {
    TilesetFile::Entry entry{
        .info = {.type = readClass(node)}, .image = readImageLink(node), .animation = {}, .node = &node};
    readProperties(node, entry.info.properties);
    if (const Node* group = node.find("objectgroup")) {
        for (const Node* shape : group->items("objects", "object")) entry.info.shapes.push_back(readObject(*shape));
    }
    if (const Node* animation = node.find("animation")) {
        for (const Node* step : (node.isXml() ? *animation : node).items("animation", "frame")) {
            const auto milliseconds = static_cast<float>(step->get("duration").asInt(0));
            entry.animation.push_back({step->get("tileid").asInt(0), milliseconds / 1000, step});
        }
    }
    return entry;
}

TilesetFile readTileset(const Node& node) {
    requireValue(node, "tilerendersize", "tile");
    TilesetFile tileset;
    tileset.node = &node;
    tileset.sheet = readImageLink(node);
    if (tileset.sheet.source != nullptr) tileset.tileSize = readTileSize(node);
    tileset.margin = node.intOr("margin", 0, 0);
    tileset.spacing = node.intOr("spacing", 0, 0);
    if (const Node* offset = node.find("tileoffset")) tileset.offset = {offset->intOr("x", 0), offset->intOr("y", 0)};
    tileset.objectAnchor = readObjectAnchor(node);
    const Node* tiles = node.find("tiles");
    if (node.find("tileproperties") != nullptr ||
        (!node.isXml() && tiles != nullptr && tiles->kind == Node::Kind::Record)) {
        node.fail("JSON tilesets from before Tiled 1.2 are not supported; save it again", ErrorCode::Unsupported);
    }
    for (const Node* tile : node.items("tiles", "tile"))
        tileset.entries[tile->get("id").asInt(0)] = readTileEntry(*tile);
    return tileset;
}

Color tintedBy(Color a, Color b, float opacity) {
    const auto times = [](double x, double y) { return static_cast<std::uint8_t>(std::lround(x * y / 255)); };
    return {times(a.r, b.r), times(a.g, b.g), times(a.b, b.b), times(a.a * std::clamp(opacity, 0.0F, 1.0F), b.a)};
}

/// What every kind of layer has, combined with its group's.
MapLayer readLayerLook(const Node& node, const MapLayer& group) {
    requireValue(node, "mode", "normal");
    MapLayer layer{
        .name = node.textOr("name"),
        .type = node.textOr("class"),
        .visible = node.flagOr("visible", true) && group.visible,
        .tint = tintedBy(group.tint, readColor(node, "tintcolor", Color::white()), node.numberOr("opacity", 1)),
        .offset = group.offset + glm::vec2(node.numberOr("offsetx", 0), node.numberOr("offsety", 0)),
        .parallax = group.parallax * glm::vec2(node.numberOr("parallaxx", 1), node.numberOr("parallaxy", 1)),
        .properties = group.properties};
    readProperties(node, layer.properties);
    return layer;
}

class MapReader {
public:
    explicit MapReader(const ReadFile& read) : read_(read) {}

    MapFile readMap(const std::filesystem::path& file) && {
        const Node& root = open(file, read_(file), "map");
        map_.name = file.string();
        readHeader(root);
        for (const Node* node : root.items("tilesets", "tileset")) {
            const Node* link = node->find("source");
            TilesetFile tileset = readTileset(link != nullptr ? follow(*link, "tileset") : *node);
            const auto least = static_cast<int>(map_.tilesets.empty() ? 1 : map_.tilesets.back().firstId);
            tileset.firstId = static_cast<std::uint32_t>(node->get("firstgid").asInt(least));
            map_.tilesets.push_back(std::move(tileset));
        }
        readLayers(root, {});
        if (infinite_) {
            Rect used;
            for (const LayerFile& each : map_.layers) used = boundsOfBoth(used, each.layer.cells);
            if (!used.empty()) map_.header.cells = used;
        }
        return std::move(map_);
    }

private:
    static std::filesystem::path identityOf(const std::filesystem::path& file) { return file.lexically_normal(); }

    const Node& open(const std::filesystem::path& file, std::span<const std::byte> bytes, const std::string& kind) {
        const Node& root = map_.documents.emplace(identityOf(file), parseDocument(file, bytes)).first->second.root;
        checkFileKind(root, kind);
        return root;
    }

    /// The root of the file that `link` names. Each file is read once.
    const Node& follow(const Node& link, const std::string& kind) {
        const std::filesystem::path file = link.asPath();
        const auto known = map_.documents.find(identityOf(file));
        if (known == map_.documents.end()) return open(file, onBehalfOf(link, [&] { return read_(file); }), kind);
        checkFileKind(known->second.root, kind);
        return known->second.root;
    }

    void readHeader(const Node& root) {
        requireValue(root, "orientation", "orthogonal");
        MapHeader& header = map_.header;
        header.cells = {0, 0, root.get("width").asInt(0), root.get("height").asInt(0)};
        header.tileSize = readTileSize(root);
        constexpr std::array<std::string_view, 4> kOrders{"right-down", "right-up", "left-down", "left-up"};
        const std::string_view order = kOrders.at(readChoice(root, "renderorder", kOrders));
        header.leftwards = order.starts_with("left");
        header.upwards = order.ends_with("up");
        header.parallaxOrigin = {root.numberOr("parallaxoriginx", 0), root.numberOr("parallaxoriginy", 0)};
        header.background = readColor(root, "backgroundcolor", Color::transparent());
        readProperties(root, header.properties);
        infinite_ = root.flagOr("infinite", false);
    }

    void readLayers(const Node& parent, const MapLayer& group) {
        if (!parent.isXml()) {
            parent.get("layers");  // Fails when it is missing, which items lets pass.
            for (const Node* node : parent.items("layers")) readLayer(*node, node->get("type").asText(), group);
            return;
        }
        for (const Node& node : parent.children) {
            const bool isLayer =
                node.key == "layer" || node.key == "objectgroup" || node.key == "imagelayer" || node.key == "group";
            if (isLayer) readLayer(node, node.key == "layer" ? "tilelayer" : node.key, group);
        }
    }

    void readLayer(const Node& node, const std::string& kind, const MapLayer& group) {
        LayerFile file{readLayerLook(node, group), {}, &node};
        MapLayer& layer = file.layer;
        if (kind == "group") return readLayers(node, layer);
        if (kind == "tilelayer") {
            // An infinite map's layer that has no tiles has no chunks either.
            const bool blank = infinite_ && node.isXml() && node.get("data").find("chunk") == nullptr;
            if (!blank) readTiles(node, layer, budget_);
        } else if (kind == "objectgroup") {
            layer.kind = LayerKind::Objects;
            layer.sortByY = node.textOr("draworder") != "index";
            for (const Node* object : node.items("objects", "object")) {
                const Node* link = object->find("template");
                layer.objects.push_back(readObject(*object, link != nullptr ? readTemplate(*link) : MapObject{}));
            }
        } else if (kind == "imagelayer") {
            layer.kind = LayerKind::Image;
            layer.offset += glm::vec2(node.numberOr("x", 0), node.numberOr("y", 0));
            layer.repeatX = node.flagOr("repeatx", false);
            layer.repeatY = node.flagOr("repeaty", false);
            file.image = readImageLink(node);
        } else {
            node.fail("the layer type '" + kind + "' is not supported", ErrorCode::Unsupported);
        }
        map_.layers.push_back(std::move(file));
    }

    /// A template numbers its tile by its own tileset, which the map has under another first id.
    MapObject readTemplate(const Node& link) {
        const Node& root = follow(link, "template");
        MapObject object = readObject(root.get("object"));
        if (!object.tile) return object;
        const Node& own = root.get("tileset");
        const Node* tileset = &follow(own.get("source"), "tileset");
        const auto same = std::find_if(map_.tilesets.begin(), map_.tilesets.end(),
                                       [&](const TilesetFile& each) { return each.node == tileset; });
        if (same == map_.tilesets.end())
            link.fail("the map does not have the tileset of the template '" + link.text + "'");
        const int firstId = own.get("firstgid").asInt(1, static_cast<int>(object.tile.id));
        object.tile.id += same->firstId - static_cast<std::uint32_t>(firstId);
        return object;
    }

    const ReadFile& read_;
    MapFile map_;
    bool infinite_ = false;
    CellBudget budget_;
};

}  // namespace

MapFile readMapFile(const std::filesystem::path& file, const ReadFile& read) { return MapReader(read).readMap(file); }

}  // namespace sprite9::kit
