#pragma once

#include <sprite9/audio.hpp>

#include "audio/mixer.hpp"

namespace sprite9::win32 {

/// The mixer that DirectSound and PlaySound share. The first call opens it, and so chooses where it goes.
audio::Mixer& sharedMixer(const AudioDesc& desc = {});

}  // namespace sprite9::win32
