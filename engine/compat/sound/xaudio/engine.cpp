#include "compat/common/com_object.hpp"
#include "compat/sound/output.hpp"
#include "compat/sound/xaudio/source_voice.hpp"

namespace sprite9::win32::xaudio {
namespace {

constexpr std::wstring_view kDeviceId = L"default";

class MasteringVoice final : public VoiceOf<IXAudio2MasteringVoice> {
public:
    using VoiceOf::VoiceOf;

    HRESULT GetChannelMask(DWORD* mask) override {
        return graph().call("GetChannelMask", [&] { present(mask) = audio::speakerMaskOf(desc.channels); });
    }
};

class Engine final : public compat::ComObject<IXAudio2> {
public:
    Engine() : graph_(std::make_shared<Graph>(sharedMixer().sampleRate())) { sharedMixer().attach(graph_); }

    ~Engine() override {
        const auto held = graph_->holdCallbacks();
        graph_->call("Release", [&] { graph_->clear(); });
    }

    HRESULT GetDeviceCount(UINT32* count) override {
        return graph_->call("GetDeviceCount", [&] { present(count) = 1; });
    }

    HRESULT GetDeviceDetails(UINT32 index, XAUDIO2_DEVICE_DETAILS* details) override {
        return graph_->call("GetDeviceDetails", [&] {
            checkDevice(index);
            present(details) = {L"default", L"Speakers", GlobalDefaultDevice, sharedMixerFormat()};
        });
    }

    /// An engine is ready when it is made.
    HRESULT Initialize(UINT32 /*flags*/, XAUDIO2_PROCESSOR /*processor*/) override { return S_OK; }

    HRESULT RegisterForCallbacks(IXAudio2EngineCallback* callback) override {
        return graph_->call("RegisterForCallbacks", [&] { graph_->addCallback(&present(callback)); });
    }

    void UnregisterForCallbacks(IXAudio2EngineCallback* callback) override {
        const auto held = graph_->holdCallbacks();
        graph_->call("UnregisterForCallbacks", [&] { graph_->removeCallback(callback); });
    }

    HRESULT CreateSourceVoice(IXAudio2SourceVoice** voice, const WAVEFORMATEX* format, UINT32 flags,
                              float greatestRatio, IXAudio2VoiceCallback* callback, const XAUDIO2_VOICE_SENDS* sends,
                              const XAUDIO2_EFFECT_CHAIN* effects) override {
        return create("CreateSourceVoice", voice, effects, [&] {
            require(format != nullptr, "the format is null");
            auto made = std::make_shared<SourceVoice>(*graph_,
                                                      SourceDesc{waveFormatOf(format), flags, greatestRatio, callback});
            graph_->connect(*made, sends);
            return made;
        });
    }

    HRESULT CreateSubmixVoice(IXAudio2SubmixVoice** voice, UINT32 channels, UINT32 rate, UINT32 flags, UINT32 stage,
                              const XAUDIO2_VOICE_SENDS* sends, const XAUDIO2_EFFECT_CHAIN* effects) override {
        return create("CreateSubmixVoice", voice, effects, [&] {
            auto made = std::make_shared<VoiceOf<IXAudio2SubmixVoice>>(
                *graph_, NodeDesc{{VoiceKind::Submix, stage}, flags, channels, rate});
            graph_->connect(*made, sends);
            return made;
        });
    }

    HRESULT CreateMasteringVoice(IXAudio2MasteringVoice** voice, UINT32 channels, UINT32 rate, UINT32 flags,
                                 Sprite9AudioDevice device, const XAUDIO2_EFFECT_CHAIN* effects,
                                 AUDIO_STREAM_CATEGORY /*category*/) override {
        return create("CreateMasteringVoice", voice, effects, [&] {
            require(graph_->master() == nullptr, "an engine has one mastering voice");
            checkDevice(device);
            const WAVEFORMATEX usual = sharedMixerFormat().Format;
            if (channels == XAUDIO2_DEFAULT_CHANNELS) channels = usual.nChannels;
            if (rate == XAUDIO2_DEFAULT_SAMPLERATE) rate = usual.nSamplesPerSec;
            return std::make_shared<MasteringVoice>(*graph_, NodeDesc{{VoiceKind::Master}, flags, channels, rate});
        });
    }

    HRESULT StartEngine() override {
        return graph_->call("StartEngine", [&] { graph_->start(); });
    }

    void StopEngine() override {
        const auto held = graph_->holdCallbacks();
        graph_->call("StopEngine", [&] { graph_->stop(); });
    }

    HRESULT CommitChanges(UINT32 set) override {
        return graph_->call("CommitChanges", [&] { graph_->commit(set); });
    }

    /// Only the voices are counted.
    void GetPerformanceData(XAUDIO2_PERFORMANCE_DATA* data) override {
        graph_->call("GetPerformanceData", [&] {
            present(data) = {};
            for (const auto& node : graph_->nodes()) {
                if (node->desc.turn.kind == VoiceKind::Submix) ++data->ActiveSubmixVoiceCount;
                if (node->desc.turn.kind != VoiceKind::Source) continue;
                ++data->TotalSourceVoiceCount;
                if (static_cast<const SourceVoice&>(*node).isStarted()) ++data->ActiveSourceVoiceCount;
            }
        });
    }

    /// Errors are always logged, and there is nothing else to log.
    void SetDebugConfiguration(const XAUDIO2_DEBUG_CONFIGURATION* /*debug*/, void* /*reserved*/) override {}

private:
    static void checkDevice(Sprite9AudioDevice device) {
        require(device.index == 0 && (device.id == nullptr || *device.id == 0 || device.id == kDeviceId),
                "there is only the default device");
    }

    template <class Interface, class Make>
    HRESULT create(const char* call, Interface** voice, const XAUDIO2_EFFECT_CHAIN* effects, Make make) {
        return graph_->call(call, [&] {
            present(voice) = nullptr;
            refuseEffects(effects);
            const auto made = make();
            graph_->add(made);
            *voice = made.get();
        });
    }

    std::shared_ptr<Graph> graph_;
};

}  // namespace
}  // namespace sprite9::win32::xaudio

HRESULT XAudio2Create(IXAudio2** engine, UINT32 /*flags*/, XAUDIO2_PROCESSOR /*processor*/) {
    namespace xaudio = sprite9::win32::xaudio;
    return sprite9::win32::resultOf("XAudio2Create", E_FAIL, [&] {
        xaudio::present(engine) = nullptr;
        *engine = new xaudio::Engine;
    });
}
