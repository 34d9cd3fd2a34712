#include "compat/sound/xact/wave_voice.hpp"

#include <algorithm>

#include "audio/codec.hpp"

namespace sprite9::win32::xact {
namespace {

constexpr float kCentsInOctave = 1200;
/// The most that a pitch moves, either way.
constexpr float kMaxOctaves = 2;

XAUDIO2_BUFFER bufferFor(const Recording& recording, std::uint8_t loops, double startSeconds) {
    const auto frames = static_cast<UINT32>(audio::Codec(recording.format).framesIn(recording.data.size()));
    XAUDIO2_BUFFER buffer{};
    buffer.AudioBytes = static_cast<UINT32>(recording.data.size());
    buffer.pAudioData = reinterpret_cast<const BYTE*>(recording.data.data());
    buffer.PlayBegin =
        static_cast<UINT32>(std::min<double>(std::round(startSeconds * recording.format.sound.sampleRate), frames));
    const bool hasRegion = recording.loopLength > 0 && recording.loopBegin < frames;
    const UINT32 begin = hasRegion ? recording.loopBegin : 0;
    const UINT32 length = hasRegion ? std::min(recording.loopLength, frames - begin) : frames;
    if (loops > 0 && buffer.PlayBegin < begin + length) {
        buffer.LoopBegin = begin;
        buffer.LoopLength = length;
        buffer.LoopCount = loops;
    }
    return buffer;
}

}  // namespace

WaveVoice::WaveVoice(const Stage& stage, const Recording& recording, std::uint8_t loops, double startSeconds)
    : channels_(static_cast<std::size_t>(recording.format.sound.channels)) {
    const XAUDIO2_BUFFER buffer = bufferFor(recording, loops, startSeconds);
    const audio::WaveFormat& stored = recording.format;
    const WAVEFORMATEX format{.wFormatTag = static_cast<WORD>(stored.tag),
                              .nChannels = static_cast<WORD>(channels_),
                              .nSamplesPerSec = static_cast<DWORD>(stored.sound.sampleRate),
                              .nAvgBytesPerSec = 0,
                              .nBlockAlign = static_cast<WORD>(stored.blockSize),
                              .wBitsPerSample = static_cast<WORD>(stored.bitsPerSample),
                              .cbSize = 0};
    XAUDIO2_SEND_DESCRIPTOR send{0, stage.master};
    const XAUDIO2_VOICE_SENDS sends{1, &send};
    IXAudio2SourceVoice* voice = nullptr;
    HRESULT result = stage.audio->CreateSourceVoice(&voice, &format, 0, std::exp2(kMaxOctaves), nullptr, &sends);
    voice_.reset(voice);
    if (SUCCEEDED(result)) result = voice->SubmitSourceBuffer(&buffer);
    demand(SUCCEEDED(result), result, "XAudio2 cannot play the wave");
}

bool WaveVoice::hasEnded() const {
    XAUDIO2_VOICE_STATE state{};
    voice_->GetState(&state);
    return state.BuffersQueued == 0;
}

void WaveVoice::setLevels(float gain, float cents) {
    voice_->SetVolume(std::fmin(gain, XAUDIO2_MAX_VOLUME_LEVEL));
    voice_->SetFrequencyRatio(std::exp2(std::fmax(cents / kCentsInOctave, -kMaxOctaves)));
}

void WaveVoice::setMatrix(const audio::ChannelMatrix& matrix) {
    if (matrix.inputs != channels_) return;
    voice_->SetOutputMatrix(nullptr, static_cast<UINT32>(matrix.inputs), static_cast<UINT32>(matrix.outputs),
                            matrix.levels.data());
}

}  // namespace sprite9::win32::xact
