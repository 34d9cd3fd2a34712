#include <sprite9/voice.hpp>

#include "audio/arguments.hpp"
#include "audio/mixer.hpp"

namespace sprite9 {

using audio::Track;
using audio::TrackState;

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
    withTrack([value = audio::checkedVolume(volume)](Track& track) { track.settings.volume = value; });
}

void Voice::setPan(float pan) {
    withTrack([value = audio::checkedPan(pan)](Track& track) { track.settings.pan = value; });
}

void Voice::setPitch(float pitch) {
    withTrack([value = audio::checkedPitch(pitch)](Track& track) { track.settings.pitch = value; });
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
    audio::requireSetting(std::isfinite(seconds) && seconds >= 0, "a position must be finite and at least 0");
    withTrack([&](Track& track) { track.position = seconds * track.source->format().sampleRate; });
}

}  // namespace sprite9
