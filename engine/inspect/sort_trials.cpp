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

SortTrials::SortTrials(const batch::TextureTable& textures, const batch::Atlas& atlas)
    : textures_(textures), records_(batch::kRecordCapacity), corners_(batch::kCornerCapacity) {
    for (const SpriteFlags depth :
         {SpriteFlags::None, SpriteFlags::SortDepthBackToFront, SpriteFlags::SortDepthFrontToBack}) {
        for (const SpriteFlags texture : {SpriteFlags::None, SpriteFlags::SortTexture}) {
            for (const bool sharing : {true, false})
                trials_.emplace_back(*this, depth | texture, sharing).planner.setAtlas(atlas);
        }
    }
}

void SortTrials::follow(const batch::Planner& real) {
    for (Trial& trial : trials_) {
        Optimizations optimizations = real.optimizations();
        optimizations.shareTextures = trial.shareTextures;
        trial.planner.setOptimizations(optimizations);
        trial.planner.textureAdded();
        trial.planner.setPipeline(real.pipeline());
        trial.planner.setGlow(real.glow());
    }
}

void SortTrials::addSprites(const batch::Queue& queue, SpriteFlags flags, const transform::WorldView& camera) {
    const auto sorts = static_cast<SpriteFlags>(static_cast<unsigned>(flags) & static_cast<unsigned>(batch::kSorts));
    batch::Order order;
    for (Trial& trial : trials_) {
        if (trial.shareTextures) order = sorter_.sort(queue, trial.flags, camera, textures_);
        trial.planner.addSprites(queue, order);
        if (trial.flags == sorts) trial.used = true;
    }
}

void SortTrials::addLayer(const batch::Layer& layer, const glm::dmat4& transform) {
    for (Trial& trial : trials_) trial.planner.addLayer(layer, transform);
}

void SortTrials::addPrimitive(std::size_t corners, state::TextureId texture) {
    for (Trial& trial : trials_) trial.planner.addPrimitive(corners, texture);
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

std::span<batch::Record> SortTrials::Trial::mapRecords() {
    if (recordsUsed + 2 > batch::kRecordCapacity) recordsUsed = 0;
    return std::span(owner.records_).subspan(recordsUsed);
}

std::span<batch::Corner> SortTrials::Trial::mapCorners() {
    if (cornersUsed + batch::kMostCornersOfPrimitive > batch::kCornerCapacity) cornersUsed = 0;
    return std::span(owner.corners_).subspan(cornersUsed);
}

void SortTrials::Trial::run(const batch::Plan& plan) {
    draws += plan.draws.size();
    recordsUsed += plan.used.sprites + plan.used.edges;
    cornersUsed += plan.used.corners;
}

}  // namespace sprite9::inspect
