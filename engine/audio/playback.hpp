// A mixer, and the thread that keeps it going.
#pragma once

#include <atomic>
#include <memory>
#include <thread>

#include <sprite9/audio.hpp>

#include "audio/mixer.hpp"

namespace sprite9::audio {

class Sink;

class Playback {
public:
    explicit Playback(const AudioDesc& desc);
    Playback(const Playback&) = delete;
    Playback& operator=(const Playback&) = delete;
    ~Playback();

    const std::shared_ptr<Mixer>& mixer() const { return mixer_; }
    AudioOutput output() const { return output_; }

private:
    void run(std::unique_ptr<Sink> speakers);

    std::shared_ptr<Mixer> mixer_;
    std::atomic<AudioOutput> output_;
    std::atomic<bool> stopping_ = false;
    std::thread thread_;
};

}  // namespace sprite9::audio
