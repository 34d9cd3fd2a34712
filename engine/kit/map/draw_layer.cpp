#include "kit/map/draw_layer.hpp"

#include <algorithm>
#include <cmath>

#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include "kit/exact_space.hpp"

namespace sprite9::kit {
namespace {

/// How many copies of a repeating image there may be each way from the middle of the view.
constexpr int kMaxRepeats = 256;

/// Whole numbers from `first` to before `end`.
struct Run {
    int first = 0;
    int end = 0;

    int count() const { return end - first; }
};

/// The whole numbers within both the open interval and `limit`.
Run runWithin(double after, double before, Run limit) {
    if (!(after < before)) return {};
    const auto bounded = [&](double value) {
        return static_cast<int>(std::clamp<double>(value, limit.first, limit.end));
    };
    return {bounded(std::floor(after) + 1), std::max(bounded(std::floor(after) + 1), bounded(std::ceil(before)))};
}

class LayerPainter {
public:
    LayerPainter(detail::SpriteCore& sprite, const ExactSpace& space, ExactSpace::View view, const MapLook& look,
                 const MapLayer& layer, double seconds)
        : sprite_(sprite), space_(space), look_(look), layer_(layer), seconds_(seconds) {
        // In whole pixels, so that pixel art does not shimmer. The odd threshold keeps clear of the common halves.
        const glm::dvec2 lag =
            (view.center - glm::dvec2(look.header.parallaxOrigin)) * (1.0 - glm::dvec2(layer.parallax));
        shift_ = glm::dvec2(layer.offset) + glm::floor(lag / space.pixelSize() + 0.5123) * space.pixelSize();
        view_ = {view.first - shift_, view.last - shift_, view.center - shift_};
    }

    std::size_t tiles(std::shared_ptr<KeptTiles>& kept) const {
        const Rect visible = visibleCells();
        if (visible.empty()) return 0;
        if (!addKept(kept, visible)) {
            forEachTile(layer_, visible, [&](const Frame& frame, Tile tile, glm::dvec2 bottomLeft) {
                const auto [first, last] = cornersOf(frame, tile, bottomLeft);
                add(frame, tile, space_.patch(first + shift_, last + shift_), bottomLeft);
            });
        }
        return static_cast<std::size_t>(visible.width) * static_cast<std::size_t>(visible.height);
    }

    std::size_t objects() const {
        std::vector<const MapObject*> shown;
        for (const MapObject& object : layer_.objects) {
            if (object.visible && object.tile && std::isfinite(object.position.y)) shown.push_back(&object);
        }
        if (layer_.sortByY) {
            std::stable_sort(shown.begin(), shown.end(),
                             [](const MapObject* a, const MapObject* b) { return a->position.y < b->position.y; });
        }
        for (const MapObject* object : shown) {
            if (const Frame* frame = frameOf(object->tile)) addObject(*frame, *object);
        }
        return layer_.objects.size();
    }

    std::size_t image() const {
        if (!layer_.image || !std::isfinite(view_.center.x + view_.center.y)) return 0;
        const Frame frame = Frame::of(layer_.image);
        const glm::dvec2 size = vectorOf(frame.size);
        const glm::dvec2 repeats(layer_.repeatX ? 1 : 0, layer_.repeatY ? 1 : 0);
        const glm::dvec2 middle = glm::floor(view_.center / size) * repeats;
        const glm::dvec2 after = view_.first / size - middle - 1.0;
        const glm::dvec2 before = view_.last / size - middle;
        const auto limitOf = [](bool repeat) { return repeat ? Run{-kMaxRepeats, kMaxRepeats} : Run{0, 1}; };
        const Run columns = runWithin(after.x, before.x, limitOf(layer_.repeatX));
        const Run rows = runWithin(after.y, before.y, limitOf(layer_.repeatY));
        for (int y = rows.first; y < rows.end; ++y) {
            for (int x = columns.first; x < columns.end; ++x) {
                const glm::dvec2 corner = (middle + glm::dvec2(x, y)) * size;
                add(frame, {}, space_.patch(corner + shift_, corner + size + shift_), corner);
            }
        }
        return static_cast<std::size_t>(columns.count()) * static_cast<std::size_t>(rows.count());
    }

private:
    Rect visibleCells() const {
        const Rect cells = layer_.cells;
        const glm::dvec2 after = (view_.first - glm::dvec2(look_.reachLast)) / cell_;
        const glm::dvec2 before = (view_.last - glm::dvec2(look_.reachFirst)) / cell_;
        const Run columns = runWithin(after.x, before.x, {cells.x, cells.x + cells.width});
        const Run rows = runWithin(after.y - 1, before.y - 1, {cells.y, cells.y + cells.height});
        return {columns.first, rows.first, columns.count(), rows.count()};
    }

    /// In the map's render order. `visit` is given each tile's frame, the tile, and its cell's bottom left corner.
    template <class Tiles, class Visit>
    void forEachTile(const Tiles& tiles, Rect cells, Visit visit) const {
        for (int row = 0; row < cells.height; ++row) {
            const int y = cells.y + (look_.header.upwards ? cells.height - 1 - row : row);
            for (int column = 0; column < cells.width; ++column) {
                const int x = cells.x + (look_.header.leftwards ? cells.width - 1 - column : column);
                const Tile tile = tiles.at({x, y});
                if (const Frame* frame = frameOf(tile)) visit(*frame, tile, glm::dvec2(x, y + 1) * cell_);
            }
        }
    }

