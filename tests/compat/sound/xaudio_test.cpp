#include <xaudio2.h>

#include <functional>
#include <numbers>
#include <thread>

#include "mixer.hpp"
#include "support/checks.hpp"

namespace sprite9::test {
namespace {

/// Writes down what it is told. A buffer's context is its name.
struct VoiceLog final : IXAudio2VoiceCallback {
    void OnVoiceProcessingPassStart(UINT32 bytes) override { bytesRequired = bytes; }
    void OnVoiceProcessingPassEnd() override { ++passes; }
    void OnStreamEnd() override { text += "done "; }
    void OnBufferStart(void* name) override { note("start", name); }
    void OnBufferEnd(void* name) override { note("end", name); }
    void OnLoopEnd(void* name) override { note("loop", name); }
    void OnVoiceError(void* name, HRESULT /*error*/) override { note("error", name); }

    void note(const std::string& event, void* name) {
        text += event + (name != nullptr ? static_cast<const char*>(name) : "") + " ";
        if (react) react(event);
    }

    std::string text;
    UINT32 bytesRequired = 0;
    int passes = 0;
    std::function<void(const std::string&)> react;
};

struct XAudioFixture : MixerFixture {
    XAudioFixture() {
        XAudio2Create(&engine);
        engine->CreateMasteringVoice(&master);
    }
    XAudioFixture(const XAudioFixture&) = delete;
    XAudioFixture& operator=(const XAudioFixture&) = delete;
    ~XAudioFixture() { engine->Release(); }

    static WAVEFORMATEX floats(WORD channels = 1, DWORD rate = kRate) {
        const auto frameSize = static_cast<WORD>(channels * sizeof(float));
        return {WAVE_FORMAT_IEEE_FLOAT, channels, rate, rate * frameSize, frameSize, 32, 0};
    }

    template <class Sample>
    static XAUDIO2_BUFFER bufferOf(const std::vector<Sample>& samples, const char* name = nullptr) {
        XAUDIO2_BUFFER buffer{};
        buffer.AudioBytes = static_cast<UINT32>(samples.size() * sizeof(Sample));
        buffer.pAudioData = reinterpret_cast<const BYTE*>(samples.data());
        buffer.pContext = const_cast<char*>(name);
        return buffer;
    }

    static XAUDIO2_VOICE_STATE stateOf(IXAudio2SourceVoice* voice) {
        XAUDIO2_VOICE_STATE state{};
        voice->GetState(&state);
        return state;
    }
    static UINT32 queuedOn(IXAudio2SourceVoice* voice) { return stateOf(voice).BuffersQueued; }
    static UINT64 playedOn(IXAudio2SourceVoice* voice) { return stateOf(voice).SamplesPlayed; }

    IXAudio2SourceVoice* playing(const XAUDIO2_BUFFER& buffer, const WAVEFORMATEX& format = floats(),
                                 UINT32 flags = 0) {
        IXAudio2SourceVoice* voice = nullptr;
        REQUIRE(engine->CreateSourceVoice(&voice, &format, flags, XAUDIO2_DEFAULT_FREQ_RATIO, &log) == S_OK);
        REQUIRE(voice->SubmitSourceBuffer(&buffer) == S_OK);
        voice->Start();
        return voice;
    }

