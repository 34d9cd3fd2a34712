#include "audio/speakers.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

#include <al.h>

#include "audio/openal_context.hpp"
#include "audio/queue_depth.hpp"
#include "support/log.hpp"

namespace sprite9::audio {
namespace {

/// The queue is made of blocks, and a block can be filled again only when all of it has played.
constexpr int kBlocksPerSecond = 400;
constexpr Seconds kBlockLength{1.0 / kBlocksPerSecond};

/// For a device that does not tell its own. Few are slower, and the queue soon shrinks for one that is quicker.
constexpr Seconds kAssumedPeriod{0.035};

class Speakers final : public Sink {
public:
    explicit Speakers(std::shared_ptr<OpenAlContext> context)
        : context_(std::move(context)), depth_(context_->period().value_or(kAssumedPeriod)) {
        const OpenAlContext::Use use(*context_);
        if (!use) return;
        alGenSources(1, &source_);
        // Left goes to the left speaker, and not to a virtual one.
        if (alIsExtensionPresent("AL_SOFT_direct_channels") == AL_TRUE) {
            alSourcei(source_, alGetEnumValue("AL_DIRECT_CHANNELS_SOFT"), AL_TRUE);
        }
    }

    ~Speakers() override {
        const OpenAlContext::Use use(*context_);
        if (!use) return;  // The source and the buffers then go with the context and the device.
        alDeleteSources(1, &source_);
        alDeleteBuffers(static_cast<ALsizei>(buffers_.size()), buffers_.data());
    }

    bool feed(Mixer& mixer) override {
        const OpenAlContext::Use use(*context_);
        if (!use || !context_->isConnected()) return false;

        // The state is asked first. A source that stops later than this is found stopped by the next call.
        const ALint state = query(AL_SOURCE_STATE);
        const Seconds played = kBlockLength * unqueuePlayed();
        if (state == AL_STOPPED) {
            depth_.ranDry();
        } else {
            depth_.took(played);
        }

        const auto wantedBlocks = static_cast<std::size_t>(std::ceil(depth_.wanted() / kBlockLength));
        mixer.setLead(kBlockLength * wantedBlocks);
        while (buffers_.size() - idle_.size() < wantedBlocks) queueBlock(mixer);
        if (state != AL_PLAYING) alSourcePlay(source_);
        return true;
    }

private:
    ALint query(ALenum name) const {
        ALint value = 0;
        alGetSourcei(source_, name, &value);
        return value;
    }

    /// Returns how many blocks there were.
    int unqueuePlayed() {
        const ALint count = query(AL_BUFFERS_PROCESSED);
        for (int i = 0; i < count; ++i) alSourceUnqueueBuffers(source_, 1, &idle_.emplace_back());
        return count;
    }

    ALuint takeIdleBuffer() {
        if (idle_.empty()) {
            alGenBuffers(1, &buffers_.emplace_back());
            return buffers_.back();
        }
        const ALuint buffer = idle_.back();
        idle_.pop_back();
        return buffer;
    }

    void queueBlock(Mixer& mixer) {
        samples_.resize(2 * static_cast<std::size_t>(mixer.sampleRate() / kBlocksPerSecond));
        integers_.resize(samples_.size());
        mixer.mix(samples_);
        std::transform(samples_.begin(), samples_.end(), integers_.begin(),
                       [](float sample) { return static_cast<std::int16_t>(std::lrint(sample * 32767)); });
        const auto size = static_cast<ALsizei>(integers_.size() * sizeof(std::int16_t));
        const ALuint buffer = takeIdleBuffer();
        alBufferData(buffer, AL_FORMAT_STEREO16, integers_.data(), size, mixer.sampleRate());
        alSourceQueueBuffers(source_, 1, &buffer);
    }

    std::shared_ptr<OpenAlContext> context_;
    QueueDepth depth_;
    ALuint source_ = 0;
    std::vector<ALuint> buffers_;
    std::vector<ALuint> idle_;  ///< Those that are not queued.
    std::vector<float> samples_;
    std::vector<std::int16_t> integers_;
};

}  // namespace

std::unique_ptr<Sink> speakersOn(std::shared_ptr<OpenAlContext> context) {
    return std::make_unique<Speakers>(std::move(context));
}

std::unique_ptr<Sink> openSpeakers() {
    auto context = OpenAlContext::shared();
    if (!context) {
        support::logOnce("there is no sound device, so the program runs silently");
        return nullptr;
    }
    if (!OpenAlContext::Use(*context)) return nullptr;
    return speakersOn(std::move(context));
}

}  // namespace sprite9::audio
