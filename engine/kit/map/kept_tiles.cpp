#include "kit/map/kept_tiles.hpp"

#include <algorithm>

#include "support/rects.hpp"

namespace sprite9::kit {
namespace {

constexpr std::size_t kFewestTiles = 512;

/// With room for the view to move.
Rect widened(Rect visible) {
    const int margin = std::max(visible.width, visible.height) / 16 + 2;
    return {visible.x - margin, visible.y - margin, visible.width + 2 * margin, visible.height + 2 * margin};
}

}  // namespace

KeptTiles::KeptTiles(const MapLook& look, const MapLayer& layer, Rect visible, double seconds)
    : cells_(support::intersect(widened(visible), layer.cells)), tint_(layer.tint) {
    tiles_.reserve(static_cast<std::size_t>(cells_.width) * static_cast<std::size_t>(cells_.height));
    for (int y = 0; y < cells_.height; ++y) {
        for (int x = 0; x < cells_.width; ++x) tiles_.push_back(layer.at({cells_.x + x, cells_.y + y}));
    }

    std::size_t shown = 0;
    const Texture* only = nullptr;
    for (const Tile tile : tiles_) {
        const TileInfo* info = tile ? look.find(tile.id) : nullptr;
        if (info == nullptr) continue;
        const Frame& frame = frameAt(*info, seconds);
        if (shown++ == 0) only = &frame.texture;
        if (frame.texture != *only) return;
        const auto isListed = [&](Playing each) { return each.animation == &info->animation; };
        if (&frame != &info->frame && std::none_of(playing_.begin(), playing_.end(), isListed))
            playing_.push_back({&info->animation, &frame});
    }
    if (shown >= kFewestTiles) texture = *only;
}

bool KeptTiles::matches(const MapLayer& layer, Rect visible, double seconds) const {
    if (layer.tint != tint_ || support::intersect(visible, cells_) != visible) return false;
    const auto hasMovedOn = [&](Playing each) { return &each.animation->at(seconds) != each.shown; };
    if (std::any_of(playing_.begin(), playing_.end(), hasMovedOn)) return false;

    // Tiles outside the view cannot show, so a change there waits until they come into it.
    const auto startOfRow = [&](Rect cells, int y) {
        return std::ptrdiff_t{y - cells.y} * cells.width + (visible.x - cells.x);
    };
    for (int y = visible.y; y < visible.y + visible.height; ++y) {
        const std::ptrdiff_t start = startOfRow(layer.cells, y);
        if (start + visible.width > std::ssize(layer.tiles)) return false;
        const auto row = layer.tiles.begin() + start;
        if (!std::equal(row, row + visible.width, tiles_.begin() + startOfRow(cells_, y))) return false;
    }
    return true;
}

}  // namespace sprite9::kit
