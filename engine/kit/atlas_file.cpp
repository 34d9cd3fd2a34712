#include "kit/atlas_file.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "kit/vectors.hpp"

namespace sprite9::kit {
namespace {

Size readAtlasSize(const Node& node) { return {node.get("w").asInt(0), node.get("h").asInt(0)}; }
Point readAtlasPoint(const Node& node) { return {node.get("x").asInt(), node.get("y").asInt()}; }
glm::vec2 readAtlasVector(const Node& node) { return {node.get("x").asNumber(), node.get("y").asNumber()}; }

Frame readAtlasFrame(const Node& node) {
    if (const Node* mesh = node.find("triangles")) {
        mesh->fail("polygon packing is not supported; export with rectangles", ErrorCode::Unsupported);
    }
    // The size is given as the picture stands, even where it lies turned.
    const Point corner = readAtlasPoint(node.get("frame"));
    const Size kept = readAtlasSize(node.get("frame"));
    Frame frame{.source = {corner.x, corner.y, kept.width, kept.height}, .size = kept};
    frame.rotated = node.flagOr("rotated", false);
    if (frame.rotated) std::swap(frame.source.width, frame.source.height);
    if (const Node* trim = node.find("spriteSourceSize")) frame.offset = readAtlasPoint(*trim);
    if (const Node* size = node.find("sourceSize")) frame.size = readAtlasSize(*size);
    // Aseprite's inner padding makes what is stored larger than the picture.
    frame.size = {std::max(frame.size.width, frame.offset.x + kept.width),
                  std::max(frame.size.height, frame.offset.y + kept.height)};
    for (const char* name : {"anchor", "pivot"}) {
        if (const Node* pivot = node.find(name)) {
            frame.pivot = readAtlasVector(*pivot) * vectorOf(frame.size);
        }
    }
    frame.seconds = node.numberOr("duration", 100) / 1000;
    if (frame.seconds < 0) node.get("duration").fail("'duration' must not be negative");
    return frame;
}

void readAtlasFrames(const Node& frames, const Node* image, AtlasFile& atlas) {
    const bool isHash = frames.kind == Node::Kind::Record;
    if (!isHash && (frames.kind != Node::Kind::List || !frames.numbers.empty())) {
        frames.fail("'frames' must be a hash or an array of objects");
    }
    for (const Node& node : frames.children) {
        const std::string name = isHash ? node.key : node.textOr("filename", std::to_string(atlas.entries.size()));
        atlas.entries.push_back({name, readAtlasFrame(node), atlas.images.size(), &node});
    }
    atlas.images.push_back(image);
}

/// Aseprite counts each way of a ping-pong as one repeat.
std::vector<std::size_t> writtenOut(std::vector<std::size_t> pass, int repeats, Playback playback) {
    const bool pingPong = playback == Playback::PingPong;
    std::vector<std::size_t> all = pass;
    for (int done = 1; done < repeats; ++done) {
        if (pingPong) std::reverse(pass.begin(), pass.end());
        all.insert(all.end(), pass.begin() + (pingPong && pass.size() > 1 ? 1 : 0), pass.end());
    }
    return all;
}

void readAsepriteTags(const Node& meta, AtlasFile& atlas) {
    std::size_t total = 0;
    for (const Node* node : meta.items("frameTags")) {
        const int lastEntry = static_cast<int>(atlas.entries.size()) - 1;
        const int from = node->get("from").asInt(0, lastEntry);
        const auto count = static_cast<std::size_t>(node->get("to").asInt(from, lastEntry) - from) + 1;
        const int repeats = node->intOr("repeat", 0, 0);
        total += count * static_cast<std::size_t>(std::max(repeats, 1));
        if (total > kMaxTagFrames) {
            node->fail("the tags play more than " + std::to_string(kMaxTagFrames) + " frames",
                       ErrorCode::LimitExceeded);
        }
        const std::string direction = node->textOr("direction", "forward");
        const bool pingPong = direction == "pingpong" || direction == "pingpong_reverse";
        if (!pingPong && direction != "forward" && direction != "reverse") {
            node->get("direction").fail("the direction '" + direction + "' is not supported", ErrorCode::Unsupported);
        }
        std::vector<std::size_t> pass(count);
        std::iota(pass.begin(), pass.end(), from);
        if (direction.ends_with("reverse")) std::reverse(pass.begin(), pass.end());
        const Playback endless = pingPong ? Playback::PingPong : Playback::Loop;
        atlas.tags.push_back({node->get("name").asText(), writtenOut(std::move(pass), repeats, endless),
                              repeats > 0 ? Playback::Once : endless});
    }
}

/// The first slice that has a pivot gives it to the frames. Each key holds from its frame on.
void readAsepritePivots(const Node& meta, AtlasFile& atlas) {
    for (const Node* slice : meta.items("slices")) {
        std::map<std::size_t, glm::vec2> pivots;
        for (const Node* key : slice->items("keys")) {
            if (const Node* pivot = key->find("pivot")) {
                pivots[key->intOr("frame", 0, 0)] = readAtlasVector(key->get("bounds")) + readAtlasVector(*pivot);
            }
        }
        if (pivots.empty()) continue;
        for (std::size_t i = pivots.begin()->first; i < atlas.entries.size(); ++i) {
            atlas.entries[i].frame.pivot = std::prev(pivots.upper_bound(i))->second;
        }
        return;
    }
}

/// TexturePacker's lists of frame names.
void readNamedAnimations(const Node& animations, AtlasFile& atlas) {
    if (animations.kind != Node::Kind::Record) return;
    std::map<std::string_view, std::size_t> indices;
    for (std::size_t i = 0; i < atlas.entries.size(); ++i) indices.emplace(atlas.entries[i].name, i);
    for (const Node& list : animations.children) {
        if (list.kind != Node::Kind::List || list.children.empty() || !list.numbers.empty()) {
            list.fail("the animation '" + list.key + "' must be a list of frame names");
        }
        AtlasFile::Tag tag{.name = list.key, .entries = {}};
        for (const Node& name : list.children) {
            const auto found = indices.find(name.asText());
            if (found == indices.end()) name.fail("there is no frame '" + name.text + "'");
            tag.entries.push_back(found->second);
        }
        atlas.tags.push_back(std::move(tag));
    }
}

}  // namespace

AtlasFile readAtlasFile(const Node& root) {
    if (root.isXml()) root.fail("XML atlases are not supported; export as JSON", ErrorCode::Unsupported);
    AtlasFile atlas;
    const Node* meta = root.find("meta");
    for (const Node* page : root.items("textures")) readAtlasFrames(page->get("frames"), &page->get("image"), atlas);
    if (atlas.images.empty())
        readAtlasFrames(root.get("frames"), meta != nullptr ? meta->find("image") : nullptr, atlas);
    if (meta != nullptr) {
        readAsepriteTags(*meta, atlas);
        readAsepritePivots(*meta, atlas);
    }
    if (const Node* animations = root.find("animations")) readNamedAnimations(*animations, atlas);
    return atlas;
}

}  // namespace sprite9::kit
