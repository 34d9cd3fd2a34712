#include "audio/mixer.hpp"

#include <algorithm>
#include <cmath>

namespace sprite9::audio {
namespace {

/// The source between two of its frames. After the last comes the first, or silence.
Frame frameAt(const Track& track, std::size_t frames) {
    const auto index = static_cast<std::size_t>(track.position);
    const Frame from = track.source->at(index);
    const bool hasNext = index + 1 < frames || track.settings.looping;
    const Frame to = hasNext ? track.source->at((index + 1) % frames) : Frame{};
    const auto part = static_cast<float>(track.position - static_cast<double>(index));
    return {from.left + (to.left - from.left) * part, from.right + (to.right - from.right) * part};
}

void endTrack(Track& track) {
    track.state = TrackState::Ended;
    if (track.listener) track.listener->ended();
}

void addTrack(Track& track, int sampleRate, std::span<float> samples) {
    const VoiceDesc& settings = track.settings;
    const float leftGain = settings.volume * std::min(1.0F, 1 - settings.pan);
    const float rightGain = settings.volume * std::min(1.0F, 1 + settings.pan);
    const double step = double{settings.pitch} * track.source->format().sampleRate / sampleRate;
    const std::size_t frames = std::min(track.end, track.source->frames());
    const auto end = static_cast<double>(frames);
    const double first = track.position;
    double last = first;

    for (std::size_t i = 0; i + 1 < samples.size() && track.position < end; i += 2) {
        const Frame frame = frameAt(track, frames);
        samples[i] += frame.left * leftGain;
        samples[i + 1] += frame.right * rightGain;
        track.position += step;
        last += step;
        if (settings.looping && track.position >= end) track.position = std::fmod(track.position, end);
    }
    if (track.listener) track.listener->played(first, settings.looping ? last : std::min(last, end));
    if (track.position < end) return;
    track.position = 0;
    if (!settings.looping || frames == 0) endTrack(track);
}

}  // namespace

void Mixer::dropEnded() {
    std::erase_if(tracks_, [](const auto& track) { return track->state == TrackState::Ended; });
}

void Mixer::start(const std::shared_ptr<Track>& track) {
    const auto locked = lock();
    std::erase(tracks_, track);
    dropEnded();
    if (tracks_.size() == kMaxTracks) {
        auto oldest = std::find_if(tracks_.begin(), tracks_.end(), [](const auto& t) { return !t->settings.looping; });
        if (oldest == tracks_.end()) oldest = tracks_.begin();
        endTrack(**oldest);
        tracks_.erase(oldest);
    }
    track->state = TrackState::Playing;
    tracks_.push_back(track);
}

void Mixer::stopAll() {
    const auto locked = lock();
    for (const auto& track : tracks_) track->state = TrackState::Ended;
    tracks_.clear();
}

void Mixer::setVolume(float volume) {
    const auto locked = lock();
    volume_ = volume;
}

Frame Mixer::outputGains() {
    const auto locked = lock();
    return outputGains_;
}

void Mixer::setOutputGains(Frame gains) {
    const auto locked = lock();
    outputGains_ = gains;
}

void Mixer::attach(std::weak_ptr<Generator> generator) {
    const auto locked = lock();
    generators_.push_back(std::move(generator));
}

std::vector<std::shared_ptr<Generator>> Mixer::liveGenerators() {
    std::vector<std::shared_ptr<Generator>> live;
    const auto locked = lock();
    std::erase_if(generators_, [](const auto& generator) { return generator.expired(); });
    for (const auto& generator : generators_) {
        if (auto held = generator.lock()) live.push_back(std::move(held));
    }
    return live;
}

void Mixer::mixTracks(std::span<float> samples) {
    std::fill(samples.begin(), samples.end(), 0.0F);
    const auto locked = lock();
    for (const auto& track : tracks_) {
        if (track->state == TrackState::Playing) addTrack(*track, sampleRate_, samples);
    }
    dropEnded();
    for (float& sample : samples) sample *= volume_;
}

void Mixer::mix(std::span<float> samples) {
    mixTracks(samples);
    for (const auto& generator : liveGenerators()) generator->addTo(samples);
    const Frame gains = outputGains();
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const float scaled = samples[i] * (i % 2 == 0 ? gains.left : gains.right);
        samples[i] = std::isnan(scaled) ? 0 : std::clamp(scaled, -1.0F, 1.0F);
    }
}

}  // namespace sprite9::audio
