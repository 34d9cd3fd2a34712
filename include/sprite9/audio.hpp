#pragma once

#include <cstddef>
#include <filesystem>
#include <memory>
#include <vector>

#include <sprite9/sound.hpp>
#include <sprite9/voice.hpp>

namespace sprite9 {

namespace audio {
class Playback;
class Source;
}  // namespace audio

enum class AudioOutput {
    Speakers,  ///< Or Silent, when there is no sound device or SPRITE9_HEADLESS=1.
    Silent,    ///< Nothing is heard, but sounds take their time and end as usual.
    Memory,    ///< Time passes only in Audio::render.
};

struct AudioDesc {
    AudioOutput output = AudioOutput::Speakers;
    int sampleRate = 48000;
};

/// Mixes sounds and music on a thread of its own, so the game loop has nothing to update.
class Audio {
public:
    explicit Audio(const AudioDesc& desc = {});
    Audio(Audio&& other) noexcept;
    Audio& operator=(Audio&& other) noexcept;
    ~Audio();

    /// With 256 voices under way, the oldest that does not loop makes room.
    Voice play(const Sound& sound, const VoiceDesc& desc = {});
    /// Plays a long file, such as music, decoding it as it goes.
    Voice stream(const std::filesystem::path& file, const VoiceDesc& desc = {});
    void stopAll();

    /// Multiplies every voice.
    void setVolume(float volume);
    /// Where the sound really goes.
    AudioOutput output() const;

    /// Mixes the next `frames` frames of an AudioOutput::Memory: left, right, left, right...
    std::vector<float> render(std::size_t frames);

private:
    audio::Playback& playback() const;
    Voice start(std::shared_ptr<audio::Source> source, const VoiceDesc& desc);

    std::unique_ptr<audio::Playback> playback_;
};

}  // namespace sprite9
