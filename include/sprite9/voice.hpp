#pragma once

#include <memory>

namespace sprite9 {

namespace audio {
class Mixer;
struct Track;
}  // namespace audio

struct VoiceDesc {
    float volume = 1;  ///< Multiplies the samples: 0 is silent.
    float pan = 0;     ///< From -1, the left speaker alone, to 1. At 0 both play at full volume.
    float pitch = 1;   ///< Multiplies the speed: 2 is an octave higher.
    bool looping = false;
};

/// Controls one playing of a sound, which goes on if the Voice is dropped.
/// An empty Voice, and one that has ended or outlived its Audio, ignores what it is told.
class Voice {
public:
    Voice() = default;

    /// False while it is paused, and once it has ended.
    bool playing() const;
    void pause();
    void resume();
    /// Ends it for good.
    void stop();

    void setVolume(float volume);
    void setPan(float pan);
    void setPitch(float pitch);
    void setLooping(bool looping);

    /// In seconds from the start of the recording.
    double position() const;
    void setPosition(double seconds);

private:
    friend class Audio;
    template <class Action>
    void withTrack(Action action) const;

    std::weak_ptr<audio::Mixer> mixer_;
    std::weak_ptr<audio::Track> track_;
};

}  // namespace sprite9
