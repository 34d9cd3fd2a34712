#include <sprite9/audio.hpp>

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

#include <sprite9/error.hpp>

#include "audio/playback.hpp"
#include "support/files.hpp"

namespace sprite9 {
namespace {

using audio::Track;
using audio::TrackState;

constexpr std::size_t kMaxRenderedFrames = std::size_t{1} << 28;

void requireSetting(bool holds, const char* rule) {
    if (!holds) throw Error(ErrorCode::InvalidArgument, rule);
}

float checkedVolume(float volume) {
    requireSetting(std::isfinite(volume) && volume >= 0, "a volume must be finite and at least 0");
    return volume;
}

float checkedPan(float pan) {
    requireSetting(!std::isnan(pan), "a pan must be a number");
    return std::clamp(pan, -1.0F, 1.0F);
}

float checkedPitch(float pitch) {
    requireSetting(pitch > 0 && pitch <= 64, "a pitch must be above 0 and at most 64");
    return pitch;
}

/// Gives the file's bytes to `open`, and puts the file's name into what that throws.
template <class Open>
auto openSoundFile(const std::filesystem::path& file, Open open) {
    std::vector<std::byte> bytes = support::readFile(file);
    try {
        return open(std::move(bytes));
    } catch (const Error& cause) {
        throw Error(cause.code(), "cannot load '" + file.string() + "': " + cause.what());
    }
}

}  // namespace

Sound::Sound(std::span<const float> samples, SoundFormat format) {
    requireSetting(format.channels == 1 || format.channels == 2, "a sound must have 1 or 2 channels");
    requireSetting(format.sampleRate >= 1 && format.sampleRate <= audio::kMaxSampleRate,
                   "a sound's sample rate must be from 1 to 384000");
    requireSetting(samples.size() % static_cast<std::size_t>(format.channels) == 0,
                   "a stereo sound needs an even number of samples");
    const auto bytes = std::as_bytes(samples);
    source_ = std::make_shared<audio::PcmSource>(format, audio::SampleType::Float32,
                                                 std::vector<std::byte>(bytes.begin(), bytes.end()));
}

Sound Sound::load(const std::filesystem::path& file) { return openSoundFile(file, &Sound::decode); }

Sound Sound::decode(std::span<const std::byte> file) {
    Sound sound;
    sound.source_ = audio::decodeSound(file);
    return sound;
}

SoundFormat Sound::format() const { return source_ ? source_->format() : SoundFormat{}; }
double Sound::duration() const { return source_ ? static_cast<double>(source_->frames()) / format().sampleRate : 0; }

template <class Action>
void Voice::withTrack(Action action) const {
    const auto mixer = mixer_.lock();
    const auto track = track_.lock();
    if (!mixer || !track) return;
    const auto locked = mixer->lock();
    if (track->state != TrackState::Ended) action(*track);
}

bool Voice::playing() const {
    bool result = false;
    withTrack([&](const Track& track) { result = track.state == TrackState::Playing; });
    return result;
}

void Voice::pause() {
    withTrack([](Track& track) { track.state = TrackState::Paused; });
}

void Voice::resume() {
    withTrack([](Track& track) { track.state = TrackState::Playing; });
}

void Voice::stop() {
    withTrack([](Track& track) { track.state = TrackState::Ended; });
}

void Voice::setVolume(float volume) {
    withTrack([value = checkedVolume(volume)](Track& track) { track.settings.volume = value; });
}

void Voice::setPan(float pan) {
    withTrack([value = checkedPan(pan)](Track& track) { track.settings.pan = value; });
}

void Voice::setPitch(float pitch) {
    withTrack([value = checkedPitch(pitch)](Track& track) { track.settings.pitch = value; });
}

void Voice::setLooping(bool looping) {
    withTrack([&](Track& track) { track.settings.looping = looping; });
}

double Voice::position() const {
    double seconds = 0;
    withTrack([&](const Track& track) { seconds = track.position / track.source->format().sampleRate; });
    return seconds;
}

void Voice::setPosition(double seconds) {
    requireSetting(std::isfinite(seconds) && seconds >= 0, "a position must be finite and at least 0");
    withTrack([&](Track& track) { track.position = seconds * track.source->format().sampleRate; });
}

Audio::Audio(const AudioDesc& desc) : playback_(std::make_unique<audio::Playback>(desc)) {}
Audio::Audio(Audio&& other) noexcept = default;
Audio& Audio::operator=(Audio&& other) noexcept = default;
Audio::~Audio() = default;

audio::Playback& Audio::playback() const {
    if (!playback_) throw Error(ErrorCode::InvalidCall, "this Audio has been moved from");
    return *playback_;
}

Voice Audio::start(std::shared_ptr<audio::Source> source, const VoiceDesc& desc) {
    const VoiceDesc settings{checkedVolume(desc.volume), checkedPan(desc.pan), checkedPitch(desc.pitch), desc.looping};
    const auto track = std::make_shared<Track>(Track{.source = std::move(source), .settings = settings});
    playback().mixer()->start(track);
    Voice voice;
    voice.mixer_ = playback().mixer();
    voice.track_ = track;
    return voice;
}

Voice Audio::play(const Sound& sound, const VoiceDesc& desc) {
    requireSetting(static_cast<bool>(sound), "cannot play an empty Sound");
    return start(sound.source_, desc);
}

Voice Audio::stream(const std::filesystem::path& file, const VoiceDesc& desc) {
    return start(openSoundFile(file, &audio::openStream), desc);
}

void Audio::stopAll() { playback().mixer()->stopAll(); }
void Audio::setVolume(float volume) { playback().mixer()->setVolume(checkedVolume(volume)); }
AudioOutput Audio::output() const { return playback().output(); }

std::vector<float> Audio::render(std::size_t frames) {
    if (output() != AudioOutput::Memory) throw Error(ErrorCode::InvalidCall, "render needs AudioOutput::Memory");
    if (frames > kMaxRenderedFrames) throw Error(ErrorCode::LimitExceeded, "render takes at most 2^28 frames a call");
    std::vector<float> samples(2 * frames);
    playback().mixer()->mix(samples);
    return samples;
}

}  // namespace sprite9
