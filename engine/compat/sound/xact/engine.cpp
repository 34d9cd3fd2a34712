#include <utility>

#include "compat/common/com_object.hpp"
#include "compat/sound/output.hpp"
#include "compat/sound/xact/banks.hpp"
#include "compat/sound/xact/performance.hpp"

namespace sprite9::win32::xact {
namespace {

/// Time passes for the cues as XAudio2 mixes, and by no other clock.
struct PassClock final : IXAudio2EngineCallback {
    explicit PassClock(Stage& shared) : stage(shared) {}

    void OnProcessingPassStart() override {
        constexpr Milliseconds kPassLength{1000 / XAUDIO2_QUANTUM_DENOMINATOR};
        stage.call("XACT", [&] {
            for (const auto& performance : std::vector(stage.performances)) performance->advance(kPassLength);
        });
    }
    void OnProcessingPassEnd() override {}
    void OnCriticalError(HRESULT /*error*/) override {}

    Stage& stage;
};

Bytes bankBytes(const void* file, DWORD size) { return {&given(static_cast<const std::byte*>(file)), size}; }

class Engine final : public compat::ComObject<IXACT3Engine> {
public:
    ~Engine() override { ShutDown(); }

    HRESULT GetRendererCount(XACTINDEX* count) override {
        return stage_.call("GetRendererCount", [&] { given(count) = 1; });
    }

    HRESULT GetRendererDetails(XACTINDEX index, XACT_RENDERER_DETAILS* details) override {
        return stage_.call("GetRendererDetails", [&] {
            demand(index == 0, E_INVALIDARG, "there is only the default device");
            given(details) = {L"default", L"Speakers", TRUE};
        });
    }

    HRESULT GetFinalMixFormat(WAVEFORMATEXTENSIBLE* format) override {
        return whenReady("GetFinalMixFormat", [&] { given(format) = sharedMixerFormat(); });
    }

    HRESULT Initialize(const XACT_RUNTIME_PARAMETERS* parameters) override {
        return stage_.call("XACT's Initialize", [&] {
            demand(stage_.audio == nullptr, XACTENGINE_E_ALREADYINITIALIZED, "the engine is already initialised");
            demand(given(parameters).fileIOCallbacks.readFileCallback == nullptr, E_NOTIMPL,
                   "fileIOCallbacks are not supported");
            const void* settings = parameters->pGlobalSettingsBuffer;
            stage_.setSettings(settings != nullptr
                                   ? SettingsFile::read(bankBytes(settings, parameters->globalSettingsBufferSize))
                                   : SettingsFile::usual());
            stage_.callback = parameters->fnNotificationCallback;
            openOutput(*parameters);
        });
    }

    HRESULT ShutDown() override {
        IXAudio2* audio = nullptr;
        stage_.callAndNotify("ShutDown", [&] {
            while (!stage_.banks.empty()) stage_.destroyBank(*stage_.banks.back());
            audio = std::exchange(stage_.audio, nullptr);
        });
        if (audio == nullptr) return S_OK;
        audio->UnregisterForCallbacks(&clock_);
        if (ownsMaster_) stage_.master->DestroyVoice();
        audio->Release();
        stage_.notifier = {};
        return S_OK;
    }

    HRESULT DoWork() override {
        stage_.deliverNotices();
        return S_OK;
    }

    HRESULT CreateSoundBank(const void* file, DWORD size, DWORD /*flags*/, DWORD /*attributes*/,
                            IXACT3SoundBank** bank) override {
        return create("CreateSoundBank", bank, [&] { return loadSoundBank(stage_, bankBytes(file, size)); });
    }

    HRESULT CreateInMemoryWaveBank(const void* file, DWORD size, DWORD /*flags*/, DWORD /*attributes*/,
                                   IXACT3WaveBank** bank) override {
        return create("CreateInMemoryWaveBank", bank, [&] { return loadWaveBank(stage_, bankBytes(file, size)); });
    }

    HRESULT CreateStreamingWaveBank(const XACT_STREAMING_PARAMETERS* parameters, IXACT3WaveBank** bank) override {
        return create("CreateStreamingWaveBank", bank, [&] { return loadWaveBank(stage_, given(parameters)); });
    }

