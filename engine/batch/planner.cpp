// The planner: batches and plans.
#include "batch/planner.hpp"

#include <algorithm>

#include "support/finally.hpp"

namespace sprite9::batch {
namespace {

/// A plan with this many draws is run at once, which bounds its memory and gives the GPU something to do.
constexpr std::size_t kMaxPlanDraws = 1024;

}  // namespace

void Planner::setOptimizations(Optimizations optimizations) {
    if (optimizations == optimizations_) return;
    endBatch(BatchEnd::Flush);
    optimizations_ = optimizations;
    rules_ = SpriteRules(pipeline_, optimizations_);
}

bool Planner::setPipeline(const state::Pipeline& pipeline) {
    const std::optional<BatchEnd> difference = state::firstDifference(pipeline_, pipeline);
    if (!difference) return false;
    endBatch(*difference);
    pipeline_ = pipeline;
    pipelineInPlan_ = false;
    if (pipeline_.geometry == state::Geometry::Sprites) rules_ = SpriteRules(pipeline_, optimizations_);
    return true;
}

void Planner::textureAdded() {
    slots_.followTable();
    notes_.resize(textures_.idLimit());
}

[[gnu::noinline]] std::uint8_t Planner::makeRoomForPrimitive(std::size_t corners, TextureId texture) {
    const Slot slot{texture, Filtering::AsSet};
    if (isOpen_ && admit(slot) == SlotSet::kNoSlot) endBatch(BatchEnd::Texture);
    if (plan_.used.corners + corners > corners_.size()) {
        if (!corners_.empty()) submit(BatchEnd::BufferFull);
        corners_ = runner_.mapCorners();
    }
    if (!isOpen_) openBatch(plan_.used.corners);
    return admit(slot);
}

std::uint8_t Planner::admit(Slot slot) {
    if (const std::uint8_t index = slots_.find(slot); index != SlotSet::kNoSlot) return index;
    // A user's shader expects `texture0` to be an ordinary sampler.
    const bool mayShare = optimizations_.shareTextures && pipeline_.hasUsualProgram();
    const std::uint8_t index = mayShare || slots_.slots().empty() ? slots_.add(slot) : SlotSet::kNoSlot;
    if (index == SlotSet::kNoSlot) return index;
    markAwaited(slot.texture);
    const TextureShape& shape = textures_[slot.texture].shape;
    if (shape.levels > 1) batch_.mipmapped = true;
    if (shape.firstLevel > 0) batch_.onPixelGrid = false;
    return index;
}

void Planner::openBatch(std::size_t first) {
    if (!pipelineInPlan_) {
        plan_.pipelines.push_back(pipeline_);
        pipelineInPlan_ = true;
        markAwaited(pipeline_.target.color);
        markAwaited(pipeline_.target.depth);
        for (const TextureId texture : pipeline_.textures) markAwaited(texture);
    }
    batch_ = {.pipeline = plan_.pipelines.size() - 1,
              .first = first,
              .atlasCopies = {.first = plan_.atlasCopies.size()},
              .onPixelGrid = pipeline_.geometry == state::Geometry::Sprites && rules_.keepsPixelGrid()};
    isOpen_ = true;
}

[[gnu::noinline]] void Planner::endBatch(BatchEnd reason) {
    if (!std::exchange(isOpen_, false)) return;
    countRecords();
    batch_.end = reason;
    batch_.sharing = slots_.sharing();
    batch_.slots = {plan_.slots.size(), slots_.slots().size()};
    plan_.slots.insert(plan_.slots.end(), slots_.slots().begin(), slots_.slots().end());
    plan_.draws.push_back(batch_);

    for (const Slot slot : slots_.slots()) notesOn(slot.texture).usualSlot.fill(SlotSet::kNoSlot);
    for (const AtlasCopy& copy : plan_.atlasCopiesOf(batch_)) notesOn(copy.texture).isCopiedToAtlas = false;
    slots_.clear();
    atlas_.clearIfWasted();
    if (plan_.draws.size() == kMaxPlanDraws) runPlan();
}

void Planner::submit(BatchEnd reason) {
    endBatch(reason);
    if (!plan_.draws.empty() || plan_.unseenSprites > 0) runPlan();
}

void Planner::runPlan() {
    const support::Finally startAfresh([this] {
        plan_.pipelines.clear();
        plan_.slots.clear();
        plan_.atlasCopies.clear();
        plan_.draws.clear();
        plan_.used = {};
        plan_.unseenSprites = 0;
        records_ = {};
        writer_ = {};
        corners_ = {};
        pipelineInPlan_ = false;
        ++planNumber_;
    });
    runner_.run(plan_);
}

bool Planner::awaits(TextureId texture) const {
    return notes_[static_cast<std::size_t>(texture)].lastPlan == planNumber_;
}

bool Planner::awaits(state::ShaderId shader) const {
    return std::any_of(plan_.pipelines.begin(), plan_.pipelines.end(), [shader](const state::Pipeline& pipeline) {
        return pipeline.code.shader == shader || pipeline.linkedCode.vertexShader == shader;
    });
}

}  // namespace sprite9::batch
