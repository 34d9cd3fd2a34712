#pragma once

#include <dsound.h>

#include "audio/mixer.hpp"
#include "compat/common/com_object.hpp"

namespace sprite9::win32 {

/// A track whose samples the game writes, while it plays too. The primary buffer is one without samples.
class SoundBuffer final : public IDirectSoundBuffer, public IDirectSoundNotify {
public:
    /// Throws for a format that cannot be played.
    explicit SoundBuffer(const DSBUFFERDESC& desc);
    SoundBuffer(const SoundBuffer&) = delete;
    SoundBuffer& operator=(const SoundBuffer&) = delete;
    ~SoundBuffer();

    /// Another buffer with the same samples and settings. Null for the primary one.
    SoundBuffer* duplicate() const;
    void addControls(DWORD flags) { settings_.flags |= flags; }

    HRESULT QueryInterface(REFIID id, void** object) override;
    ULONG AddRef() override { return ++references_; }
    ULONG Release() override;

    HRESULT GetCaps(DSBCAPS* caps) override;
    HRESULT GetCurrentPosition(DWORD* play, DWORD* write) override;
    HRESULT GetFormat(WAVEFORMATEX* format, DWORD size, DWORD* written) override;
    HRESULT GetVolume(LONG* volume) override;
    HRESULT GetPan(LONG* pan) override;
    HRESULT GetFrequency(DWORD* frequency) override;
    HRESULT GetStatus(DWORD* status) override;
    HRESULT Lock(DWORD offset, DWORD size, void** first, DWORD* firstSize, void** second, DWORD* secondSize,
                 DWORD flags) override;
    HRESULT Play(DWORD reserved, DWORD priority, DWORD flags) override;
    HRESULT SetCurrentPosition(DWORD offset) override;
    HRESULT SetFormat(const WAVEFORMATEX* format) override;
    HRESULT SetVolume(LONG volume) override;
    HRESULT SetPan(LONG pan) override;
    HRESULT SetFrequency(DWORD frequency) override;
    HRESULT Stop() override;
    HRESULT Unlock(void* first, DWORD firstSize, void* second, DWORD secondSize) override;
    HRESULT Restore() override { return DS_OK; }  // A buffer is never lost.
    HRESULT SetNotificationPositions(DWORD count, const DSBPOSITIONNOTIFY* positions) override;

private:
    struct Settings {
        DWORD flags = 0;
        WAVEFORMATEX format{WAVE_FORMAT_PCM, 2, 22050, 44100, 2, 8, 0};
        LONG volume = DSBVOLUME_MAX;
        LONG pan = DSBPAN_CENTER;
        DWORD frequency = DSBFREQUENCY_ORIGINAL;
    };

    SoundBuffer(std::shared_ptr<audio::PcmSource> samples, const Settings& settings);

    DWORD byteCount() const { return samples_ ? static_cast<DWORD>(samples_->bytes().size()) : 0; }
    /// DS_OK when the buffer was made with the control, and the argument is valid.
    HRESULT checkControl(DWORD control, bool isValid) const;
    template <class Value>
    HRESULT change(Value& setting, Value value, DWORD control, bool isValid);
    void applySettings();

    std::atomic<ULONG> references_ = 1;
    std::shared_ptr<audio::PcmSource> samples_;
    Settings settings_;
    std::shared_ptr<audio::Track> track_;
};

}  // namespace sprite9::win32