    HRESULT RegisterNotification(const XACT_NOTIFICATION_DESCRIPTION* description) override {
        return whenReady("RegisterNotification", [&] {
            demand(stage_.callback != nullptr, XACTENGINE_E_NONOTIFICATIONCALLBACK,
                   "the engine was initialised with no callback");
            stage_.notifier.add(given(description));
        });
    }

    HRESULT UnRegisterNotification(const XACT_NOTIFICATION_DESCRIPTION* description) override {
        return whenReady("UnRegisterNotification", [&] { stage_.notifier.remove(given(description)); });
    }

    XACTCATEGORY GetCategory(PCSTR name) override { return indexOfName(stage_.settings.categories, name); }

    HRESULT Stop(XACTCATEGORY category, DWORD flags) override {
        return whenReady("XACT's Stop", [&] {
            for (const auto& cue : underWayIn(category)) cue->stop(flags);
        });
    }

    HRESULT SetVolume(XACTCATEGORY category, XACTVOLUME volume) override {
        return whenReady("XACT's SetVolume", [&] {
            checkCategory(category);
            stage_.categoryVolumes[category] = checkedGain(volume);
        });
    }

    HRESULT Pause(XACTCATEGORY category, BOOL isPaused) override {
        return whenReady("XACT's Pause", [&] {
            for (const auto& cue : underWayIn(category)) cue->setPaused(isPaused != FALSE);
        });
    }

    XACTVARIABLEINDEX GetGlobalVariableIndex(PCSTR name) override { return stage_.globals.indexOf(name); }

    HRESULT SetGlobalVariable(XACTVARIABLEINDEX variable, XACTVARIABLEVALUE value) override {
        return whenReady("SetGlobalVariable", [&] { stage_.globals.set(variable, value); });
    }

    HRESULT GetGlobalVariable(XACTVARIABLEINDEX variable, XACTVARIABLEVALUE* value) override {
        return whenReady("GetGlobalVariable", [&] { given(value) = stage_.globals.get(variable); });
    }

private:
    template <class Action>
    HRESULT whenReady(const char* call, Action action) {
        return stage_.call(call, [&] {
            demand(stage_.audio != nullptr, XACTENGINE_E_NOTINITIALIZED, "the engine must be initialised first");
            action();
        });
    }

    template <class Interface, class Load>
    HRESULT create(const char* call, Interface** bank, Load load) {
        if (bank != nullptr) *bank = nullptr;
        return whenReady(call, [&] {
            Interface*& result = given(bank);
            result = load();
        });
    }

    /// A game may lend its own XAudio2 engine, and that engine's mastering voice.
    void openOutput(const XACT_RUNTIME_PARAMETERS& parameters) {
        IXAudio2* made = compat::shared(parameters.pXAudio2);
        if (made == nullptr) demand(SUCCEEDED(XAudio2Create(&made)), E_FAIL, "XAudio2 cannot start");
        compat::Reference<IXAudio2> audio(made);
        stage_.master = parameters.pMasteringVoice;
        ownsMaster_ = stage_.master == nullptr;
        if (ownsMaster_)
            demand(SUCCEEDED(audio->CreateMasteringVoice(&stage_.master)), E_FAIL, "there is no mastering voice");
        audio->RegisterForCallbacks(&clock_);
        stage_.audio = audio.release();
    }

    void checkCategory(XACTCATEGORY category) const {
        demand(category < stage_.settings.categories.size(), XACTENGINE_E_INVALIDCATEGORY, "there is no such category");
    }

    std::vector<std::shared_ptr<Performance>> underWayIn(XACTCATEGORY category) const {
        checkCategory(category);
        return stage_.performancesWhere([&](const Performance& cue) { return cue.isIn(category) && cue.isUnderWay(); });
    }

    Stage stage_;
    PassClock clock_{stage_};
    bool ownsMaster_ = false;
};

}  // namespace
}  // namespace sprite9::win32::xact

HRESULT XACT3CreateEngine(DWORD /*flags*/, IXACT3Engine** engine) {
    namespace xact = sprite9::win32::xact;
    return sprite9::win32::resultOf("XACT3CreateEngine", E_FAIL, [&] {
        IXACT3Engine*& result = xact::given(engine);
        result = new xact::Engine;
    });
}
