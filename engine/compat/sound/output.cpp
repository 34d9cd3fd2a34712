#include "compat/sound/output.hpp"

#include "audio/playback.hpp"

namespace sprite9::win32 {

audio::Mixer& sharedMixer(const AudioDesc& desc) {
    // The thread stops at exit, but the mixer stays, for the destructors of a game's globals.
    static const audio::Playback kPlayback(desc);
    static const auto& kMixer = *new std::shared_ptr(kPlayback.mixer());
    return *kMixer;
}

WAVEFORMATEXTENSIBLE sharedMixerFormat() {
    constexpr WORD kFrameSize = 2 * sizeof(std::int16_t);
    const auto rate = static_cast<DWORD>(sharedMixer().sampleRate());
    return {.Format = {WAVE_FORMAT_EXTENSIBLE, 2, rate, rate * kFrameSize, kFrameSize, 16,
                       sizeof(WAVEFORMATEXTENSIBLE) - sizeof(WAVEFORMATEX)},
            .Samples = {16},
            .dwChannelMask = SPEAKER_FRONT_LEFT | SPEAKER_FRONT_RIGHT,
            .SubFormat = KSDATAFORMAT_SUBTYPE_PCM};
}

}  // namespace sprite9::win32