    /// False when the tiles must be drawn one by one.
    bool addKept(std::shared_ptr<KeptTiles>& kept, Rect visible) const {
        if (!sprite_.retainsLayers()) return false;
        if (!kept || !kept->matches(layer_, visible, seconds_)) {
            kept = std::make_shared<KeptTiles>(look_, layer_, visible, seconds_);
            return false;
        }
        if (!kept->texture) return false;
        const state::TextureId texture = textureIdOf(kept->texture, sprite_);
        // Small whole numbers are exact in a float, so neighbours share their corners wherever the layer is put.
        const glm::dvec2 anchor = glm::dvec2(kept->cells().x, kept->cells().y) * cell_;
        if (!kept->sprites) {
            batch::Queue queue;
            forEachTile(*kept, kept->cells(), [&](const Frame& frame, Tile tile, glm::dvec2 bottomLeft) {
                const auto [first, last] = cornersOf(frame, tile, bottomLeft - anchor);
                queue.push(
                    tileQuad(frame, texture, tile, {{first, 0}, {last.x - first.x, 0, 0}, {0, last.y - first.y, 0}}));
            });
            if (!detail::fitsInLayer(queue, sprite_.device())) {
                kept->texture = {};
                return false;
            }
            kept->sprites = detail::makeLayer(kept->texture, std::move(queue));
        }
        sprite_.add(detail::Access::share(kept->sprites), space_.placement(anchor + shift_));
        return true;
    }

    const Frame* frameOf(Tile tile) const {
        const TileInfo* info = tile ? look_.find(tile.id) : nullptr;
        return info != nullptr ? &frameAt(*info, seconds_) : nullptr;
    }

    static glm::dvec2 tilesetOffsetOf(const Frame& frame) { return glm::vec2(0, frame.size.height) - frame.pivot; }

    /// A tile stands on its cell's bottom left corner, whatever its size.
    static std::pair<glm::dvec2, glm::dvec2> cornersOf(const Frame& frame, Tile tile, glm::dvec2 bottomLeft) {
        glm::dvec2 size = vectorOf(frame.size);
        if (tile.transposed) std::swap(size.x, size.y);
        const glm::dvec2 first = bottomLeft + tilesetOffsetOf(frame) - glm::dvec2(0, size.y);
        return {first, first + size};
    }

    void addObject(const Frame& frame, const MapObject& object) const {
        const glm::dvec2 size = object.size;
        const glm::dvec2 first =
            size * (tilesetOffsetOf(frame) / glm::dvec2(vectorOf(frame.size)) - glm::dvec2(object.anchor));
        const glm::dvec2 position = object.position;
        const double reach = glm::length(glm::abs(first) + glm::abs(size));
        if (glm::distance(position, glm::clamp(position, view_.first, view_.last)) > reach) return;

        const glm::dvec2 x(std::cos(object.rotation), std::sin(object.rotation));
        const glm::dvec2 y(-x.y, x.x);
        const glm::dvec2 corner = position + x * first.x + y * first.y + shift_;
        const glm::vec3 origin = space_.point(corner);
        add(frame, object.tile,
            {origin, space_.point(corner + x * size.x) - origin, space_.point(corner + y * size.y) - origin}, position);
    }

    transform::Quad tileQuad(const Frame& frame, state::TextureId texture, Tile tile, Patch patch) const {
        patch = flipped(patch, tile.flip);
        if (tile.transposed) std::swap(patch.right, patch.down);
        const Box source = boxOf(frame.source);
        return quadOf(patch, texture, {source.position, source.size}, layer_.tint);
    }

    void add(const Frame& frame, Tile tile, const Patch& patch, glm::dvec2 pivot) const {
        sprite_.add(tileQuad(frame, textureIdOf(frame.texture, sprite_), tile, patch), space_.point(pivot + shift_));
    }

    detail::SpriteCore& sprite_;
    const ExactSpace& space_;
    const MapLook& look_;
    const MapLayer& layer_;
    double seconds_;
    glm::dvec2 cell_ = vectorOf(look_.header.tileSize);
    glm::dvec2 shift_;       ///< From the layer to the world.
    ExactSpace::View view_;  ///< In the layer.
};

}  // namespace

std::size_t drawLayer(Sprite& sprite, const MapLook& look, const MapLayer& layer, double seconds,
                      std::shared_ptr<KeptTiles>& kept) {
    detail::SpriteCore& core = begunCoreOf(sprite);
    const ExactSpace space(core, layer.z);
    const std::optional<ExactSpace::View> view = space.view();
    if (!view) return 0;
    const LayerPainter painter(core, space, *view, look, layer, seconds);
    if (layer.kind == LayerKind::Objects) return painter.objects();
    if (layer.kind == LayerKind::Image) return painter.image();
    return layer.cells.empty() ? 0 : painter.tiles(kept);
}

}  // namespace sprite9::kit
