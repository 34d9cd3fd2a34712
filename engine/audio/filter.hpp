// A state-variable filter, and a filter with one pole.
#pragma once

#include <array>
#include <cmath>
#include <span>

#include "audio/source.hpp"

namespace sprite9::audio {

enum class FilterType { LowPass, BandPass, HighPass, Notch, OnePoleLowPass, OnePoleHighPass };

/// The defaults only delay the sound, by one frame.
struct FilterSettings {
    bool hasOnePole() const { return type >= FilterType::OnePoleLowPass; }

    FilterType type = FilterType::LowPass;
    /// From 0 to 1: 2 sin(pi cutoff / rate), or for one pole the part of its distance that it moves in a frame.
    float frequency = 1;
    float oneOverQ = 1;
};

/// The settings with the same cutoff, for a rate that is `factor` times as high.
inline FilterSettings atHigherRate(FilterSettings settings, float factor) {
    float& frequency = settings.frequency;
    if (frequency >= 1 || factor == 1) return settings;
    frequency = settings.hasOnePole() ? 1 - std::pow(1 - frequency, 1 / factor)
                                      : 2 * std::sin(std::fmin(std::asin(frequency / 2) / factor, std::asin(0.5F)));
    return settings;
}

class Filter {
public:
    void apply(const FilterSettings& settings, std::span<float> samples, std::size_t channels) {
        for (std::size_t i = 0; i < samples.size(); ++i) samples[i] = states_[i % channels].next(settings, samples[i]);
        for (State& state : states_) {
            // Arithmetic on the tiny numbers that a filter fades into is slow.
            if (!(std::abs(state.low) + std::abs(state.band) > 1e-20F)) state = {};
        }
    }

private:
    struct State {
        float next(const FilterSettings& settings, float sample) {
            if (settings.hasOnePole()) {
                low += settings.frequency * (sample - low);
                return settings.type == FilterType::OnePoleLowPass ? low : sample - low;
            }
            low += settings.frequency * band;
            const float high = sample - low - settings.oneOverQ * band;
            band += settings.frequency * high;
            switch (settings.type) {
                case FilterType::LowPass: return low;
                case FilterType::BandPass: return band;
                case FilterType::HighPass: return high;
                default: return low + high;
            }
        }

        float low = 0;
        float band = 0;
    };

    std::array<State, kMaxChannels> states_{};
};

}  // namespace sprite9::audio
