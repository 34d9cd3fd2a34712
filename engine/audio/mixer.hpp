// Sums tracks into stereo samples. It knows nothing of devices or clocks.
#pragma once

#include <atomic>
#include <chrono>
#include <limits>
#include <memory>
#include <mutex>
#include <span>
#include <vector>

#include <sprite9/voice.hpp>

#include "audio/source.hpp"

namespace sprite9::audio {

inline constexpr std::size_t kMaxTracks = 256;

enum class TrackState { Playing, Paused, Ended };

/// Follows a track. The mixer calls it under its lock, so it must not call the mixer.
class TrackListener {
public:
    TrackListener() = default;
    TrackListener(const TrackListener&) = delete;
    TrackListener& operator=(const TrackListener&) = delete;
    virtual ~TrackListener() = default;

    /// The track has played from the frame `first` up to `last`, which lies past its end if it has gone round.
    virtual void played(double /*first*/, double /*last*/) {}
    /// It has run out, or has made room for another.
    virtual void ended() = 0;
};

/// Makes its samples itself. The mixer calls it outside its lock, so it may run a program's callbacks.
class Generator {
public:
    Generator() = default;
    Generator(const Generator&) = delete;
    Generator& operator=(const Generator&) = delete;
    virtual ~Generator() = default;

    /// Adds its next left and right samples to those that are there.
    virtual void addTo(std::span<float> samples) = 0;
};

/// One playing of a source. While a mixer has it, touch it only under that mixer's lock.
struct Track {
    std::shared_ptr<Source> source;
    VoiceDesc settings{};
    TrackState state = TrackState::Playing;
    double position = 0;  ///< In the source's frames. It goes back to 0 when the track runs out.
    std::size_t end = std::numeric_limits<std::size_t>::max();  ///< It runs out here, if the source is longer.
    std::shared_ptr<TrackListener> listener{};
};

class Mixer {
public:
    explicit Mixer(int sampleRate) : sampleRate_(sampleRate) {}

    int sampleRate() const { return sampleRate_; }
    [[nodiscard]] std::unique_lock<std::mutex> lock() { return std::unique_lock(mutex_); }

    /// Sets a track playing, and keeps it until it ends.
    void start(const std::shared_ptr<Track>& track);
    void stopAll();
    /// Multiplies the tracks, and not the generators.
    void setVolume(float volume);
    /// They multiply everything.
    Frame outputGains();
    void setOutputGains(Frame gains);
    /// Plays a generator for as long as it exists.
    void attach(std::weak_ptr<Generator> generator);

    /// The most that is mixed in one go, which follows the device's period. A track's position may jump by so much, so
    /// whoever writes into a playing source must keep that far ahead of it. Reading it needs no lock.
    std::chrono::duration<double> lead() const { return lead_; }
    void setLead(std::chrono::duration<double> lead) { lead_ = lead; }

    /// Overwrites `samples` with the next left and right samples, each from -1 to 1.
    void mix(std::span<float> samples);

private:
    void dropEnded();
    void mixTracks(std::span<float> samples);
    std::vector<std::shared_ptr<Generator>> liveGenerators();

    int sampleRate_;
    std::mutex mutex_;
    std::vector<std::shared_ptr<Track>> tracks_;  ///< Oldest first.
    std::vector<std::weak_ptr<Generator>> generators_;
    float volume_ = 1;
    Frame outputGains_{1, 1};
    std::atomic<std::chrono::duration<double>> lead_{};
};

}  // namespace sprite9::audio
