#include "compat/sound/xaudio/source_voice.hpp"

namespace sprite9::win32::xaudio {

SourceVoice::SourceVoice(Graph& graph, const SourceDesc& source)
    : VoiceOf(graph, {.turn = {VoiceKind::Source},
                      .flags = source.flags,
                      .channels = static_cast<UINT32>(source.format.sound.channels),
                      .sampleRate = static_cast<UINT32>(source.format.sound.sampleRate)}),
      source_(source),
      queue_(source.format),
      resampler_(desc.channels) {
    const bool isInRange =
        source.greatestRatio >= XAUDIO2_MIN_FREQ_RATIO && source.greatestRatio <= XAUDIO2_MAX_FREQ_RATIO;
    require(isInRange || (source.flags & XAUDIO2_VOICE_NOPITCH) != 0, "MaxFrequencyRatio must be from 1/1024 to 1024");
}

void SourceVoice::tell(const std::function<void(IXAudio2VoiceCallback&)>& event) {
    if (source_.callback != nullptr && !isDestroyed) graph().callBack([&] { event(*source_.callback); });
}

void SourceVoice::tellEvents() {
    while (const auto event = queue_.takeEvent()) {
        tell([&](IXAudio2VoiceCallback& callback) {
            switch (event->kind) {
                case BufferEvent::Kind::Start: return callback.OnBufferStart(event->context);
                case BufferEvent::Kind::LoopEnd: return callback.OnLoopEnd(event->context);
                case BufferEvent::Kind::End: return callback.OnBufferEnd(event->context);
                case BufferEvent::Kind::StreamEnd: return callback.OnStreamEnd();
            }
        });
    }
}

/// Each event is told as it happens, so a buffer that OnBufferEnd submits follows with no gap.
void SourceVoice::readBuffers() {
    constexpr int kMaxIdleReads = 4 * XAUDIO2_MAX_QUEUED_BUFFERS;  // A callback may submit empty buffers without end.
    int idleReads = 0;
    while (isStarted_ && !isDestroyed && !queue_.empty() && framesMissing() > 0 && idleReads < kMaxIdleReads) {
        const std::size_t before = resampler_.input().size();
        queue_.read(framesMissing(), resampler_.input());
        idleReads = resampler_.input().size() == before ? idleReads + 1 : 0;
        tellEvents();
    }
}

bool SourceVoice::produce() {
    tellEvents();  // Those of a flush, which a stopped voice has too.
    if (!isStarted_) return false;
    const auto bytesMissing = static_cast<UINT32>(queue_.bytesMissingFor(framesMissing()));
    tell([&](IXAudio2VoiceCallback& callback) { callback.OnVoiceProcessingPassStart(bytesMissing); });
    isReading_ = true;
    readBuffers();
    isReading_ = false;
    const bool hasSound = !resampler_.input().empty();
    if (hasSound) resampler_.take(samples, step());
    tell([](IXAudio2VoiceCallback& callback) { callback.OnVoiceProcessingPassEnd(); });
    return hasSound && !isDestroyed;
}

HRESULT SourceVoice::Start(UINT32 /*flags*/, UINT32 set) {
    return graph().call("Start", [&] { graph().change(*this, set, [this] { isStarted_ = true; }); });
}

/// XAUDIO2_PLAY_TAILS changes nothing, as only effects have tails.
HRESULT SourceVoice::Stop(UINT32 /*flags*/, UINT32 set) {
    return graph().call("Stop", [&] { graph().change(*this, set, [this] { isStarted_ = false; }); });
}

HRESULT SourceVoice::SubmitSourceBuffer(const XAUDIO2_BUFFER* buffer, const XAUDIO2_BUFFER_WMA* /*wma*/) {
    return graph().call("SubmitSourceBuffer", [&] { queue_.submit(present(buffer)); });
}

HRESULT SourceVoice::FlushSourceBuffers() {
    return graph().call("FlushSourceBuffers", [&] {
        queue_.flush(isStarted_ ? Flush::AllButPlaying : Flush::All);
        if (!isStarted_ && !isReading_) resampler_.clear();
        if (source_.callback == nullptr) tellEvents();  // There is nobody to tell, so the buffers are gone at once.
    });
}

HRESULT SourceVoice::Discontinuity() {
    return graph().call("Discontinuity", [&] { queue_.endStream(); });
}

HRESULT SourceVoice::ExitLoop(UINT32 set) {
    return graph().call("ExitLoop", [&] { graph().change(*this, set, [this] { queue_.exitLoop(); }); });
}

void SourceVoice::GetState(XAUDIO2_VOICE_STATE* state, UINT32 /*flags*/) {
    graph().call("GetState", [&] { present(state) = queue_.state(); });
}

HRESULT SourceVoice::SetFrequencyRatio(float ratio, UINT32 set) {
    return graph().call("SetFrequencyRatio", [&] {
        require((desc.flags & XAUDIO2_VOICE_NOPITCH) == 0, "the voice was made with XAUDIO2_VOICE_NOPITCH");
        require(!std::isnan(ratio), "a ratio must be a number");
        graph().change(*this, set,
                       [this, ratio] { ratio_ = std::clamp(ratio, XAUDIO2_MIN_FREQ_RATIO, source_.greatestRatio); });
    });
}

void SourceVoice::GetFrequencyRatio(float* ratio) {
    graph().call("GetFrequencyRatio", [&] { present(ratio) = ratio_; });
}

HRESULT SourceVoice::SetSourceSampleRate(UINT32 rate) {
    return graph().call("SetSourceSampleRate", [&] {
        require(queue_.empty(), "the voice must have no buffers");
        desc.sampleRate = checkedRate(rate);
    });
}

/// Once this returns, the game may free its callback.
void SourceVoice::DestroyVoice() {
    std::unique_lock<std::recursive_mutex> held;
    if (source_.callback != nullptr) held = graph().holdCallbacks();
    VoiceOf::DestroyVoice();
}

}  // namespace sprite9::win32::xaudio
