#include <sprite9/sound.hpp>

#include "audio/arguments.hpp"
#include "audio/formats.hpp"

namespace sprite9 {

Sound::Sound(std::span<const float> samples, SoundFormat format) {
    audio::requireSetting(format.channels == 1 || format.channels == 2, "a sound must have 1 or 2 channels");
    audio::requireSetting(format.sampleRate >= 1 && format.sampleRate <= audio::kMaxSampleRate,
                          "a sound's sample rate must be from 1 to 384000");
    audio::requireSetting(samples.size() % static_cast<std::size_t>(format.channels) == 0,
                          "a stereo sound needs an even number of samples");
    const auto bytes = std::as_bytes(samples);
    source_ = std::make_shared<audio::PcmSource>(format, audio::SampleType::Float32,
                                                 std::vector<std::byte>(bytes.begin(), bytes.end()));
}

Sound Sound::load(const std::filesystem::path& file) { return audio::openSoundFile(file, &Sound::decode); }

Sound Sound::decode(std::span<const std::byte> file) {
    Sound sound;
    sound.source_ = audio::decodeSound(file);
    return sound;
}

SoundFormat Sound::format() const { return source_ ? source_->format() : SoundFormat{}; }
double Sound::duration() const { return source_ ? static_cast<double>(source_->frames()) / format().sampleRate : 0; }

}  // namespace sprite9
