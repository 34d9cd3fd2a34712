#include "compat/sound/sound_buffer.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "compat/sound/calls.hpp"
#include "compat/sound/output.hpp"
#include "compat/sound/position_events.hpp"

namespace sprite9::win32 {
namespace {

using audio::TrackState;

/// How many frames ahead of the play cursor it is safe to write: the mixer takes a whole period of the device at once.
std::size_t writeLeadOf(DWORD framesPerSecond, std::size_t framesInBuffer) {
    constexpr double kLeastSeconds = 0.01;
    const double seconds = std::max(sharedMixer().lead().count(), kLeastSeconds);
    return std::min(static_cast<std::size_t>(seconds * framesPerSecond), std::max<std::size_t>(framesInBuffer, 1) - 1);
}

float gainOf(LONG level) { return level <= DSBVOLUME_MIN ? 0 : gainOfLevel(static_cast<float>(level)); }

std::shared_ptr<audio::PcmSource> silentSamples(const DSBUFFERDESC& desc) {
    if ((desc.dwFlags & DSBCAPS_PRIMARYBUFFER) != 0) return nullptr;
    const audio::WaveFormat format = waveFormatOf(desc.lpwfxFormat);
    const audio::SampleType type = audio::sampleTypeOf(format.tag, format.bitsPerSample);
    const std::byte silence{type == audio::SampleType::Unsigned8 ? std::uint8_t{0x80} : std::uint8_t{0}};
    return std::make_shared<audio::PcmSource>(format.sound, type, std::vector(desc.dwBufferBytes, silence));
}

}  // namespace

SoundBuffer::SoundBuffer(std::shared_ptr<audio::PcmSource> samples, const Settings& settings)
    : samples_(std::move(samples)),
      settings_(settings),
      track_(std::make_shared<audio::Track>(audio::Track{.source = samples_, .state = TrackState::Ended})) {}

SoundBuffer::SoundBuffer(const DSBUFFERDESC& desc) : SoundBuffer(silentSamples(desc), {.flags = desc.dwFlags}) {
    if (samples_) memcpy(&settings_.format, desc.lpwfxFormat, sizeof(PCMWAVEFORMAT));
}

SoundBuffer::~SoundBuffer() {
    const auto locked = sharedMixer().lock();
    track_->state = TrackState::Ended;
}

HRESULT SoundBuffer::QueryInterface(REFIID id, void** object) {
    if (object == nullptr) return E_POINTER;
    *object = nullptr;
    if (id == IID_IUnknown || id == IID_IDirectSoundBuffer || id == IID_IDirectSoundBuffer8) {
        *object = compat::shared<IDirectSoundBuffer>(this);
    } else if (id == IID_IDirectSoundNotify && samples_ && (settings_.flags & DSBCAPS_CTRLPOSITIONNOTIFY) != 0) {
        *object = compat::shared<IDirectSoundNotify>(this);
    }
    return *object != nullptr ? S_OK : E_NOINTERFACE;
}

ULONG SoundBuffer::Release() {
    const ULONG left = --references_;
    if (left == 0) delete this;
    return left;
}

HRESULT SoundBuffer::SetNotificationPositions(DWORD count, const DSBPOSITIONNOTIFY* positions) {
    return resultOf("SetNotificationPositions", DSERR_GENERIC, [&] {
        demand(positions != nullptr || count == 0, DSERR_INVALIDPARAM, "the positions are null");
        const auto events = std::make_shared<PositionEvents>();
        events->frames = static_cast<double>(samples_->frames());
        for (const DSBPOSITIONNOTIFY& position : std::span(positions, count)) {
            if (position.dwOffset == DSBPN_OFFSETSTOP) {
                events->atStop.push_back(position.hEventNotify);
                continue;
            }
            demand(position.dwOffset < byteCount(), DSERR_INVALIDPARAM, "an offset must lie within the buffer");
            const std::size_t frame = position.dwOffset / samples_->bytesPerFrame();
            events->marks.push_back({static_cast<double>(frame), position.hEventNotify});
        }
        const auto locked = sharedMixer().lock();
        demand(track_->state != TrackState::Playing, DSERR_INVALIDCALL, "the buffer must be stopped");
        track_->listener = events;
    });
}

SoundBuffer* SoundBuffer::duplicate() const {
    if (!samples_) return nullptr;
    auto* copy = new SoundBuffer(samples_, settings_);
    copy->applySettings();
    return copy;
}

HRESULT SoundBuffer::checkControl(DWORD control, bool isValid) const {
    if ((settings_.flags & control) == 0) return DSERR_CONTROLUNAVAIL;
    return isValid ? DS_OK : DSERR_INVALIDPARAM;
}

template <class Value>
HRESULT SoundBuffer::change(Value& setting, Value value, DWORD control, bool isValid) {
    const HRESULT result = checkControl(control, isValid);
    if (result != DS_OK) return result;
    setting = value;
    applySettings();
    return DS_OK;
}

void SoundBuffer::applySettings() {
    if (!samples_) return sharedMixer().setVolume(gainOf(settings_.volume));
    const auto locked = sharedMixer().lock();
    VoiceDesc& voice = track_->settings;
    voice.volume = gainOf(settings_.volume);
    // A pan turns the other side down.
    voice.pan = std::copysign(1 - gainOf(-std::abs(settings_.pan)), static_cast<float>(settings_.pan));
    const bool isOriginal = settings_.frequency == DSBFREQUENCY_ORIGINAL;
    voice.pitch =
        isOriginal ? 1 : static_cast<float>(settings_.frequency) / static_cast<float>(settings_.format.nSamplesPerSec);
}

HRESULT SoundBuffer::GetCaps(DSBCAPS* caps) {
    if (caps == nullptr) return DSERR_INVALIDPARAM;
    *caps = {sizeof *caps, settings_.flags | DSBCAPS_LOCSOFTWARE, byteCount(), 0, 0};
    return DS_OK;
}

HRESULT SoundBuffer::GetCurrentPosition(DWORD* play, DWORD* write) {
    if (!samples_) return DSERR_PRIOLEVELNEEDED;
    const auto locked = sharedMixer().lock();
    const auto offsetOf = [&](std::size_t frame) {
        return static_cast<DWORD>(frame * samples_->bytesPerFrame() % byteCount());
    };
    const auto frame = static_cast<std::size_t>(track_->position);
    const bool isPlaying = track_->state == TrackState::Playing;
    const std::size_t lead = isPlaying ? writeLeadOf(std::max(settings_.frequency, settings_.format.nSamplesPerSec),
                                                     byteCount() / samples_->bytesPerFrame())
                                       : 0;
    if (play != nullptr) *play = offsetOf(frame);
    if (write != nullptr) *write = offsetOf(frame + lead);
    return DS_OK;
}

HRESULT SoundBuffer::GetFormat(WAVEFORMATEX* format, DWORD size, DWORD* written) {
    if (format != nullptr) memcpy(format, &settings_.format, std::min<std::size_t>(size, sizeof *format));
    if (written != nullptr) *written = sizeof *format;
    return format != nullptr || written != nullptr ? DS_OK : DSERR_INVALIDPARAM;
}

HRESULT SoundBuffer::GetVolume(LONG* volume) {
    if (volume != nullptr) *volume = settings_.volume;
    return checkControl(DSBCAPS_CTRLVOLUME, volume != nullptr);
}

HRESULT SoundBuffer::GetPan(LONG* pan) {
    if (pan != nullptr) *pan = settings_.pan;
    return checkControl(DSBCAPS_CTRLPAN, pan != nullptr);
}

HRESULT SoundBuffer::GetFrequency(DWORD* frequency) {
    if (frequency == nullptr) return DSERR_INVALIDPARAM;
    *frequency = settings_.frequency != DSBFREQUENCY_ORIGINAL ? settings_.frequency : settings_.format.nSamplesPerSec;
    return DS_OK;
}

HRESULT SoundBuffer::GetStatus(DWORD* status) {
    if (status == nullptr) return DSERR_INVALIDPARAM;
    const auto locked = sharedMixer().lock();
    *status = track_->state != TrackState::Playing
                  ? 0
                  : DSBSTATUS_PLAYING | (track_->settings.looping ? DSBSTATUS_LOOPING : 0);
    return DS_OK;
}

HRESULT SoundBuffer::Lock(DWORD offset, DWORD size, void** first, DWORD* firstSize, void** second, DWORD* secondSize,
                          DWORD flags) {
    if (!samples_) return DSERR_PRIOLEVELNEEDED;
    if ((flags & DSBLOCK_FROMWRITECURSOR) != 0) GetCurrentPosition(nullptr, &offset);
    if ((flags & DSBLOCK_ENTIREBUFFER) != 0) size = byteCount();
    if (first == nullptr || firstSize == nullptr || offset >= byteCount() || size > byteCount())
        return DSERR_INVALIDPARAM;
    *first = &samples_->bytes()[offset];
    *firstSize = std::min(size, byteCount() - offset);
    if (second != nullptr) *second = size > *firstSize ? samples_->bytes().data() : nullptr;
    if (secondSize != nullptr) *secondSize = size - *firstSize;
    return DS_OK;
}

HRESULT SoundBuffer::Unlock(void* /*first*/, DWORD /*firstSize*/, void* /*second*/, DWORD /*secondSize*/) {
    const auto locked = sharedMixer().lock();  // Which makes what was written visible to the mixer's thread.
    return DS_OK;
}

HRESULT SoundBuffer::Play(DWORD /*reserved*/, DWORD /*priority*/, DWORD flags) {
    if (!samples_) return DS_OK;  // The mixer always runs.
    {
        const auto locked = sharedMixer().lock();
        track_->settings.looping = (flags & DSBPLAY_LOOPING) != 0;
    }
    sharedMixer().start(track_);
    return DS_OK;
}

HRESULT SoundBuffer::Stop() {
    const auto locked = sharedMixer().lock();
    if (track_->state == TrackState::Playing && track_->listener) track_->listener->ended();
    track_->state = TrackState::Ended;
    return DS_OK;
}

HRESULT SoundBuffer::SetCurrentPosition(DWORD offset) {
    if (!samples_) return DSERR_INVALIDCALL;
    const std::size_t frame = offset % byteCount() / samples_->bytesPerFrame();
    const auto locked = sharedMixer().lock();
    track_->position = static_cast<double>(frame);
    return DS_OK;
}

/// The primary buffer's format is only remembered: the mixer has its own.
HRESULT SoundBuffer::SetFormat(const WAVEFORMATEX* format) {
    if (samples_) return DSERR_INVALIDCALL;
    if (format == nullptr) return DSERR_INVALIDPARAM;
    memcpy(&settings_.format, format, sizeof(PCMWAVEFORMAT));
    return DS_OK;
}

HRESULT SoundBuffer::SetVolume(LONG volume) {
    return change(settings_.volume, volume, DSBCAPS_CTRLVOLUME, volume >= DSBVOLUME_MIN && volume <= DSBVOLUME_MAX);
}

HRESULT SoundBuffer::SetPan(LONG pan) {
    return change(settings_.pan, pan, DSBCAPS_CTRLPAN, pan >= DSBPAN_LEFT && pan <= DSBPAN_RIGHT);
}

HRESULT SoundBuffer::SetFrequency(DWORD frequency) {
    const bool isInRange = frequency >= DSBFREQUENCY_MIN && frequency <= DSBFREQUENCY_MAX;
    return change(settings_.frequency, frequency, DSBCAPS_CTRLFREQUENCY,
                  isInRange || frequency == DSBFREQUENCY_ORIGINAL);
}

}  // namespace sprite9::win32
