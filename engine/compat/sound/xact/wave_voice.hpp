#pragma once

#include "audio/channel_matrix.hpp"
#include "compat/sound/xact/stage.hpp"

namespace sprite9::win32::xact {

/// One recording on a source voice of its own, which is stopped at first.
class WaveVoice {
public:
    /// Refuses a format that cannot be played.
    WaveVoice(const Stage& stage, const Recording& recording, std::uint8_t loops, double startSeconds);

    void setRunning(bool isRunning) { isRunning ? voice_->Start() : voice_->Stop(); }
    bool hasEnded() const;
    void setLevels(float gain, float cents);
    /// Ignores one for another number of channels.
    void setMatrix(const audio::ChannelMatrix& matrix);

private:
    struct Destroyer {
        void operator()(IXAudio2SourceVoice* voice) const { voice->DestroyVoice(); }
    };

    std::unique_ptr<IXAudio2SourceVoice, Destroyer> voice_;
    std::size_t channels_;
};

}  // namespace sprite9::win32::xact
