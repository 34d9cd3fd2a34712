// The last few states that were drawn with, and their pipelines. A game goes back and forth between very few.
#pragma once

#include <algorithm>
#include <cstring>
#include <span>

#include "state/glow.hpp"
#include "state/resolve.hpp"

namespace sprite9::detail {

struct Resolved {
    state::Pipeline pipeline;
    state::Glow glow = state::Glow::Off;
    /// Equal numbers mean equal pipelines. It is 0 until the planner has been given this one.
    std::uint64_t number = 0;
};

class PipelineCache {
public:
    /// Null unless the same states have been resolved for the same kind since the last clear.
    Resolved* find(const DeviceState& states, state::DrawKind kind) {
        for (Entry& entry : std::span(entries_).first(std::min(added_, entries_.size()))) {
            // NOLINTNEXTLINE(bugprone-suspicious-memory-comparison): a false "differs" only costs a second look.
            if (entry.kind == kind && std::memcmp(&entry.states, &states, entry.bytes) == 0) return &entry.resolved;
        }
        return nullptr;
    }

    /// Takes the place of the oldest.
    Resolved& add(const DeviceState& states, state::DrawKind kind, const Resolved& resolved) {
        Entry& entry = entries_[added_++ % entries_.size()];
        // The texture transforms come last in the states, and are half of them.
        const auto& stages = resolved.pipeline.code.stages;
        const bool transformed =
            std::any_of(stages.begin(), stages.end(), [](const auto& stage) { return stage.transformed; });
        entry.bytes = transformed ? sizeof(DeviceState) : offsetof(DeviceState, textureTransforms);
        std::memcpy(static_cast<void*>(&entry.states), &states, entry.bytes);
        entry.kind = kind;
        return entry.resolved = resolved;
    }

    void clear() { added_ = 0; }

private:
    struct Entry {
        state::DrawKind kind;
        std::size_t bytes = 0;  ///< Of the states, that the pipeline depends on.
        DeviceState states;
        Resolved resolved;
    };

    std::array<Entry, 4> entries_;
    std::size_t added_ = 0;
};

}  // namespace sprite9::detail
