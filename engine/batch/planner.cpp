#include "batch/planner.hpp"

#include <algorithm>

#include "support/finally.hpp"
#include "transform/clip_space.hpp"
#include "transform/footprint.hpp"

namespace sprite9::batch {
namespace {

using transform::Quad;

/// A plan with this many draws is run at once, which bounds its memory and gives the GPU something to do.
constexpr std::size_t kMaxPlanDraws = 1024;

/// Sorted sprites lie all over the queue, so each is asked for this many sprites before it is needed.
constexpr std::size_t kFetchAhead = 64;

/// An instance is its quad with two changes. The memory may be the GPU's, which wants whole rows, in order.
void writeInstance(Instance& out, const Quad& quad, std::uint8_t slot, const TextureInfo& texture) {
    using support::loadLanes;
    support::prefetchAhead(&out);
    auto rightAndSlot = std::bit_cast<support::Mask4>(loadLanes(&quad.right));
    rightAndSlot = (rightAndSlot & support::Mask4{-1, -1, -1, 0}) | support::Mask4{0, 0, 0, slot};
    support::storeLanes(&out.origin, loadLanes(&quad.origin));
    support::storeLanes(&out.right, std::bit_cast<support::Float4>(rightAndSlot));
    support::storeLanes(&out.down, loadLanes(&quad.down));
    support::storeLanes(&out.texCoords, loadLanes(&quad.source) * loadLanes(&texture.texelSize));
}

}  // namespace

void Planner::setOptimizations(Optimizations optimizations) {
    if (optimizations == optimizations_) return;
    endBatch(BatchEnd::Flush);
    optimizations_ = optimizations;
    deriveRules();
}

void Planner::setPipeline(const state::Pipeline& pipeline) {
    const std::optional<BatchEnd> difference = state::firstDifference(pipeline_, pipeline);
    if (!difference) return;
    endBatch(*difference);
    pipeline_ = pipeline;
    pipelineInPlan_ = false;
    deriveRules();
}

void Planner::deriveRules() {
    if (pipeline_.geometry != state::Geometry::Sprites) return;
    const state::StageCode& stage = pipeline_.code.stages[0];
    const SamplerState& sampler = pipeline_.samplers[0];
    // A user's shader, or a texture transform, may sample anywhere: the quad then says nothing about filtering.
    const bool samplesItsSource = stage.textured && !stage.transformed && stage.texCoordIndex == 0;
    const bool samplesLevel0 = sampler.maxMipLevel == 0 && sampler.mipLodBias == 0;

    rules_.toPixels = transform::toPixels(pipeline_.toClip, pipeline_.viewport.area);
    const glm::vec2 density = pipeline_.target.density;
    const bool gridKept = samplesItsSource && samplesLevel0 && pipeline_.raster.fill == FillMode::Solid &&
                          transform::keepsGrid(rules_.toPixels, pipeline_.viewport.area, density);
    rules_.pixelGridKept = gridKept && density == glm::vec2(1) && optimizations_.simplifyStates;
    rules_.unitGridEnlarged = gridKept && density != glm::vec2(1);
    rules_.anisotropic = sampler.maxAnisotropy > 1;
    rules_.judgeFootprints = !stage.transformed;
    rules_.shareTextures = optimizations_.shareTextures && pipeline_.code.shader == state::ShaderId::None;
}

void Planner::addSprites(std::span<const Quad> quads, Order order) {
    slots_.followTable();
    if (order.empty()) {
        addSpritesInOrder(quads.size(), [quads](std::size_t i) -> const Quad& {
            support::prefetchAhead(&quads[i]);
            return quads[i];
        });
    } else {
        addSpritesInOrder(order.size(), [quads, order](std::size_t i) -> const Quad& {
            if (i + kFetchAhead < order.size()) __builtin_prefetch(&quads[order[i + kFetchAhead].index]);
            return quads[order[i].index];
        });
    }
}

template <class QuadAt>
void Planner::addSpritesInOrder(std::size_t count, QuadAt quadAt) {
    for (std::size_t next = 0; next < count;) {
        if (plan_.instanceCount == instances_.size()) {
            if (!instances_.empty()) submit(BatchEnd::BufferFull);
            instances_ = runner_.mapInstances();
        }
        if (batch_.count == 0) openBatch(plan_.instanceCount);

        const std::size_t room = optimizations_.batching ? instances_.size() - plan_.instanceCount : 1;
        const std::size_t last = std::min(count, next + room);
        next = fillBatch(next, last, quadAt);
        if (next < last) endBatch(BatchEnd::Texture);
        if (!optimizations_.batching) endBatch(BatchEnd::BatchingOff);
    }
}

/// The inner loop of the engine. It stops early at a sprite whose texture cannot join the batch.
template <class QuadAt>
std::size_t Planner::fillBatch(std::size_t from, std::size_t to, QuadAt quadAt) {
    Instance* out = &instances_[plan_.instanceCount];
    const bool mayBeOnGrid = batch_.onPixelGrid;
    support::Mask4 offGrid{};
    const std::span<const TextureInfo> textures = textures_.all();
    std::size_t next = from;
    for (; next < to; ++next) {
        const Quad& quad = quadAt(next);
        const TextureInfo& texture = textures[static_cast<std::size_t>(quad.texture)];
        const bool hasChoice = texture.shape.levels > 1 || rules_.unitGridEnlarged;
        const Slot slot{quad.texture, hasChoice ? filteringFor(quad, texture) : Filtering::Isotropic};
        std::uint8_t index = slots_.find(slot);
        if (index == SlotSet::kNoSlot) [[unlikely]] {
            index = admit(slot);
            if (index == SlotSet::kNoSlot) break;
        }
        if (mayBeOnGrid) offGrid |= transform::offGrid(quad);
        writeInstance(*out++, quad, index, texture);
    }
    batch_.onPixelGrid = mayBeOnGrid && !support::anyLane(offGrid);
    batch_.count += next - from;
    plan_.instanceCount += next - from;
    return next;
}

/// Some drivers blur under anisotropic filtering even at 1:1. Each sprite gets it only when that can help, and
/// whatever its neighbours need: the same texture may fill one slot with it and one without.
/// On a high-DPI display, a sprite that would be texel-exact elsewhere stays so: filtering would blur it, and show its
/// neighbours in a sheet.
Filtering Planner::filteringFor(const Quad& quad, const TextureInfo& texture) const {
    const bool isExact = (rules_.pixelGridKept || rules_.unitGridEnlarged) && transform::liesOnGrid(quad);
    if (isExact) return rules_.unitGridEnlarged ? Filtering::None : Filtering::Isotropic;
    if (!rules_.anisotropic || texture.shape.levels == 1) return Filtering::Isotropic;
    const bool helps = !rules_.judgeFootprints || transform::isSqueezed(quad, rules_.toPixels);
    return helps ? Filtering::AsSet : Filtering::Isotropic;
}

std::uint8_t Planner::admit(Slot slot) {
    if (!rules_.shareTextures && !slots_.slots().empty()) return SlotSet::kNoSlot;
    markAwaited(slot.texture);
    if (textures_[slot.texture].shape.levels > 1) batch_.mipmapped = true;
    return slots_.add(slot);
}

void Planner::addPrimitive(std::span<const Vertex> corners) {
    if (plan_.vertexCount + corners.size() > vertices_.size()) {
        if (!vertices_.empty()) submit(BatchEnd::BufferFull);
        vertices_ = runner_.mapVertices();
    }
    if (batch_.count == 0) openBatch(plan_.vertexCount);
    std::copy(corners.begin(), corners.end(), &vertices_[plan_.vertexCount]);
    batch_.count += corners.size();
    plan_.vertexCount += corners.size();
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
              .onPixelGrid = pipeline_.geometry == state::Geometry::Sprites && rules_.pixelGridKept};
}

