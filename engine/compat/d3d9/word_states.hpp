// The render, stage and sampler states, as the DWORDs that a program sets and reads back.
#pragma once

#include <array>

#include "compat/d3d9/state_key.hpp"
#include "device/live_states.hpp"

namespace sprite9::d3d9 {

/// The engine gets the nearest value that it can draw with, and the program gets back the one that it gave, unless
/// the engine's has changed since: sprites set and restore states there directly.
class WordStates {
public:
    explicit WordStates(detail::LiveStates& live) : live_(live) {}

    /// The states of a new device, but for D3DRS_ZENABLE, which is left off.
    void reset();
    /// The key must be in range.
    void set(StateKey key, DWORD value);
    DWORD get(StateKey key) const;

private:
    struct Slot {
        DWORD given = 0;
        DWORD taken = 0;  ///< What the engine made of it. Always 0 for a state that the engine lacks.
    };

    detail::LiveStates& live_;
    std::array<Slot, kRenderStateLimit + kStageCount * kStageStateLimit + kSamplerCount * kSamplerStateLimit> slots_{};
};

}  // namespace sprite9::d3d9
