// The arguments that XAudio2 accepts.
#pragma once

#include <cmath>
#include <span>
#include <vector>

#include <xaudio2.h>

#include "audio/filter.hpp"
#include "compat/sound/calls.hpp"

namespace sprite9::win32::xaudio {

inline void require(bool holds, const char* rule) { demand(holds, XAUDIO2_E_INVALID_CALL, rule); }

template <class Value>
Value& present(Value* pointer) {
    require(pointer != nullptr, "a pointer is null");
    return *pointer;
}

inline float checkedLevel(float level) {
    require(std::abs(level) <= XAUDIO2_MAX_VOLUME_LEVEL, "a volume must be a number from -2^24 to 2^24");
    return level;
}

inline std::vector<float> checkedLevels(const float* levels, std::size_t count) {
    std::vector<float> copy;
    for (const float level : std::span(&present(levels), count)) copy.push_back(checkedLevel(level));
    return copy;
}

inline UINT32 checkedRate(UINT32 rate) {
    require(rate >= XAUDIO2_MIN_SAMPLE_RATE && rate <= XAUDIO2_MAX_SAMPLE_RATE,
            "a sample rate must be from 1000 to 200000");
    return rate;
}

inline audio::FilterSettings checkedFilter(const XAUDIO2_FILTER_PARAMETERS& filter) {
    require(filter.Type <= HighPassOnePoleFilter, "the filter's type is unknown");
    const audio::FilterSettings settings{static_cast<audio::FilterType>(filter.Type), filter.Frequency,
                                         filter.OneOverQ};
    require(settings.frequency >= 0 && settings.frequency <= XAUDIO2_MAX_FILTER_FREQUENCY,
            "a filter's Frequency must be from 0 to 1");
    require(settings.hasOnePole() || (settings.oneOverQ > 0 && settings.oneOverQ <= XAUDIO2_MAX_FILTER_ONEOVERQ),
            "a filter's OneOverQ must be above 0 and at most 1.5");
    return settings;
}

inline void refuseEffects(const XAUDIO2_EFFECT_CHAIN* chain) {
    demand(chain == nullptr || chain->EffectCount == 0, E_NOTIMPL, "XAudio2's effects are not supported");
}

}  // namespace sprite9::win32::xaudio
