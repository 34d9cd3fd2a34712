// Sums tracks into stereo samples. It knows nothing of devices or clocks.
#pragma once

#include <atomic>
#include <chrono>
#include <memory>
#include <mutex>
#include <span>
#include <vector>

#include <sprite9/voice.hpp>

#include "audio/source.hpp"

namespace sprite9::audio {

inline constexpr std::size_t kMaxTracks = 256;

enum class TrackState { Playing, Paused, Ended };

/// One playing of a source. While a mixer has it, touch it only under that mixer's lock.
struct Track {
    std::shared_ptr<Source> source;
    VoiceDesc settings{};
    TrackState state = TrackState::Playing;
    double position = 0;  ///< In the source's frames. It goes back to 0 when the track runs out.
};

class Mixer {
public:
    explicit Mixer(int sampleRate) : sampleRate_(sampleRate) {}

    int sampleRate() const { return sampleRate_; }
    [[nodiscard]] std::unique_lock<std::mutex> lock() { return std::unique_lock(mutex_); }

    /// Sets a track playing, and keeps it until it ends.
    void start(const std::shared_ptr<Track>& track);
    void stopAll();
    void setVolume(float volume);

    /// The most that is mixed in one go, which follows the device's period. A track's position may jump by so much, so
    /// whoever writes into a playing source must keep that far ahead of it. Reading it needs no lock.
    std::chrono::duration<double> lead() const { return lead_; }
    void setLead(std::chrono::duration<double> lead) { lead_ = lead; }

    /// Overwrites `samples` with the next left and right samples, each from -1 to 1.
    void mix(std::span<float> samples);

private:
    void dropEnded();

    int sampleRate_;
    std::mutex mutex_;
    std::vector<std::shared_ptr<Track>> tracks_;  ///< Oldest first.
    float volume_ = 1;
    std::atomic<std::chrono::duration<double>> lead_{};
};

}  // namespace sprite9::audio
