#include "compat/sound/output.hpp"

#include "audio/playback.hpp"

namespace sprite9::win32 {

audio::Mixer& sharedMixer(const AudioDesc& desc) {
    // The thread stops at exit, but the mixer stays, for the destructors of a game's globals.
    static const audio::Playback kPlayback(desc);
    static const auto& kMixer = *new std::shared_ptr(kPlayback.mixer());
    return *kMixer;
}

}  // namespace sprite9::win32
