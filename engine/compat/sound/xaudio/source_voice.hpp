#pragma once

#include "audio/resampler.hpp"
#include "compat/sound/xaudio/buffer_queue.hpp"
#include "compat/sound/xaudio/voice.hpp"

namespace sprite9::win32::xaudio {

struct SourceDesc {
    audio::WaveFormat format;
    UINT32 flags = 0;
    float greatestRatio = XAUDIO2_DEFAULT_FREQ_RATIO;
    IXAudio2VoiceCallback* callback = nullptr;
};

/// Plays the buffers that a game submits, straight from the game's memory.
class SourceVoice final : public VoiceOf<IXAudio2SourceVoice> {
public:
    SourceVoice(Graph& graph, const SourceDesc& source);

    bool produce() override;
    bool isStarted() const { return isStarted_; }

    HRESULT Start(UINT32 flags, UINT32 set) override;
    HRESULT Stop(UINT32 flags, UINT32 set) override;
    HRESULT SubmitSourceBuffer(const XAUDIO2_BUFFER* buffer, const XAUDIO2_BUFFER_WMA* wma) override;
    HRESULT FlushSourceBuffers() override;
    HRESULT Discontinuity() override;
    HRESULT ExitLoop(UINT32 set) override;
    void GetState(XAUDIO2_VOICE_STATE* state, UINT32 flags) override;
    HRESULT SetFrequencyRatio(float ratio, UINT32 set) override;
    void GetFrequencyRatio(float* ratio) override;
    HRESULT SetSourceSampleRate(UINT32 rate) override;
    void DestroyVoice() override;

private:
    /// How many of its frames pass in one of the mixer's.
    double step() const { return double{ratio_} * desc.sampleRate / mixerRate; }
    std::size_t framesMissing() const { return resampler_.missingFor(framesInPass(mixerRate), step()); }
    void tell(const std::function<void(IXAudio2VoiceCallback&)>& event);
    void tellEvents();
    void readBuffers();

    SourceDesc source_;
    BufferQueue queue_;
    audio::Resampler resampler_;
    float ratio_ = 1;
    bool isStarted_ = false;
    bool isReading_ = false;  ///< What has been read in this pass is heard, even if a callback then flushes.
};

}  // namespace sprite9::win32::xaudio
