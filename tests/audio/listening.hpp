// Playing into memory, and judging what comes out.
#pragma once

#include <cmath>
#include <numbers>
#include <string>
#include <vector>

#include <sprite9/audio.hpp>

namespace sprite9::test {

using Samples = std::vector<float>;

inline constexpr int kRate = 24000;
/// Half a second at 24 kHz, made with libsndfile: sines of amplitude 0.5, 440 Hz on the left and 660 Hz on the right.
inline const char* const kTones = AUDIO_FIXTURES "/tones.ogg";

inline Audio inMemory() { return Audio({.output = AudioOutput::Memory, .sampleRate = kRate}); }
inline Sound mono(const Samples& samples, int rate = kRate) { return {samples, {.sampleRate = rate}}; }
inline Sound decoded(const std::string& file) { return Sound::decode(std::as_bytes(std::span(file))); }

inline Samples heard(const Sound& sound, std::size_t frames, const VoiceDesc& desc = {}) {
    Audio audio = inMemory();
    audio.play(sound, desc);
    return audio.render(frames);
}

inline Samples leftOf(const Samples& stereo) {
    Samples left;
    for (std::size_t i = 0; i < stereo.size(); i += 2) left.push_back(stereo[i]);
    return left;
}

/// The mean distance from the fixture's two sines, from `firstFrame` on.
inline double distanceFromTones(const Samples& stereo, std::size_t firstFrame = 0) {
    double sum = 0;
    for (std::size_t i = 0; i < stereo.size(); ++i) {
        const std::size_t frame = firstFrame + i / 2;
        const double turns = (i % 2 == 0 ? 440 : 660) * static_cast<double>(frame) / kRate;
        sum += std::abs(stereo[i] - 0.5 * std::sin(2 * std::numbers::pi * turns));
    }
    return sum / static_cast<double>(stereo.size());
}

}  // namespace sprite9::test
