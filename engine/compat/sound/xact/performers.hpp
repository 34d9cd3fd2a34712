// A performance as a game sees it: IXACT3Cue and IXACT3Wave.
#pragma once

#include <algorithm>

#include "compat/sound/xact/performance.hpp"

namespace sprite9::win32::xact {

template <class Interface>
class Performer : public Interface, public Performance {
public:
    using Performance::Performance;

    HRESULT Play() override {
        return stage().call("XACT's Play", [&] { play(); });
    }
    HRESULT Stop(DWORD flags) override {
        return stage().call("XACT's Stop", [&] { stop(flags); });
    }
    HRESULT Pause(BOOL isPaused) override {
        return stage().call("XACT's Pause", [&] { setPaused(isPaused != FALSE); });
    }
    HRESULT GetState(DWORD* to) override {
        return stage().call("XACT's GetState", [&] { given(to) = state(); });
    }
    HRESULT Destroy() override {
        return stage().callAndNotify("XACT's Destroy", [&] { destroy(); });
    }
    HRESULT SetMatrixCoefficients(UINT32 inputs, UINT32 outputs, float* levels) override {
        return stage().call("SetMatrixCoefficients", [&] { setMatrix(inputs, outputs, levels); });
    }
};

class Cue final : public Performer<IXACT3Cue> {
public:
    Cue(Stage& shared, PerformanceDesc desc, IXACT3SoundBank* bank) : Performer(shared, std::move(desc)), bank_(bank) {}

    void announce(XACTNOTIFICATIONTYPE type) override {
        stage().notifier.post(type, {.soundBank = bank_, .cue = this, .index = description().index},
                              shared_from_this());
    }

    XACTVARIABLEINDEX GetVariableIndex(PCSTR name) override { return variables().indexOf(name); }
    HRESULT SetVariable(XACTVARIABLEINDEX variable, XACTVARIABLEVALUE value) override {
        return stage().call("SetVariable", [&] { variables().set(variable, value); });
    }
    HRESULT GetVariable(XACTVARIABLEINDEX variable, XACTVARIABLEVALUE* value) override {
        return stage().call("GetVariable", [&] { given(value) = variables().get(variable); });
    }

private:
    IXACT3SoundBank* bank_;
};

class Wave final : public Performer<IXACT3Wave> {
public:
    using Performer::Performer;

    HRESULT SetPitch(XACTPITCH cents) override {
        return stage().call("SetPitch", [&] { setCents(std::clamp<float>(cents, XACTPITCH_MIN, XACTPITCH_MAX)); });
    }
    HRESULT SetVolume(XACTVOLUME volume) override {
        return stage().call("XACT's SetVolume", [&] { setGain(checkedGain(volume)); });
    }
};

}  // namespace sprite9::win32::xact
