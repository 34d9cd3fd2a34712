// The planner: the way of each sprite from the queue into the open batch.
#include "batch/planner.hpp"
#include "support/rects.hpp"

namespace sprite9::batch {
namespace {

/// Sorted sprites lie all over the queue, so each is asked for this many sprites before it is needed.
constexpr std::size_t kFetchAhead = 32;

/// A sprite with its edges.
constexpr std::size_t kMaxRecordsOfSprite = 2;

/// Fills the runner's memory, which may be the GPU's: in whole rows, and never reading. Sprites go in from the front
/// and their edges from the back. It is a plain value, so that the inner loop can keep it in registers.
class RecordWriter {
public:
    RecordWriter(std::span<Record> memory, Usage used)
        : front_(memory.data() + used.sprites), back_(memory.data() + memory.size() - used.edges) {}

    void write(const Record& plain, SlotWord slot) {
        offGrid_ |= support::hasFraction(support::loadLanes(&plain.origin));
        writeRecord(plain, 0, slot);
    }

    void write(const Record& sprite, const Edges& edges, SlotWord slot) {
        std::memcpy(static_cast<void*>(--back_), &edges, sizeof edges);
        writeRecord(sprite, (sprite.edges & Record::kTriangle) | static_cast<std::uint32_t>(back_ - front_), slot);
    }

    /// Counts what has been written since it was made.
    void finish(std::span<Record> memory, Usage& used, Draw& batch, state::Glow glow) const {
        const auto sprites = static_cast<std::size_t>(front_ - memory.data());
        const auto edges = static_cast<std::size_t>(memory.data() + memory.size() - back_);
        if (sprites > used.sprites) batch.glows.insert(glow);
        if (edges > used.edges) batch.hasEdges = true;
        if ((offGrid_[0] | offGrid_[1]) != 0) batch.onPixelGrid = false;
        batch.count += sprites - used.sprites;
        used.sprites = sprites;
        used.edges = edges;
    }

private:
    void writeRecord(const Record& sprite, std::uint32_t edges, SlotWord slot) {
        support::storeLanes(&front_->origin, support::loadLanes(&sprite.origin));
        front_->source = sprite.source;
        front_->edges = edges;
        front_->texture = slot;
        ++front_;
    }

