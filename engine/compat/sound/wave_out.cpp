// The program's own volume, which is all that games use the waveOut calls for.
#include <cmath>

#include "compat/sound/output.hpp"

using sprite9::win32::sharedMixer;

MMRESULT waveOutSetVolume(HWAVEOUT /*device*/, DWORD volume) {
    sharedMixer().setOutputGains(
        {static_cast<float>(LOWORD(volume)) / MAXWORD, static_cast<float>(HIWORD(volume)) / MAXWORD});
    return MMSYSERR_NOERROR;
}

MMRESULT waveOutGetVolume(HWAVEOUT /*device*/, DWORD* volume) {
    if (volume == nullptr) return MMSYSERR_INVALPARAM;
    const sprite9::audio::Frame gains = sharedMixer().outputGains();
    *volume = MAKELONG(std::lround(gains.left * MAXWORD), std::lround(gains.right * MAXWORD));
    return MMSYSERR_NOERROR;
}
