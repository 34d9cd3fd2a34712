#include "inspect/sort_trials.hpp"

namespace sprite9::inspect {
namespace {

std::string sortFlagNames(SpriteFlags flags) {
    std::string names;
    if (hasAny(flags, SpriteFlags::SortDepthBackToFront)) names = "SORT_DEPTH_BACKTOFRONT";
    if (hasAny(flags, SpriteFlags::SortDepthFrontToBack)) names = "SORT_DEPTH_FRONTTOBACK";
    if (hasAny(flags, SpriteFlags::SortTexture)) names += names.empty() ? "SORT_TEXTURE" : " | SORT_TEXTURE";
    return names.empty() ? "unsorted" : names;
}

}  // namespace

SortTrials::SortTrials(const batch::TextureTable& textures)
    : textures_(textures), instances_(batch::kInstanceCapacity), vertices_(batch::kVertexCapacity) {
    for (const SpriteFlags depth :
         {SpriteFlags::None, SpriteFlags::SortDepthBackToFront, SpriteFlags::SortDepthFrontToBack}) {
        for (const SpriteFlags texture : {SpriteFlags::None, SpriteFlags::SortTexture}) {
            for (const bool sharing : {true, false}) trials_.emplace_back(*this, depth | texture, sharing);
        }
    }
}

void SortTrials::follow(const batch::Planner& real) {
    for (Trial& trial : trials_) {
        Optimizations optimizations = real.optimizations();
        optimizations.shareTextures = trial.shareTextures;
        trial.planner.setOptimizations(optimizations);
        trial.planner.setPipeline(real.pipeline());
    }
}

void SortTrials::addSprites(const batch::Queue& queue, SpriteFlags flags, const transform::WorldView& camera) {
    const auto sorts = static_cast<SpriteFlags>(static_cast<unsigned>(flags) & static_cast<unsigned>(batch::kSorts));
    batch::Order order;
    for (Trial& trial : trials_) {
        if (trial.shareTextures) order = sorter_.sort(queue, trial.flags, camera, textures_);
        trial.planner.addSprites(queue.quads, order);
        if (trial.flags == sorts) trial.used = true;
    }
}

void SortTrials::addPrimitive(std::span<const Vertex> corners) {
    for (Trial& trial : trials_) trial.planner.addPrimitive(corners);
}

void SortTrials::endCall() {
    for (Trial& trial : trials_) trial.planner.endCall();
}

void SortTrials::submit(BatchEnd reason) {
    for (Trial& trial : trials_) trial.planner.submit(reason);
}

std::vector<SortOutcome> SortTrials::finish() {
    submit(BatchEnd::EndOfFrame);
    std::vector<SortOutcome> outcomes;
    for (const Trial& trial : trials_) {
        if (trial.shareTextures) {
            outcomes.push_back({.flags = sortFlagNames(trial.flags), .draws = trial.draws, .used = trial.used});
        } else {
            outcomes.back().drawsWithoutSharing = trial.draws;
        }
    }
    return outcomes;
}

std::span<batch::Instance> SortTrials::Trial::mapInstances() {
    if (instancesUsed == batch::kInstanceCapacity) instancesUsed = 0;
    return std::span(owner.instances_).subspan(instancesUsed);
}

std::span<Vertex> SortTrials::Trial::mapVertices() {
    if (verticesUsed + 3 > batch::kVertexCapacity) verticesUsed = 0;
    return std::span(owner.vertices_).subspan(verticesUsed);
}

void SortTrials::Trial::run(const batch::Plan& plan) {
    draws += plan.draws.size();
    instancesUsed += plan.instanceCount;
    verticesUsed += plan.vertexCount;
}

}  // namespace sprite9::inspect
