#include "audio/speakers.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>

#include <al.h>
#include <alc.h>

namespace sprite9::audio {
namespace {

constexpr int kBlocksPerSecond = 100;
constexpr std::size_t kQueuedBlocks = 5;
constexpr ALCenum kConnected = 0x313;  // ALC_CONNECTED, of the extension ALC_EXT_disconnect.

/// OpenAL has one current context in a process, so every Sink shares this one.
class OpenAlContext {
public:
    OpenAlContext() : device_(alcOpenDevice(nullptr)) {
        if (device_ == nullptr) return;
        const std::array<ALCint, 3> attributes{ALC_REFRESH, kBlocksPerSecond, 0};
        context_ = alcCreateContext(device_, attributes.data());
        if (context_ != nullptr) alcMakeContextCurrent(context_);
    }
    OpenAlContext(const OpenAlContext&) = delete;
    OpenAlContext& operator=(const OpenAlContext&) = delete;
    ~OpenAlContext() {
        if (context_ != nullptr && alcGetCurrentContext() == context_) alcMakeContextCurrent(nullptr);
        if (context_ != nullptr) alcDestroyContext(context_);
        if (device_ != nullptr) alcCloseDevice(device_);
    }

    static std::shared_ptr<OpenAlContext> shared() {
        static std::mutex mutex;
        static std::weak_ptr<OpenAlContext> inUse;
        const std::scoped_lock lock(mutex);
        auto context = inUse.lock();
        if (!context) inUse = context = std::make_shared<OpenAlContext>();
        return context;
    }

    bool works() const {
        if (context_ == nullptr) return false;
        ALCint connected = 1;
        if (alcIsExtensionPresent(device_, "ALC_EXT_disconnect") == ALC_TRUE) {
            alcGetIntegerv(device_, kConnected, 1, &connected);
        }
        return connected != 0;
    }

private:
    ALCdevice* device_;
    ALCcontext* context_ = nullptr;
};

class Speakers final : public Sink {
public:
    explicit Speakers(std::shared_ptr<OpenAlContext> context) : context_(std::move(context)) {
        alGenSources(1, &source_);
        alGenBuffers(kQueuedBlocks, buffers_.data());
        // Left goes to the left speaker, and not to a virtual one.
        if (alIsExtensionPresent("AL_SOFT_direct_channels") == AL_TRUE) {
            alSourcei(source_, alGetEnumValue("AL_DIRECT_CHANNELS_SOFT"), AL_TRUE);
        }
    }
    ~Speakers() override {
        alDeleteSources(1, &source_);
        alDeleteBuffers(kQueuedBlocks, buffers_.data());
    }

    bool feed(Mixer& mixer) override {
        if (!context_->works()) return false;
        if (samples_.empty()) {
            for (const ALuint buffer : buffers_) queue(buffer, mixer);
        }
        const bool ranDry = query(AL_SOURCE_STATE) != AL_PLAYING;
        for (int played = query(AL_BUFFERS_PROCESSED); played > 0; --played) {
            ALuint buffer = 0;
            alSourceUnqueueBuffers(source_, 1, &buffer);
            queue(buffer, mixer);
        }
        if (ranDry) alSourcePlay(source_);
        return true;
    }

private:
    ALint query(ALenum name) const {
        ALint value = 0;
        alGetSourcei(source_, name, &value);
        return value;
    }

    void queue(ALuint buffer, Mixer& mixer) {
        samples_.resize(2 * static_cast<std::size_t>(mixer.sampleRate() / kBlocksPerSecond));
        integers_.resize(samples_.size());
        mixer.mix(samples_);
        std::transform(samples_.begin(), samples_.end(), integers_.begin(),
                       [](float sample) { return static_cast<std::int16_t>(std::lrint(sample * 32767)); });
        const auto size = static_cast<ALsizei>(integers_.size() * sizeof(std::int16_t));
        alBufferData(buffer, AL_FORMAT_STEREO16, integers_.data(), size, mixer.sampleRate());
        alSourceQueueBuffers(source_, 1, &buffer);
    }

    std::shared_ptr<OpenAlContext> context_;
    ALuint source_ = 0;
    std::array<ALuint, kQueuedBlocks> buffers_{};
    std::vector<float> samples_;
    std::vector<std::int16_t> integers_;
};

}  // namespace

std::unique_ptr<Sink> openSpeakers() {
    auto context = OpenAlContext::shared();
    return context->works() ? std::make_unique<Speakers>(std::move(context)) : nullptr;
}

}  // namespace sprite9::audio
