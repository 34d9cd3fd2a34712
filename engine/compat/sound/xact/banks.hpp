// Loading banks. Each call needs the stage's lock, and the stage owns the result.
#pragma once

#include "compat/sound/xact/stage.hpp"

namespace sprite9::win32::xact {

IXACT3SoundBank* loadSoundBank(Stage& stage, Bytes file);
/// The waves play straight from `file`.
IXACT3WaveBank* loadWaveBank(Stage& stage, Bytes file);
/// Reads all of the bank at once.
IXACT3WaveBank* loadWaveBank(Stage& stage, const XACT_STREAMING_PARAMETERS& from);

}  // namespace sprite9::win32::xact
