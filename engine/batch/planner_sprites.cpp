// The planner: the way of each sprite from the queue into the open batch.
#include "batch/planner.hpp"
#include "support/rects.hpp"

namespace sprite9::batch {
namespace {

/// Sorted sprites lie all over the queue, so each is asked for this many sprites before it is needed.
constexpr std::size_t kFetchAhead = 32;

}  // namespace

void Planner::addSprites(const Queue& queue) {
    const Record* sprites = queue.records().data();
    addInOrder(queue, [sprites](std::size_t i) -> const Record& { return sprites[i]; });
}

void Planner::addSprites(const Queue& queue, Order order) {
    if (order.empty()) return addSprites(queue);
    addInOrder(queue, [sprites = queue.records().data(), order](std::size_t i) -> const Record& {
        if (i + kFetchAhead < order.size()) support::prefetch(&sprites[order[i + kFetchAhead].index]);
        return sprites[order[i].index];
    });
}

template <class SpriteAt>
void Planner::addInOrder(const Queue& queue, SpriteAt spriteAt) {
    const std::size_t count = queue.size();
    for (std::size_t next = fillBatch(queue, 0, spriteAt); next < count; next = fillBatch(queue, next + 1, spriteAt)) {
        addUnusual(queue, spriteAt(next));
    }
}

/// The inner loop of the engine. It stops at a sprite in view whose slot is not known, or for which there is no room.
template <class SpriteAt>
std::size_t Planner::fillBatch(const Queue& queue, std::size_t from, SpriteAt spriteAt) {
    RecordWriter writer = writer_;
    const View view = rules_.view();
    const TextureNotes* const notes = notes_.data();
    const SlotWord glow = slotWordOf(0, glow_);
    const std::size_t count = queue.size();
    std::size_t unseen = 0;
    std::size_t next = from;
    for (; next < count; ++next) {
        const Record& sprite = spriteAt(next);
        const bool isPlain = sprite.isPlain();
        if (isPlain ? view.misses(sprite) : view.misses(sprite, queue.edgesOf(sprite))) {
            ++unseen;
            continue;
        }
        const std::uint8_t slot = notes[sprite.texture].usualSlot[isPlain ? 0 : 1];
        if (slot == SlotSet::kNoSlot || !writer.hasRoom()) [[unlikely]]
            break;
        if (isPlain) {
            writer.write(sprite, slot | glow);
        } else {
            writer.write(sprite, queue.edgesOf(sprite), slot | glow);
        }
    }
    if (writer.front() != writer_.front()) batch_.glows.insert(glow_);
    plan_.unseenSprites += unseen;
    writer_ = writer;
    return next;
}

/// The whole rule for a sprite. Where it would give the same slot to all that are like it, fillBatch is told.
[[gnu::noinline]] void Planner::addUnusual(const Queue& queue, Record sprite) {
    makeRoomForSprite();
    const TextureId texture{sprite.texture};
    const TextureShape& shape = textures_[texture].shape;
    std::optional<Point> place = atlasPlaceFor(sprite);
    const auto slotFor = [&] {
        return admit(place ? Slot{kAtlas, Filtering::None}
                           : Slot{texture, rules_.filteringFor(queue.quadOf(sprite), shape)});
    };
    std::uint8_t slot = slotFor();
    if (slot == SlotSet::kNoSlot) {
        // A batch that is full of layers does better than one of the atlas and seven others would.
        if (rules_.keepsTexels() && optimizations_.shareTextures && slots_.slots().size() < kMaxLayerSlots) {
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
    if (!sprite.isPlain()) {
        batch_.hasEdges = true;
        if (batch_.onPixelGrid) batch_.onPixelGrid = transform::liesOnGrid(queue.quadOf(sprite));
        if (!batch_.onPixelGrid && rules_.filtersOthersAlike(shape)) notes.usualSlot[1] = slot;
        writer_.write(sprite, queue.edgesOf(sprite), slotWordOf(slot, glow_));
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
        writer_.write(sprite, slotWordOf(slot, glow_));
    }
    batch_.glows.insert(glow_);
    if (!optimizations_.batching) endBatch(BatchEnd::BatchingOff);
}

std::optional<Point> Planner::atlasPlaceFor(const Record& sprite) const {
    const TextureId texture{sprite.texture};
    const std::optional<Point> place = atlas_.placeOf(texture);
    if (!place || !sprite.isPlain() || !rules_.keepsTexels() || !optimizations_.shareTextures) return std::nullopt;
    const Texels source = sprite.texels();
    const support::Mask4 offGrid = support::hasFraction(support::loadLanes(&sprite.origin));
    const TextureShape& shape = textures_[texture].shape;
    const bool isWithin = support::fitsIn({source.x, source.y, source.width, source.height}, shape.size);
    return isWithin && shape.firstLevel == 0 && (offGrid[0] | offGrid[1]) == 0 ? place : std::nullopt;
}

void Planner::makeRoomForSprite() {
    if (!writer_.hasRoom()) {
        if (!records_.empty()) submit(BatchEnd::BufferFull);
        records_ = runner_.mapRecords();
        writer_ = RecordWriter(records_);
    }
    if (!isOpen_) openBatch(plan_.used.sprites);
}

/// Brings the counts up to date with what the writer has written.
void Planner::countRecords() {
    const auto sprites = static_cast<std::size_t>(writer_.front() - records_.data());
    batch_.count += sprites - std::exchange(plan_.used.sprites, sprites);
    plan_.used.edges = static_cast<std::size_t>(records_.data() + records_.size() - writer_.back());
    if (writer_.takeOffGrid()) batch_.onPixelGrid = false;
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

    openBatch(0);
    admit({layer.texture, rules_.filteringFor(layer)});
    batch_.layer = layer.id;
    batch_.count = layer.sprites.size();
    batch_.glows = {glow_};
    batch_.hasEdges = layer.sprites.edgesCount() > 0;
    batch_.onPixelGrid = batch_.onPixelGrid && layer.liesOnGrid;
    endBatch(BatchEnd::Layer);
    setPipeline(before);
}

}  // namespace sprite9::batch
