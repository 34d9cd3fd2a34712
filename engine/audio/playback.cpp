#include "audio/playback.hpp"

#include <algorithm>
#include <chrono>
#include <cstdlib>
#include <string>

#include <sprite9/error.hpp>

#include "audio/speakers.hpp"

namespace sprite9::audio {
namespace {

constexpr int kMinOutputRate = 8000;
constexpr std::chrono::milliseconds kFeedInterval{3};

/// Takes samples at the pace of a real device, and throws them away.
class Silence final : public Sink {
public:
    bool feed(Mixer& mixer) override {
        const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start_;
        const auto due = static_cast<std::size_t>(elapsed.count() * mixer.sampleRate());
        samples_.resize(2 * std::min(due - taken_, static_cast<std::size_t>(mixer.sampleRate())));
        mixer.mix(samples_);
        taken_ = due;
        return true;
    }

private:
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    std::size_t taken_ = 0;
    std::vector<float> samples_;
};

bool runsHeadless() {
    const char* variable = std::getenv("SPRITE9_HEADLESS");
    return variable != nullptr && std::string(variable) == "1";
}

}  // namespace

Playback::Playback(const AudioDesc& desc) : mixer_(std::make_shared<Mixer>(desc.sampleRate)), output_(desc.output) {
    if (desc.sampleRate < kMinOutputRate || desc.sampleRate > kMaxSampleRate) {
        throw Error(ErrorCode::InvalidArgument, "the output's sample rate must be from " +
                                                    std::to_string(kMinOutputRate) + " to " +
                                                    std::to_string(kMaxSampleRate));
    }
    if (desc.output == AudioOutput::Memory) return;
    std::unique_ptr<Sink> speakers;
    if (desc.output == AudioOutput::Speakers && !runsHeadless()) speakers = openSpeakers();
    if (!speakers) output_ = AudioOutput::Silent;
    thread_ = std::thread(&Playback::run, this, std::move(speakers));
}

Playback::~Playback() {
    stopping_ = true;
    if (thread_.joinable()) thread_.join();
}

void Playback::run(std::unique_ptr<Sink> speakers) {
    while (speakers && !stopping_ && speakers->feed(*mixer_)) std::this_thread::sleep_for(kFeedInterval);
    speakers.reset();
    output_ = AudioOutput::Silent;
    Silence silence;
    while (!stopping_ && silence.feed(*mixer_)) std::this_thread::sleep_for(kFeedInterval);
}

}  // namespace sprite9::audio
