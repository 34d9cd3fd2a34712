// Step 3: cutting the stream of sprites into as few draw calls as will give the same picture.
//
// There is always at most one open batch. It takes whatever comes, across any number of flushes, until something
// needs another pipeline or a texture that does not fit. Ended batches wait in a plan, which is run only when it
// must be: a whole frame is usually one upload.
#pragma once

#include <sprite9/optimizations.hpp>

#include "batch/plan.hpp"
#include "batch/slot_set.hpp"
#include "batch/sorter.hpp"

namespace sprite9::batch {

class Planner {
public:
    Planner(const TextureTable& textures, PlanRunner& runner)
        : textures_(textures), runner_(runner), slots_(textures) {}

    void setOptimizations(Optimizations optimizations);
    Optimizations optimizations() const { return optimizations_; }

    /// What is added from now on is drawn with `pipeline`.
    void setPipeline(const state::Pipeline& pipeline);
    const state::Pipeline& pipeline() const { return pipeline_; }

    void addSprites(std::span<const transform::Quad> quads, Order order);
    /// One point, line or triangle.
    void addPrimitive(std::span<const Vertex> corners);
    /// Marks the end of a flush or of a list of primitives.
    void endCall() {
        if (!optimizations_.mergeAcrossFlushes) endBatch(BatchEnd::Flush);
    }

    /// Ends the open batch for `reason`, and runs the plan.
    void submit(BatchEnd reason);
    /// Whether something that has not been run yet reads or writes the texture, or uses the shader.
    bool awaits(TextureId texture) const;
    bool awaits(state::ShaderId shader) const;

private:
    /// What follows from the pipeline, worked out once for all its sprites.
    struct SpriteRules {
        glm::mat4 toPixels{1};
        bool pixelGridKept = false;
        bool unitGridEnlarged = false;  ///< Each unit covers a whole number of pixels, and more than one.
        bool anisotropic = false;
        bool judgeFootprints = false;
        bool shareTextures = false;
    };

    void deriveRules();
    template <class QuadAt>
    void addSpritesInOrder(std::size_t count, QuadAt quadAt);
    template <class QuadAt>
    std::size_t fillBatch(std::size_t from, std::size_t to, QuadAt quadAt);
    Filtering filteringFor(const transform::Quad& quad, const TextureInfo& texture) const;
    std::uint8_t admit(Slot slot);
    void openBatch(std::size_t first);
    void endBatch(BatchEnd reason);
    void markAwaited(TextureId texture);
    void runPlan();

    const TextureTable& textures_;
    PlanRunner& runner_;
    Optimizations optimizations_;

    state::Pipeline pipeline_;
    bool pipelineInPlan_ = false;
    SpriteRules rules_;

    Draw batch_;  // Open while its count is not 0.
    SlotSet slots_;

    Plan plan_;
    std::span<Instance> instances_;
    std::span<Vertex> vertices_;
    std::uint64_t planNumber_ = 1;
    std::vector<std::uint64_t> lastPlanOf_;  // By TextureId.
};

}  // namespace sprite9::batch