    Record* front_;
    Record* back_;
    support::Mask4 offGrid_{};  // In x, and in y.
};

}  // namespace

void Planner::addSprites(const Queue& queue, Order order) {
    const std::span<const Record> sprites = queue.records();
    if (order.empty()) {
        addInOrder(queue, sprites.size(), [sprites](std::size_t i) -> const Record& { return sprites[i]; });
    } else {
        addInOrder(queue, order.size(), [sprites, order](std::size_t i) -> const Record& {
            if (i + kFetchAhead < order.size()) support::prefetch(&sprites[order[i + kFetchAhead].index]);
            return sprites[order[i].index];
        });
    }
}

template <class SpriteAt>
void Planner::addInOrder(const Queue& queue, std::size_t count, SpriteAt spriteAt) {
    for (std::size_t next = 0; next < count;) {
        if (!isOpen_ || freeRecords() < kMaxRecordsOfSprite) [[unlikely]]
            makeRoomForSprite();
        const std::size_t last = std::min(count, next + freeRecords() / kMaxRecordsOfSprite);
        next = fillBatch(queue, next, last, spriteAt);
        if (next < last) addUnusual(queue, spriteAt(next++));
    }
}

/// The inner loop of the engine. It stops at a sprite in view whose slot is not known beforehand.
template <class SpriteAt>
std::size_t Planner::fillBatch(const Queue& queue, std::size_t from, std::size_t to, SpriteAt spriteAt) {
    RecordWriter writer(records_, plan_.used);
    const View view = rules_.view();
    const TextureNotes* const notes = notes_.data();
    const SlotWord glow = slotWordOf(0, glow_);
    const std::size_t seenBefore = plan_.used.sprites;
    std::size_t next = from;
    for (; next < to; ++next) {
        const Record& sprite = spriteAt(next);
        if (sprite.isPlain()) [[likely]] {
            if (view.misses(sprite)) continue;
            const std::uint8_t slot = notes[sprite.texture].usualSlot[0];
            if (slot == SlotSet::kNoSlot) break;
            writer.write(sprite, slot | glow);
        } else {
            const Edges& edges = queue.edgesOf(sprite);
            if (view.misses(sprite, edges)) continue;
            const std::uint8_t slot = notes[sprite.texture].usualSlot[1];
            if (slot == SlotSet::kNoSlot || batch_.onPixelGrid) break;
            writer.write(sprite, edges, slot | glow);
        }
    }
    writer.finish(records_, plan_.used, batch_, glow_);
    plan_.unseenSprites += (next - from) - (plan_.used.sprites - seenBefore);
    return next;
}

/// The whole rule for a sprite. Where it would give the same slot to all that are like it, fillBatch is told.
void Planner::addUnusual(const Queue& queue, Record sprite) {
    const TextureId texture{sprite.texture};
    const TextureShape& shape = textures_[texture].shape;
    std::optional<Point> place = atlasPlaceFor(sprite);
    const auto slotFor = [&] {
        return admit(place ? Slot{kAtlas, Filtering::None}
                           : Slot{texture, rules_.filteringFor(queue.quadOf(sprite), shape)});
    };
    std::uint8_t slot = slotFor();
    if (slot == SlotSet::kNoSlot) {
        if (rules_.keepsTexels() && optimizations_.shareTextures) {
            for (const Slot crowded : slots_.slots())
                atlas_.add(crowded.texture, textures_[crowded.texture].shape.size);
            atlas_.add(texture, shape.size);
        }
        endBatch(BatchEnd::Texture);
        makeRoomForSprite();
        place = atlasPlaceFor(sprite);
        slot = slotFor();
    }

    TextureNotes& notes = notesOn(texture);
    RecordWriter writer(records_, plan_.used);
    if (!sprite.isPlain()) {
        if (batch_.onPixelGrid) batch_.onPixelGrid = transform::liesOnGrid(queue.quadOf(sprite));
        if (rules_.filtersOthersAlike(shape)) notes.usualSlot[1] = slot;
        writer.write(sprite, queue.edgesOf(sprite), slotWordOf(slot, glow_));
    } else {
        if (place) {
            sprite.source += std::bit_cast<std::uint64_t>(Texels::of({place->x, place->y, 0, 0}));
            if (!std::exchange(notes.isCopiedToAtlas, true)) {
                plan_.atlasCopies.push_back({texture, *place, atlas_.generation()});
                ++batch_.atlasCopies.count;
                markAwaited(texture);
            }
        } else if (rules_.filtersPlainAlike(shape) && sprite.texels().width > 0 && sprite.texels().height > 0) {
            notes.usualSlot[0] = slot;
        }
        writer.write(sprite, slotWordOf(slot, glow_));
    }
    writer.finish(records_, plan_.used, batch_, glow_);
    if (!optimizations_.batching) endBatch(BatchEnd::BatchingOff);
}

std::optional<Point> Planner::atlasPlaceFor(const Record& sprite) const {
    const TextureId texture{sprite.texture};
    const std::optional<Point> place = atlas_.placeOf(texture);
    if (!place || !sprite.isPlain() || !rules_.keepsTexels() || !optimizations_.shareTextures) return std::nullopt;
    const Texels source = sprite.texels();
    const support::Mask4 offGrid = support::hasFraction(support::loadLanes(&sprite.origin));
    const bool isWithin =
        support::fitsIn({source.x, source.y, source.width, source.height}, textures_[texture].shape.size);
    return isWithin && (offGrid[0] | offGrid[1]) == 0 ? place : std::nullopt;
}

void Planner::makeRoomForSprite() {
    if (freeRecords() < kMaxRecordsOfSprite) {
        if (!records_.empty()) submit(BatchEnd::BufferFull);
        records_ = runner_.mapRecords();
    }
    if (!isOpen_) openBatch(plan_.used.sprites);
}

bool Planner::skips(const Queue& queue, const Record& sprite) const {
    return sprite.isPlain() ? rules_.view().misses(sprite) : rules_.view().misses(sprite, queue.edgesOf(sprite));
}

void Planner::addLayer(const Layer& layer, const glm::dmat4& transform) {
    if (layer.sprites.empty()) return;
    endBatch(BatchEnd::Layer);
    const state::Pipeline before = pipeline_;
    state::Pipeline moved = pipeline_;
    moved.toClip = glm::dmat4(pipeline_.toClip) * transform;
    setPipeline(moved);

    // No one looks at each sprite, so all get what the neediest might.
    const TextureShape& shape = textures_[layer.texture].shape;
    const bool areAlike = layer.sprites.edgesCount() == 0 && rules_.filtersPlainAlike(shape);
    const Filtering filtering = layer.liesOnGrid && rules_.keepsTexels() ? Filtering::None
                                : areAlike                               ? rules_.filteringFor(layer.sprites[0], shape)
                                                                         : Filtering::AsSet;
    openBatch(0);
    admit({layer.texture, filtering});
    batch_.layer = layer.id;
    batch_.count = layer.sprites.size();
    batch_.glows = {glow_};
    batch_.hasEdges = layer.sprites.edgesCount() > 0;
    batch_.onPixelGrid = batch_.onPixelGrid && layer.liesOnGrid;
    endBatch(BatchEnd::Layer);
    setPipeline(before);
}

}  // namespace sprite9::batch
