// How many draws a frame would take under each sort mode. The real sorter and planner run once more for each, on the
// same input, and their plans are counted instead of drawn.
#pragma once

#include <list>

#include "batch/planner.hpp"
#include "inspect/frame_record.hpp"

namespace sprite9::inspect {

class SortTrials {
public:
    SortTrials(const batch::TextureTable& textures, const batch::Atlas& atlas);

    /// Takes the pipeline and the switches that the device's planner has now.
    void follow(const batch::Planner& real);
    void addSprites(const batch::Queue& queue, SpriteFlags flags, const transform::WorldView& camera);
    void addLayer(const batch::Layer& layer, const glm::dmat4& transform);
    void addPrimitive(std::size_t corners, state::TextureId texture);
    void endCall();
    void submit(BatchEnd reason);
    std::vector<SortOutcome> finish();

private:
    /// Hands out room as a StreamBuffer does, so that batches split where they would.
    struct Trial final : batch::PlanRunner {
        Trial(SortTrials& all, SpriteFlags mode, bool sharing)
            : owner(all), flags(mode), shareTextures(sharing), planner(all.textures_, *this) {}

        std::span<batch::Record> mapRecords() override;
        std::span<batch::Corner> mapCorners() override;
        void run(const batch::Plan& plan) override;

        SortTrials& owner;
        SpriteFlags flags;
        bool shareTextures;
        batch::Planner planner;
        std::size_t recordsUsed = 0;
        std::size_t cornersUsed = 0;
        std::size_t draws = 0;
        bool used = false;
    };

    const batch::TextureTable& textures_;
    std::list<Trial> trials_;  // For each mode, with textures shared and then without.
    batch::Sorter sorter_;
    // No one reads these, so all trials write to the same.
    std::vector<batch::Record> records_;
    std::vector<batch::Corner> corners_;
};

}  // namespace sprite9::inspect
