#include "compat/sound/output.hpp"
#include "compat/sound/sound_buffer.hpp"
#include "compat/win32/base/errors.hpp"

namespace sprite9::win32 {
namespace {

class DirectSound final : public compat::ComObject<IDirectSound> {
public:
    HRESULT CreateSoundBuffer(const DSBUFFERDESC* desc, IDirectSoundBuffer** buffer, IUnknown* /*outer*/) override {
        if (desc == nullptr || buffer == nullptr) return DSERR_INVALIDPARAM;
        *buffer = nullptr;
        const bool isDescribed =
            desc->lpwfxFormat != nullptr && desc->dwBufferBytes >= DSBSIZE_MIN && desc->dwBufferBytes <= DSBSIZE_MAX;
        if (!isDescribed && (desc->dwFlags & DSBCAPS_PRIMARYBUFFER) == 0) return DSERR_INVALIDPARAM;
        return guarded("CreateSoundBuffer", DSERR_BADFORMAT, [&] {
            *buffer = new SoundBuffer(*desc);
            return DS_OK;
        });
    }

    HRESULT GetCaps(DSCAPS* caps) override {
        if (caps == nullptr) return DSERR_INVALIDPARAM;
        *caps = {};
        caps->dwSize = sizeof *caps;
        caps->dwMinSecondarySampleRate = DSBFREQUENCY_MIN;
        caps->dwMaxSecondarySampleRate = DSBFREQUENCY_MAX;
        caps->dwPrimaryBuffers = 1;
        return DS_OK;
    }

    HRESULT DuplicateSoundBuffer(IDirectSoundBuffer* original, IDirectSoundBuffer** copy) override {
        if (original == nullptr || copy == nullptr) return DSERR_INVALIDPARAM;
        *copy = static_cast<SoundBuffer*>(original)->duplicate();
        return *copy != nullptr ? DS_OK : DSERR_INVALIDCALL;
    }

    /// Every level shares the device.
    HRESULT SetCooperativeLevel(HWND /*window*/, DWORD /*level*/) override { return DS_OK; }

private:
    bool isAlso(REFIID id) const override { return id == IID_IDirectSound8; }
};

}  // namespace
}  // namespace sprite9::win32

HRESULT DirectSoundCreate8(const GUID* /*device*/, IDirectSound8** sound, IUnknown* /*outer*/) {
    if (sound == nullptr) return DSERR_INVALIDPARAM;
    *sound = nullptr;
    return sprite9::win32::guarded("DirectSoundCreate", DSERR_NODRIVER, [&] {
        sprite9::win32::sharedMixer();
        *sound = new sprite9::win32::DirectSound;
        return DS_OK;
    });
}
