// The calls that every kind of voice has.
#pragma once

#include <algorithm>

#include "compat/sound/xaudio/graph.hpp"

namespace sprite9::win32::xaudio {

template <class Interface>
class VoiceOf : public Interface, public Node {
public:
    VoiceOf(Graph& graph, const NodeDesc& description) : Node(description, graph.sampleRate()), graph_(graph) {}

    IXAudio2Voice* face() final { return this; }

    void GetVoiceDetails(XAUDIO2_VOICE_DETAILS* details) override {
        graph_.call("GetVoiceDetails", [&] {
            present(details) = {desc.flags, desc.flags, desc.channels, desc.sampleRate};
        });
    }

    HRESULT SetOutputVoices(const XAUDIO2_VOICE_SENDS* wanted) override {
        return graph_.call("SetOutputVoices", [&] { graph_.connect(*this, wanted); });
    }

    HRESULT SetEffectChain(const XAUDIO2_EFFECT_CHAIN* chain) override {
        return graph_.call("SetEffectChain", [&] { refuseEffects(chain); });
    }
    HRESULT EnableEffect(UINT32 /*effect*/, UINT32 /*set*/) override { return noSuchEffect("EnableEffect"); }
    HRESULT DisableEffect(UINT32 /*effect*/, UINT32 /*set*/) override { return noSuchEffect("DisableEffect"); }
    void GetEffectState(UINT32 /*effect*/, BOOL* isEnabled) override {
        if (isEnabled != nullptr) *isEnabled = FALSE;
    }
    HRESULT SetEffectParameters(UINT32 /*effect*/, const void* /*parameters*/, UINT32 /*size*/,
                                UINT32 /*set*/) override {
        return noSuchEffect("SetEffectParameters");
    }
    HRESULT GetEffectParameters(UINT32 /*effect*/, void* /*parameters*/, UINT32 /*size*/) override {
        return noSuchEffect("GetEffectParameters");
    }

    HRESULT SetFilterParameters(const XAUDIO2_FILTER_PARAMETERS* wanted, UINT32 set) override {
        return graph_.call("SetFilterParameters", [&] {
            graph_.change(*this, set, [&settings = settingsOf(filter), value = checkedFilter(present(wanted))] {
                settings = value;
            });
        });
    }

    void GetFilterParameters(XAUDIO2_FILTER_PARAMETERS* to) override {
        graph_.call("GetFilterParameters", [&] { present(to) = parametersOf(filter); });
    }

    HRESULT SetOutputFilterParameters(IXAudio2Voice* to, const XAUDIO2_FILTER_PARAMETERS* wanted, UINT32 set) override {
        return graph_.call("SetOutputFilterParameters", [&] {
            settingsOf(sendTo(to).filter);
            graph_.change(*this, set, [this, to, value = checkedFilter(present(wanted))] {
                Send* send = findSend(to);  // The sends may have changed by now.
                if (send != nullptr && send->filter) send->filter->settings = value;
            });
        });
    }

    void GetOutputFilterParameters(IXAudio2Voice* to, XAUDIO2_FILTER_PARAMETERS* parameters) override {
        graph_.call("GetOutputFilterParameters", [&] { present(parameters) = parametersOf(sendTo(to).filter); });
    }

    HRESULT SetVolume(float wanted, UINT32 set) override {
        return graph_.call(
            "SetVolume", [&] { graph_.change(*this, set, [this, value = checkedLevel(wanted)] { volume = value; }); });
    }

    void GetVolume(float* to) override {
        graph_.call("GetVolume", [&] { present(to) = volume; });
    }

    HRESULT SetChannelVolumes(UINT32 channels, const float* volumes, UINT32 set) override {
        return graph_.call("SetChannelVolumes", [&] {
            checkChannels(channels);
            graph_.change(*this, set, [this, values = checkedLevels(volumes, channels)] { channelVolumes = values; });
        });
    }

    void GetChannelVolumes(UINT32 channels, float* volumes) override {
        graph_.call("GetChannelVolumes", [&] {
            checkChannels(channels);
            std::copy(channelVolumes.begin(), channelVolumes.end(), &present(volumes));
        });
    }

    HRESULT SetOutputMatrix(IXAudio2Voice* to, UINT32 inputs, UINT32 outputs, const float* levels,
                            UINT32 set) override {
        return graph_.call("SetOutputMatrix", [&] {
            const std::size_t count = matrixTo(to, inputs, outputs).levels.size();
            graph_.change(*this, set, [this, to, values = checkedLevels(levels, count)] {
                Send* send = findSend(to);
                if (send != nullptr && send->matrix.levels.size() == values.size()) send->matrix.levels = values;
            });
        });
    }

    void GetOutputMatrix(IXAudio2Voice* to, UINT32 inputs, UINT32 outputs, float* levels) override {
        graph_.call("GetOutputMatrix", [&] {
            const std::vector<float>& values = matrixTo(to, inputs, outputs).levels;
            std::copy(values.begin(), values.end(), &present(levels));
        });
    }

    void DestroyVoice() override {
        graph_.call("DestroyVoice", [&] { graph_.destroy(*this); });
    }

protected:
    Graph& graph() const { return graph_; }

private:
    static HRESULT noSuchEffect(const char* call) { return sprite9Unsupported(call), XAUDIO2_E_INVALID_CALL; }

    static audio::FilterSettings& settingsOf(std::optional<VoiceFilter>& which) {
        if (!which) throw Refusal(XAUDIO2_E_INVALID_CALL, "the voice or the send was made without its USEFILTER flag");
        return which->settings;
    }

    static XAUDIO2_FILTER_PARAMETERS parametersOf(std::optional<VoiceFilter>& which) {
        const audio::FilterSettings& settings = settingsOf(which);
        return {static_cast<XAUDIO2_FILTER_TYPE>(settings.type), settings.frequency, settings.oneOverQ};
    }

    void checkChannels(UINT32 channels) const {
        require(channels == desc.channels, "the number of channels must be the voice's");
    }

    Send& sendTo(const IXAudio2Voice* to) {
        Send* send = findSend(to);
        require(send != nullptr, "the voice does not send to that one");
        return *send;
    }

    const audio::ChannelMatrix& matrixTo(const IXAudio2Voice* to, UINT32 inputs, UINT32 outputs) {
        checkChannels(inputs);
        const audio::ChannelMatrix& matrix = sendTo(to).matrix;
        require(outputs == matrix.outputs, "the number of destination channels must be the destination's");
        return matrix;
    }

    Graph& graph_;
};

}  // namespace sprite9::win32::xaudio
