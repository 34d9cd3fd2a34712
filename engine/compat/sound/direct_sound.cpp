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
        const bool isPrimary = (desc->dwFlags & DSBCAPS_PRIMARYBUFFER) != 0;
        if (!isDescribed && !isPrimary) return DSERR_INVALIDPARAM;
        return guarded("CreateSoundBuffer", DSERR_BADFORMAT, [&] {
            *buffer = isPrimary ? primaryBuffer(*desc) : new SoundBuffer(*desc);
            return DS_OK;
        });
    }

    HRESULT GetCaps(DSCAPS* caps) override {
        if (caps == nullptr) return DSERR_INVALIDPARAM;
        *caps = {};
        caps->dwSize = sizeof *caps;
        caps->dwFlags = DSCAPS_PRIMARYMONO | DSCAPS_PRIMARYSTEREO | DSCAPS_PRIMARY8BIT | DSCAPS_PRIMARY16BIT |
                        DSCAPS_CONTINUOUSRATE | DSCAPS_SECONDARYMONO | DSCAPS_SECONDARYSTEREO | DSCAPS_SECONDARY8BIT |
                        DSCAPS_SECONDARY16BIT;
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

    HRESULT Compact() override { return DS_OK; }  // There is no memory on the device to tidy.

    HRESULT GetSpeakerConfig(DWORD* config) override {
        if (config == nullptr) return DSERR_INVALIDPARAM;
        *config = DSSPEAKER_COMBINED(DSSPEAKER_STEREO, DSSPEAKER_GEOMETRY_WIDE);
        return DS_OK;
    }

    /// As on Windows since Vista, the speakers are the system's business.
    HRESULT SetSpeakerConfig(DWORD /*config*/) override { return DS_OK; }
    /// A device is ready when it is made.
    HRESULT Initialize(const GUID* /*device*/) override { return DS_OK; }

private:
    /// Every request gives the same one.
    IDirectSoundBuffer* primaryBuffer(const DSBUFFERDESC& desc) {
        if (!primary_) primary_.reset(new SoundBuffer(desc));
        static_cast<SoundBuffer&>(*primary_).addControls(desc.dwFlags);
        return compat::shared(primary_.get());
    }

    bool isAlso(REFIID id) const override { return id == IID_IDirectSound8; }

    compat::Reference<IDirectSoundBuffer> primary_;
};

/// The default device comes first with no id, and then by its own name.
template <class Callback, class Char>
HRESULT enumerateDevices(Callback callback, const Char* defaultName, const Char* name, void* context) {
    if (callback == nullptr) return DSERR_INVALIDPARAM;
    static constinit GUID id = DSDEVID_DefaultPlayback;  // A game may keep the pointer.
    constexpr Char kNoModule = 0;
    if (callback(nullptr, defaultName, &kNoModule, context) != FALSE) callback(&id, name, &kNoModule, context);
    return DS_OK;
}

}  // namespace
}  // namespace sprite9::win32

HRESULT DirectSoundEnumerateA(LPDSENUMCALLBACKA callback, void* context) {
    return sprite9::win32::enumerateDevices(callback, "Primary Sound Driver", "Speakers", context);
}

HRESULT DirectSoundEnumerateW(LPDSENUMCALLBACKW callback, void* context) {
    return sprite9::win32::enumerateDevices(callback, L"Primary Sound Driver", L"Speakers", context);
}

HRESULT DirectSoundCreate8(const GUID* /*device*/, IDirectSound8** sound, IUnknown* /*outer*/) {
    if (sound == nullptr) return DSERR_INVALIDPARAM;
    *sound = nullptr;
    return sprite9::win32::guarded("DirectSoundCreate", DSERR_NODRIVER, [&] {
        sprite9::win32::sharedMixer();
        *sound = new sprite9::win32::DirectSound;
        return DS_OK;
    });
}
