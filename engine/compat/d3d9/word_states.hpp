// The render, stage and sampler states, as the DWORDs that a program sets and reads back.
#pragma once

#include <array>

#include "compat/d3d9/state_key.hpp"
#include "device/device_core.hpp"

namespace sprite9::d3d9 {

/// The engine gets the nearest value that it can draw with, and the program gets back the one that it gave, unless
/// the engine's has changed since: sprites set and restore states there directly.
class WordStates {
public:
    explicit WordStates(detail::DeviceCore& engine) : engine_(engine), live_(engine.states()) {}

    /// The states of a new device, but for D3DRS_ZENABLE, which is left off.
    void reset();
    /// The key must be in range.
    void set(StateKey key, DWORD value);
    DWORD get(StateKey key) const;
    /// False if no stage has had one of the D3DTSS_TCI flags since the last reset.
    bool mayGenerateCoordinates() const { return mayGenerateCoordinates_; }

private:
    struct Slot {
        DWORD given = 0;
        DWORD taken = 0;  ///< What the engine made of it. Always 0 for a state that the engine lacks.
    };

    void passOnRenderState(DWORD type, DWORD value);
    void passOnStageState(StateKey key, DWORD value);

    detail::DeviceCore& engine_;
    detail::LiveStates& live_;
    bool mayGenerateCoordinates_ = false;
    std::array<Slot, kRenderStateLimit + kStageCount * kStageStateLimit + kSamplerCount * kSamplerStateLimit> slots_{};
};

}  // namespace sprite9::d3d9
