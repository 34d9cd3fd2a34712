// OpenAL Soft's loopback device plays only when it is told to, so no test here depends on a clock.
#include "audio/speakers.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <thread>

#include <al.h>

#include <sprite9/audio.hpp>

#include "audio/openal_context.hpp"
#include "audio/queue_depth.hpp"
#include "support/checks.hpp"

namespace sprite9::audio {
namespace {

constexpr int kDeviceRate = 48000;

bool lacksLoopback() { return alcIsExtensionPresent(nullptr, "ALC_SOFT_loopback") == ALC_FALSE; }

/// OpenAL chooses its driver once, on the first call.
const bool kLacksLoopback = setenv("ALSOFT_DRIVERS", "null", 1) != 0 || lacksLoopback();

ALCdevice* openLoopback() {
    return reinterpret_cast<ALCdevice* (*)(const ALCchar*)>(alcGetProcAddress(nullptr, "alcLoopbackOpenDeviceSOFT"))(
        nullptr);
}

std::array<ALCint, 7> stereoFloats() {
    const auto named = [](const char* name) { return alcGetEnumValue(nullptr, name); };
    return {ALC_FREQUENCY,
            kDeviceRate,
            named("ALC_FORMAT_CHANNELS_SOFT"),
            named("ALC_STEREO_SOFT"),
            named("ALC_FORMAT_TYPE_SOFT"),
            named("ALC_FLOAT_SOFT"),
            0};
}

/// Speakers that play a steady level, on a device that does not tell its period.
struct Rig {
    explicit Rig(Binding binding = Binding::Thread)
        : speakers(speakersOn(std::make_shared<OpenAlContext>(device, stereoFloats().data(), binding))) {
        const std::vector<std::byte> level(kDeviceRate, std::byte{192});
        track->source = std::make_shared<PcmSource>(SoundFormat{kDeviceRate, 1}, SampleType::Unsigned8, level);
        track->settings.looping = true;
        mixer.start(track);
    }

    /// Plays for a while, with one refill before each period. Returns how many frames were silent.
    int play(int period, double seconds) {
        const auto render =
            reinterpret_cast<void (*)(ALCdevice*, void*, ALCsizei)>(alcGetProcAddress(device, "alcRenderSamplesSOFT"));
        std::vector<Frame> frames(static_cast<std::size_t>(period));
        int silent = 0;
        for (int done = 0; done < seconds * kDeviceRate; done += period) {
            REQUIRE(speakers->feed(mixer));
            render(device, frames.data(), period);
            silent +=
                static_cast<int>(std::count_if(frames.begin(), frames.end(), [](Frame f) { return f.left < 0.25F; }));
        }
        return silent;
    }

    /// How much sound is queued after a refill, in frames: what is still heard of a track that stops then.
    int queuedFrames() {
        REQUIRE(speakers->feed(mixer));
        mixer.stopAll();
        constexpr int kStep = 16;
        int heard = 0;
        while (play(kStep, 1.0 / kDeviceRate) == 0) heard += kStep;
        return heard;
    }

    ALCdevice* device = openLoopback();
    Mixer mixer{kDeviceRate};
    std::shared_ptr<Track> track = std::make_shared<Track>();
    std::unique_ptr<Sink> speakers;
};

/// A program's own use of OpenAL.
struct Host {
    Host() { alcMakeContextCurrent(context); }
    Host(const Host&) = delete;
    Host& operator=(const Host&) = delete;
    ~Host() {
        alcMakeContextCurrent(nullptr);
        alcDestroyContext(context);
        alcCloseDevice(device);
    }

    bool isUndisturbed() const { return alcGetCurrentContext() == context && alGetError() == AL_NO_ERROR; }

    ALCdevice* device = openLoopback();
    ALCcontext* context = alcCreateContext(device, stereoFloats().data());
};

TEST_CASE("the queue holds the most that was lately taken, and 15 ms") {
    QueueDepth depth(Seconds(0.02));
    CHECK(depth.wanted().count() == doctest::Approx(0.035));
    depth.took(Seconds(0.03));
    CHECK(depth.wanted().count() == doctest::Approx(0.045));
    for (int i = 0; i < 1900; ++i) depth.took(Seconds(0.005));
    CHECK(depth.wanted().count() == doctest::Approx(0.045));
    for (int i = 0; i < 2200; ++i) depth.took(Seconds(0.005));
    CHECK(depth.wanted().count() == doctest::Approx(0.02));
    for (int i = 0; i < 20; ++i) depth.ranDry();
    CHECK(depth.wanted().count() == doctest::Approx(0.5));
}

TEST_CASE("the speakers settle on the device's period, and then leave no gap" * doctest::skip(kLacksLoopback)) {
    for (const int period : {256, 1024, 2048, 4096, 8192}) {
        CAPTURE(period);
        Rig rig;
        rig.play(period, 1);
        CHECK(rig.play(period, 21) == 0);
        // The period and the margin, each rounded up to blocks of 2.5 ms.
        const int queued = rig.queuedFrames();
        CHECK(queued > period);
        CHECK(queued <= period + kDeviceRate * (15 + 5) / 1000);
    }
}

TEST_CASE("no track moves on by more than the mixer's lead at once" * doctest::skip(kLacksLoopback)) {
    Rig rig;
    rig.play(4096, 1);
    for (int i = 0; i < 20; ++i) {
        const double before = rig.track->position;
        const double lead = rig.mixer.lead().count() * kDeviceRate;
        rig.play(4096, 1.0 / kDeviceRate);
        CHECK(std::fmod(rig.track->position - before + kDeviceRate, kDeviceRate) <= lead);
    }
}

TEST_CASE("a host keeps its OpenAL context, and the speakers play beside it" * doctest::skip(kLacksLoopback)) {
    SUBCASE("when the host was first") {
        const Host host;
        {
            Rig rig;
            rig.play(512, 0.1);
            CHECK(rig.play(512, 0.5) == 0);
            CHECK(host.isUndisturbed());
        }
        CHECK(host.isUndisturbed());
    }
    SUBCASE("when the host comes later") {
        Rig rig;
        rig.play(512, 0.1);
        CHECK(alcGetCurrentContext() == nullptr);
        const Host host;
        CHECK(rig.play(512, 0.5) == 0);
        CHECK(host.isUndisturbed());
    }
    SUBCASE("through Audio") {
        unsetenv("SPRITE9_HEADLESS");
        const Host host;
        Audio audio;
        REQUIRE(host.isUndisturbed());
        const Voice voice = audio.play({std::vector<float>(kDeviceRate / 5), {.sampleRate = kDeviceRate}});
        while (voice.playing()) std::this_thread::sleep_for(std::chrono::milliseconds(5));
        CHECK(audio.output() == AudioOutput::Speakers);
        CHECK(host.isUndisturbed());
    }
}

TEST_CASE("with one context for the process, the speakers give way to a host" * doctest::skip(kLacksLoopback)) {
    SUBCASE("that was first") {
        const Host host;
        {
            Rig rig(Binding::Process);
            CHECK_FALSE(rig.speakers->feed(rig.mixer));
        }
        CHECK(host.isUndisturbed());
    }
    SUBCASE("that comes later") {
        Rig rig(Binding::Process);
        rig.play(512, 0.1);
        CHECK(rig.play(512, 0.5) == 0);
        const Host host;
        CHECK_FALSE(rig.speakers->feed(rig.mixer));
        rig.speakers.reset();
        CHECK(host.isUndisturbed());
    }
}

}  // namespace
}  // namespace sprite9::audio
