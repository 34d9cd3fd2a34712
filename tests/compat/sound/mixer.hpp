// The mixer that the sound calls share, with no thread and no clock: time passes only as a test listens.
#pragma once

#include <vector>

#include "compat/sound/output.hpp"

namespace sprite9::test {

using Heard = std::vector<float>;

struct MixerFixture {
    static constexpr DWORD kRate = 24000;
    /// The frames in one of XAudio2's passes, which is 10 ms.
    static constexpr std::size_t kPass = kRate / 100;

    MixerFixture() { win32::sharedMixer({.output = AudioOutput::Memory, .sampleRate = kRate}); }

    /// Left, right, left, right...
    static Heard listen(std::size_t frames) {
        Heard samples(2 * frames);
        win32::sharedMixer().mix(samples);
        return samples;
    }

    /// Lets one pass go by, and gives its first frames.
    static Heard startOfPass(std::size_t frames) {
        Heard samples = listen(kPass);
        samples.resize(2 * frames);
        return samples;
    }

    static Heard leftOf(const Heard& stereo) {
        Heard left;
        for (std::size_t i = 0; i < stereo.size(); i += 2) left.push_back(stereo[i]);
        return left;
    }
};

}  // namespace sprite9::test
