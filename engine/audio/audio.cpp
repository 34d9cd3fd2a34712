#include <sprite9/audio.hpp>

#include <utility>

#include <sprite9/error.hpp>

#include "audio/arguments.hpp"
#include "audio/formats.hpp"
#include "audio/playback.hpp"

namespace sprite9 {
namespace {

constexpr std::size_t kMaxRenderedFrames = std::size_t{1} << 28;

}  // namespace

Audio::Audio(const AudioDesc& desc) : playback_(std::make_unique<audio::Playback>(desc)) {}
Audio::Audio(Audio&& other) noexcept = default;
Audio& Audio::operator=(Audio&& other) noexcept = default;
Audio::~Audio() = default;

audio::Playback& Audio::playback() const {
    if (!playback_) throw Error(ErrorCode::InvalidCall, "this Audio has been moved from");
    return *playback_;
}

Voice Audio::start(std::shared_ptr<audio::Source> source, const VoiceDesc& desc) {
    const VoiceDesc settings{.volume = audio::checkedVolume(desc.volume),
                             .pan = audio::checkedPan(desc.pan),
                             .pitch = audio::checkedPitch(desc.pitch),
                             .looping = desc.looping};
    const auto track = std::make_shared<audio::Track>(audio::Track{.source = std::move(source), .settings = settings});
    playback().mixer()->start(track);
    Voice voice;
    voice.mixer_ = playback().mixer();
    voice.track_ = track;
    return voice;
}

Voice Audio::play(const Sound& sound, const VoiceDesc& desc) {
    audio::requireSetting(static_cast<bool>(sound), "cannot play an empty Sound");
    return start(sound.source_, desc);
}

Voice Audio::stream(const std::filesystem::path& file, const VoiceDesc& desc) {
    return start(audio::openSoundFile(file, &audio::openStream), desc);
}

void Audio::stopAll() { playback().mixer()->stopAll(); }
void Audio::setVolume(float volume) { playback().mixer()->setVolume(audio::checkedVolume(volume)); }
AudioOutput Audio::output() const { return playback().output(); }

std::vector<float> Audio::render(std::size_t frames) {
    if (output() != AudioOutput::Memory) throw Error(ErrorCode::InvalidCall, "render needs AudioOutput::Memory");
    if (frames > kMaxRenderedFrames) throw Error(ErrorCode::LimitExceeded, "render takes at most 2^28 frames a call");
    std::vector<float> samples(2 * frames);
    playback().mixer()->mix(samples);
    return samples;
}

}  // namespace sprite9
