// What the sound calls have in common: reading formats and levels, and turning a broken rule into a result.
#pragma once

#include <cmath>
#include <stdexcept>
#include <string>

#include <mmsystem.h>

#include "audio/wav.hpp"
#include "compat/win32/base/errors.hpp"

namespace sprite9::win32 {

/// A PCMWAVEFORMAT, which is shorter, may stand in for `format`.
inline audio::WaveFormat waveFormatOf(const WAVEFORMATEX* format) {
    PCMWAVEFORMAT start{};
    memcpy(&start, format, sizeof start);
    const bool isExtensible = start.wf.wFormatTag == WAVE_FORMAT_EXTENSIBLE &&
                              format->cbSize >= sizeof(WAVEFORMATEXTENSIBLE) - sizeof(WAVEFORMATEX);
    return audio::readWaveFormat(
        {reinterpret_cast<const std::byte*>(format), isExtensible ? sizeof(WAVEFORMATEXTENSIBLE) : sizeof start});
}

/// From hundredths of a decibel.
inline float gainOfLevel(float level) { return std::pow(10.0F, level / 2000); }

/// A rule that a call has broken, and the result that Windows gives for it.
struct Refusal : std::runtime_error {
    Refusal(HRESULT code, const std::string& rule) : std::runtime_error(rule), result(code) {}

    HRESULT result;
};

inline void demand(bool holds, HRESULT result, const char* rule) {
    if (!holds) throw Refusal(result, rule);
}

/// Runs an action that gives nothing back. What it throws is logged, and gives a Refusal's result or else `failure`.
template <class Action>
HRESULT resultOf(std::string_view call, HRESULT failure, Action action) {
    return guarded(call, failure, [&] {
        try {
            action();
            return S_OK;
        } catch (const Refusal& refusal) {
            support::logOnce(std::string(call) + ": " + refusal.what());
            return refusal.result;
        }
    });
}

}  // namespace sprite9::win32