    IXAudio2* engine = nullptr;
    IXAudio2MasteringVoice* master = nullptr;
    VoiceLog log;
    Heard ramp{0.125F, 0.25F, 0.375F, 0.5F};
    Heard steady = Heard(4 * kPass, 0.5F);
};

TEST_CASE_FIXTURE(XAudioFixture, "buffers play in order, through their play and loop regions") {
    XAUDIO2_BUFFER first = bufferOf(ramp, "A");
    first.PlayBegin = 1;
    first.LoopLength = 2;
    first.LoopCount = 2;
    XAUDIO2_BUFFER second = bufferOf(ramp, "B");
    second.PlayLength = 1;
    IXAudio2SourceVoice* voice = playing(first);
    voice->SubmitSourceBuffer(&second);
    CHECK(queuedOn(voice) == 2);
    CHECK(leftOf(startOfPass(9)) == Heard{0.25F, 0.125F, 0.25F, 0.125F, 0.25F, 0.375F, 0.5F, 0.125F, 0});
    CHECK(log.text == "startA loopA loopA endA startB endB ");
    CHECK(log.bytesRequired == (kPass - 8) * sizeof(float));
    CHECK((queuedOn(voice) == 0 && playedOn(voice) == 8 && log.passes == 1));

    log.text.clear();
    voice->SubmitSourceBuffer(&second);
    voice->Discontinuity();
    listen(kPass);
    CHECK(log.text == "startB endB done ");
    CHECK(playedOn(voice) == 0);
}

TEST_CASE_FIXTURE(XAudioFixture, "a LoopCount of -1 is without end, and a loop that is too long ends with the buffer") {
    XAUDIO2_BUFFER buffer = bufferOf(ramp);
    buffer.LoopLength = 100;
    buffer.LoopCount = static_cast<UINT32>(-1);
    playing(buffer);
    listen(ramp.size() * 2 * kPass);
    CHECK(leftOf(startOfPass(5)) == Heard{0.125F, 0.25F, 0.375F, 0.5F, 0.125F});
}

TEST_CASE_FIXTURE(XAudioFixture, "integer and ADPCM samples play") {
    SUBCASE("8 bits") {
        const std::vector<BYTE> samples{0xC0, 0x00};
        playing(bufferOf(samples), {WAVE_FORMAT_PCM, 1, kRate, kRate, 1, 8, 0});
        CHECK(leftOf(startOfPass(2)) == Heard{0.5F, -1});
    }
    SUBCASE("extensible") {
        const std::vector<short> samples{0x4000, -0x2000};
        const WAVEFORMATEXTENSIBLE format{
            {WAVE_FORMAT_EXTENSIBLE, 2, kRate, 4 * kRate, 4, 16, 22}, {16}, SPEAKER_STEREO, KSDATAFORMAT_SUBTYPE_PCM};
        playing(bufferOf(samples), format.Format);
        CHECK(startOfPass(1) == Heard{0.5F, -0.25F});
    }
    SUBCASE("ADPCM, from within a block") {
        // Each sample is the last and 1, then -2, steps. The step starts at 0x1000 and shrinks to 230/256 of it.
        const std::vector<BYTE> blocks{0, 0, 0x10, 0, 0x20, 0, 0x10, 0x1E, 0, 0, 0x10, 0, 0, 0, 0x40, 0x00};
        XAUDIO2_BUFFER buffer = bufferOf(blocks);
        buffer.PlayBegin = 1;
        playing(buffer, {WAVE_FORMAT_ADPCM, 1, kRate, 2 * kRate, 8, 4, 0});
        CHECK(leftOf(startOfPass(4)) == Heard{0.25F, 0.375F, 0.375F - 0.25F * 230 / 256, 0.5F});
    }
}

TEST_CASE_FIXTURE(XAudioFixture, "the sample rate and the frequency ratio set the speed, with no seam between passes") {
    Heard line;
    for (int i = 0; i < 1024; ++i) line.push_back(static_cast<float>(i) / 1024);
    IXAudio2SourceVoice* voice = playing(bufferOf(line), floats(1, 11025));
    voice->SetFrequencyRatio(1.5F);
    const Heard heard = leftOf(listen(5 * kPass));
    double worst = 0;
    for (std::size_t i = 0; i < heard.size(); ++i) {
        worst = std::max(worst, std::abs(heard[i] - static_cast<double>(i) * 1.5 * 11025 / kRate / 1024));
    }
    CHECK(worst < 1e-6);
    float ratio = 0;
    voice->SetFrequencyRatio(3);
    voice->GetFrequencyRatio(&ratio);
    CHECK(ratio == XAUDIO2_DEFAULT_FREQ_RATIO);
    CHECK(voice->SetSourceSampleRate(8000) == XAUDIO2_E_INVALID_CALL);
    voice->DestroyVoice();
}

TEST_CASE_FIXTURE(XAudioFixture, "volumes and matrices multiply along the way to the mastering voice") {
    IXAudio2SubmixVoice* submix = nullptr;
    REQUIRE(engine->CreateSubmixVoice(&submix, 1, 44100) == S_OK);
    IXAudio2SourceVoice* voice = playing(bufferOf(steady), floats(2));
    const std::array volumes{1.0F, 0.5F};
    voice->SetChannelVolumes(2, volumes.data());
    voice->SetVolume(0.5F);
    const std::array swap{0.0F, 1.0F, 1.0F, 0.0F};
    CHECK(voice->SetOutputMatrix(nullptr, 2, 2, swap.data()) == S_OK);
    CHECK(startOfPass(1) == Heard{0.125F, 0.25F});

    std::array<XAUDIO2_SEND_DESCRIPTOR, 2> both{{{0, master}, {0, submix}}};
    const XAUDIO2_VOICE_SENDS sends{2, both.data()};
    REQUIRE(voice->SetOutputVoices(&sends) == S_OK);
    CHECK(voice->SetOutputMatrix(nullptr, 2, 2, swap.data()) == XAUDIO2_E_INVALID_CALL);
    std::array<float, 2> levels{};
    voice->GetOutputMatrix(submix, 2, 1, levels.data());
    CHECK(levels == std::array{0.5F, 0.5F});
    submix->SetVolume(2);
    master->SetVolume(0.5F);
    submix->DestroyVoice();  // It is in use, so it stays.
    CHECK(startOfPass(1) == Heard{(0.25F + 0.375F) / 2, (0.125F + 0.375F) / 2});
}

TEST_CASE_FIXTURE(XAudioFixture, "surround sound folds into the front speakers") {
    const Heard frame{0.125F, 0, 0.25F, 0, 0, 0.5F};
    playing(bufferOf(frame), floats(6));
    const Heard heard = startOfPass(1);
    CHECK(heard[0] == doctest::Approx(0.125 + 0.25 / std::numbers::sqrt2));
    CHECK(heard[1] == doctest::Approx(0.75 / std::numbers::sqrt2));
}

TEST_CASE_FIXTURE(XAudioFixture, "filters follow the documented equations") {
    const Heard click{1, 0, 0};
    const auto response = [&](XAUDIO2_FILTER_TYPE type) {
        const XAUDIO2_FILTER_PARAMETERS filter{type, 0.5F, 1};
        playing(bufferOf(click), floats(), XAUDIO2_VOICE_USEFILTER)->SetFilterParameters(&filter);
        return leftOf(startOfPass(3));
    };
    CHECK(response(LowPassFilter) == Heard{0, 0.25F, 0.3125F});
    CHECK(response(BandPassFilter) == Heard{0.5F, 0.125F, -0.09375F});
    CHECK(response(HighPassFilter) == Heard{1, -0.75F, -0.4375F});
    CHECK(response(NotchFilter) == Heard{1, -0.5F, -0.125F});
    CHECK(response(LowPassOnePoleFilter) == Heard{0.5F, 0.25F, 0.125F});

    // The cutoff is meant for the rate of the voice that is sent to.
    IXAudio2SubmixVoice* submix = nullptr;
    engine->CreateSubmixVoice(&submix, 1, 2 * kRate);
    XAUDIO2_SEND_DESCRIPTOR send{XAUDIO2_SEND_USEFILTER, submix};
    const XAUDIO2_VOICE_SENDS sends{1, &send};
    IXAudio2SourceVoice* voice = playing(bufferOf(click));
    voice->SetOutputVoices(&sends);
    const XAUDIO2_FILTER_PARAMETERS filter{BandPassFilter, XAudio2CutoffFrequencyToRadians(1000, 2 * kRate), 1};
    CHECK(voice->SetFilterParameters(&filter) == XAUDIO2_E_INVALID_CALL);
    CHECK(voice->SetOutputFilterParameters(submix, &filter) == S_OK);
    CHECK(startOfPass(1)[0] == doctest::Approx(2 * std::sin(std::numbers::pi * 1000 / kRate)));
}

TEST_CASE_FIXTURE(XAudioFixture, "a flush keeps only a buffer that is playing, and tells the end of the others") {
    IXAudio2SourceVoice* voice = playing(bufferOf(steady, "A"));
    const XAUDIO2_BUFFER next = bufferOf(ramp, "B");
    voice->SubmitSourceBuffer(&next);
    listen(kPass);
    voice->FlushSourceBuffers();
    CHECK(startOfPass(1)[0] == 0.5F);
    CHECK(log.text == "startA endB ");
    voice->Stop();
    CHECK(startOfPass(1)[0] == 0);
    CHECK(playedOn(voice) == 2 * kPass);
    voice->FlushSourceBuffers();
    listen(kPass);
    CHECK(log.text == "startA endB endA ");
    CHECK((queuedOn(voice) == 0 && playedOn(voice) == 0));
}

TEST_CASE_FIXTURE(XAudioFixture, "a callback may call its voice, and may wait for a thread that does") {
    XAUDIO2_BUFFER buffer = bufferOf(ramp);
    buffer.PlayLength = 2;
    buffer.LoopCount = XAUDIO2_LOOP_INFINITE;
    IXAudio2SourceVoice* voice = playing(buffer);
    SUBCASE("to go on with no gap") {
        const XAUDIO2_BUFFER next = bufferOf(steady);
        log.react = [&](const std::string& event) {
            if (event == "loop") voice->ExitLoop();
            if (event == "end") std::thread([&] { voice->SubmitSourceBuffer(&next); }).join();
        };
        CHECK(leftOf(startOfPass(5)) == Heard{0.125F, 0.25F, 0.125F, 0.25F, 0.5F});
    }
    SUBCASE("to destroy it") {
        log.react = [&](const std::string& /*event*/) { voice->DestroyVoice(); };
        CHECK(startOfPass(1)[0] == 0);
        CHECK((log.text == "start " && log.passes == 0));
    }
    SUBCASE("to submit nothing, without end") {
        const XAUDIO2_BUFFER empty{};
        voice->ExitLoop();
        log.react = [&](const std::string& event) {
            if (event == "end") voice->SubmitSourceBuffer(&empty);
        };
        CHECK(leftOf(startOfPass(3)) == Heard{0.125F, 0.25F, 0});
    }
}

TEST_CASE_FIXTURE(XAudioFixture, "an operation set waits to be committed, or for the engine to stop") {
    struct PassCount final : IXAudio2EngineCallback {
        void OnProcessingPassStart() override { ++starts; }
        void OnProcessingPassEnd() override { ++ends; }
        void OnCriticalError(HRESULT /*error*/) override {}
        int starts = 0;
        int ends = 0;
    } count;
    engine->RegisterForCallbacks(&count);
    IXAudio2SourceVoice* voice = playing(bufferOf(steady));
    IXAudio2SourceVoice* doomed = playing(bufferOf(steady));
    doomed->SetVolume(0, 1);
    doomed->DestroyVoice();
    voice->SetVolume(0.5F, 1);
    master->SetVolume(0.25F, 2);
    CHECK(startOfPass(1)[0] == 0.5F);
    engine->CommitChanges(1);
    CHECK(startOfPass(1)[0] == 0.25F);
    engine->StopEngine();
    CHECK(startOfPass(1)[0] == 0);
    engine->StartEngine();
    engine->UnregisterForCallbacks(&count);
    CHECK(startOfPass(1)[0] == 0.0625F);
    CHECK((count.starts == 2 && count.ends == 2));
}

TEST_CASE_FIXTURE(XAudioFixture, "the device is named as in version 2.7 or as in 2.8") {
    UINT32 count = 0;
    XAUDIO2_DEVICE_DETAILS details{};
    CHECK((engine->GetDeviceCount(&count) == S_OK && count == 1));
    CHECK((engine->GetDeviceDetails(0, &details) == S_OK && details.OutputFormat.Format.nChannels == 2));
    CHECK(engine->CreateMasteringVoice(&master) == XAUDIO2_E_INVALID_CALL);

    IXAudio2* other = nullptr;
    REQUIRE(XAudio2Create(&other, XAUDIO2_DEBUG_ENGINE) == S_OK);
    CHECK(other->CreateMasteringVoice(&master, 0, 0, 0, count) == XAUDIO2_E_INVALID_CALL);
    REQUIRE(other->CreateMasteringVoice(&master, 0, 0, 0, 0, nullptr) == S_OK);
    master->DestroyVoice();
    REQUIRE(other->CreateMasteringVoice(&master, 6, 44100, 0, L"default", nullptr, AudioCategory_GameMedia) == S_OK);
    DWORD mask = 0;
    CHECK((master->GetChannelMask(&mask) == S_OK && mask == SPEAKER_5POINT1_SURROUND));
    other->Release();
}

TEST_CASE_FIXTURE(XAudioFixture, "what XAudio2 cannot play is refused") {
    IXAudio2SourceVoice* voice = playing(bufferOf(ramp));
    const auto submit = [&](UINT32 XAUDIO2_BUFFER::*field, UINT32 value, UINT32 loops) {
        XAUDIO2_BUFFER buffer = bufferOf(ramp);
        buffer.LoopCount = loops;
        buffer.*field = value;
        return voice->SubmitSourceBuffer(&buffer);
    };
    CHECK(submit(&XAUDIO2_BUFFER::PlayLength, 5, 0) == XAUDIO2_E_INVALID_CALL);
    CHECK(submit(&XAUDIO2_BUFFER::PlayBegin, 5, 0) == XAUDIO2_E_INVALID_CALL);
    CHECK(submit(&XAUDIO2_BUFFER::LoopBegin, 4, 1) == XAUDIO2_E_INVALID_CALL);
    while (submit(&XAUDIO2_BUFFER::Flags, 0, 0) == S_OK) continue;
    CHECK(queuedOn(voice) == XAUDIO2_MAX_QUEUED_BUFFERS);
    CHECK(voice->SetVolume(NAN) == XAUDIO2_E_INVALID_CALL);

    const XAUDIO2_EFFECT_CHAIN chain{1, nullptr};
    CHECK(voice->SetEffectChain(&chain) == E_NOTIMPL);
    XAUDIO2_SEND_DESCRIPTOR toItself{0, voice};
    const XAUDIO2_VOICE_SENDS sends{1, &toItself};
    CHECK(voice->SetOutputVoices(&sends) == XAUDIO2_E_INVALID_CALL);
    const WAVEFORMATEX wma{WAVE_FORMAT_WMAUDIO2, 2, 44100, 6000, 2230, 16, 0};
    CHECK(engine->CreateSourceVoice(&voice, &wma) == XAUDIO2_E_INVALID_CALL);
    CHECK(voice == nullptr);
}

}  // namespace
}  // namespace sprite9::test