void Planner::endBatch(BatchEnd reason) {
    if (batch_.count == 0) return;
    batch_.end = reason;
    batch_.firstSlot = plan_.slots.size();
    batch_.slotCount = slots_.slots().size();
    batch_.sharing = slots_.sharing();
    plan_.slots.insert(plan_.slots.end(), slots_.slots().begin(), slots_.slots().end());
    plan_.draws.push_back(batch_);
    batch_ = {};
    slots_.clear();
    if (plan_.draws.size() == kMaxPlanDraws) runPlan();
}

void Planner::submit(BatchEnd reason) {
    endBatch(reason);
    if (!plan_.draws.empty()) runPlan();
}

void Planner::runPlan() {
    const support::Finally startAfresh([this] {
        plan_.pipelines.clear();
        plan_.slots.clear();
        plan_.draws.clear();
        plan_.instanceCount = plan_.vertexCount = 0;
        instances_ = {};
        vertices_ = {};
        pipelineInPlan_ = false;
        ++planNumber_;
    });
    runner_.run(plan_);
}

void Planner::markAwaited(TextureId texture) {
    if (lastPlanOf_.size() < textures_.idLimit()) lastPlanOf_.resize(textures_.idLimit());
    lastPlanOf_[static_cast<std::size_t>(texture)] = planNumber_;
}

bool Planner::awaits(TextureId texture) const {
    const auto index = static_cast<std::size_t>(texture);
    return index < lastPlanOf_.size() && lastPlanOf_[index] == planNumber_;
}

bool Planner::awaits(state::ShaderId shader) const {
    return std::any_of(plan_.pipelines.begin(), plan_.pipelines.end(),
                       [shader](const state::Pipeline& pipeline) { return pipeline.code.shader == shader; });
}

}  // namespace sprite9::batch
