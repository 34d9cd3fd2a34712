// Step 3: cutting the stream of sprites into as few draw calls as will give the same picture.
//
// There is always at most one open batch. It takes whatever comes, across any number of flushes, until something
// needs another pipeline or a texture that does not fit. Ended batches wait in a plan, which is run only when it
// must be: a whole frame is usually one upload.
#pragma once

#include "batch/atlas.hpp"
#include "batch/layer.hpp"
#include "batch/record_writer.hpp"
#include "batch/slot_set.hpp"
#include "batch/sorter.hpp"
#include "batch/sprite_rules.hpp"

namespace sprite9::batch {

class Planner {
public:
    Planner(const TextureTable& textures, PlanRunner& runner) : textures_(textures), runner_(runner), slots_(textures) {
        textureAdded();
    }

    void setOptimizations(Optimizations optimizations);
    Optimizations optimizations() const { return optimizations_; }

    /// What is added from now on is drawn with `pipeline`. Returns whether that differs from the one before.
    bool setPipeline(const state::Pipeline& pipeline);
    const state::Pipeline& pipeline() const { return pipeline_; }
    void setGlow(state::Glow glow) { glow_ = glow; }
    state::Glow glow() const { return glow_; }

    // planner_sprites.cpp
    void addSprites(const Queue& queue);
    void addSprites(const Queue& queue, Order order);
    /// Whether addSprites would leave the sprite out.
    bool skips(const Queue& queue, const Record& sprite) const;
    /// `transform` applies before the pipeline's own.
    void addLayer(const Layer& layer, const glm::dmat4& transform);

    /// Room for the corners of one point, line or triangle, which the caller fills in with the SlotWord that it is
    /// given.
    struct CornerRoom {
        Corner* corners;
        SlotWord slot;
    };
    CornerRoom addPrimitive(std::size_t corners, TextureId texture) {
        std::uint8_t slot = slots_.find({texture, Filtering::AsSet});
        if (slot == SlotSet::kNoSlot || plan_.used.corners + corners > corners_.size()) [[unlikely]]
            slot = makeRoomForPrimitive(corners, texture);
        batch_.glows.insert(glow_);
        batch_.count += corners;
        plan_.used.corners += corners;
        return {&corners_[plan_.used.corners - corners], slotWordOf(slot, glow_)};
    }

    /// Marks the end of a flush or of a list of primitives.
    void endCall() {
        if (!optimizations_.mergeAcrossFlushes) endBatch(BatchEnd::Flush);
    }

    /// Ends the open batch for `reason`, and runs the plan.
    void submit(BatchEnd reason);
    /// Whether something that has not been run yet reads or writes the texture, or uses the shader.
    bool awaits(TextureId texture) const;
    bool awaits(state::ShaderId shader) const;

    /// To be called when a texture has been made, and before one is destroyed.
    void textureAdded();
    void textureRemoved(TextureId texture) { atlas_.remove(texture); }
    const Atlas& atlas() const { return atlas_; }
    void setAtlas(const Atlas& atlas) { atlas_ = atlas; }

private:
    /// What the planner remembers of each texture.
    struct TextureNotes {
        /// The slot that all its plain sprites, and all its others, get in the open batch, where that is known.
        std::array<std::uint8_t, 2> usualSlot{SlotSet::kNoSlot, SlotSet::kNoSlot};
        bool isCopiedToAtlas = false;  ///< For the open batch.
        std::uint64_t lastPlan = 0;
    };

    // planner_sprites.cpp
    template <class SpriteAt>
    void addInOrder(const Queue& queue, SpriteAt spriteAt);
    template <class SpriteAt>
    std::size_t fillBatch(const Queue& queue, std::size_t from, SpriteAt spriteAt);
    void addUnusual(const Queue& queue, Record sprite);
    std::optional<Point> atlasPlaceFor(const Record& sprite) const;
    void makeRoomForSprite();
    void countRecords();

    std::uint8_t makeRoomForPrimitive(std::size_t corners, TextureId texture);
    /// Gives kNoSlot when the texture cannot join the open batch.
    std::uint8_t admit(Slot slot);
    void openBatch(std::size_t first);
    void endBatch(BatchEnd reason);
    TextureNotes& notesOn(TextureId texture) { return notes_[static_cast<std::size_t>(texture)]; }
    void markAwaited(TextureId texture) { notesOn(texture).lastPlan = planNumber_; }
    void runPlan();

    const TextureTable& textures_;
    PlanRunner& runner_;
    Optimizations optimizations_;

    state::Pipeline pipeline_;
    state::Glow glow_ = state::Glow::Off;
    bool pipelineInPlan_ = false;
    SpriteRules rules_{pipeline_, optimizations_};

    Draw batch_;
    bool isOpen_ = false;
    SlotSet slots_;
    Atlas atlas_;
    std::vector<TextureNotes> notes_;  // By TextureId.

    Plan plan_;
    std::span<Record> records_;
    RecordWriter writer_;
    std::span<Corner> corners_;
    std::uint64_t planNumber_ = 1;
};

}  // namespace sprite9::batch
