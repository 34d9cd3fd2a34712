#pragma once

#include <mmreg.h>
#include <sprite9/audio.hpp>

#include "audio/mixer.hpp"

namespace sprite9::win32 {

/// The mixer that all the sound calls share. The first call opens it, and so chooses where it goes.
audio::Mixer& sharedMixer(const AudioDesc& desc = {});
/// What it gives the device.
WAVEFORMATEXTENSIBLE sharedMixerFormat();

}  // namespace sprite9::win32
