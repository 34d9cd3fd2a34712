// The buffers of a source voice, read in order through their play and loop regions.
#pragma once

#include <deque>
#include <optional>

#include <xaudio2.h>

#include "audio/codec.hpp"

namespace sprite9::win32::xaudio {

/// What the game is to be told.
struct BufferEvent {
    enum class Kind { Start, LoopEnd, End, StreamEnd };

    Kind kind = Kind::Start;
    void* context = nullptr;
};

enum class Flush { All, AllButPlaying };

class BufferQueue {
public:
    explicit BufferQueue(const audio::WaveFormat& format) : codec_(format) {}

    /// Refuses a buffer whose regions do not fit it.
    void submit(const XAUDIO2_BUFFER& buffer);
    void flush(Flush which);
    void exitLoop();
    /// Makes the last buffer the end of the stream.
    void endStream();

    bool empty() const { return buffers_.empty(); }
    /// A buffer counts until its End event has been taken.
    XAUDIO2_VOICE_STATE state() const;
    /// How much more the game must submit for so many frames to be read.
    std::size_t bytesMissingFor(std::size_t frames) const;

    /// Appends up to `frames` frames, and stops sooner for an event. The queue must not be empty.
    void read(std::size_t frames, std::vector<float>& to);
    std::optional<BufferEvent> takeEvent();

private:
    struct Queued {
        std::span<const std::byte> data;
        void* context = nullptr;
        std::size_t position = 0;  ///< This and the next three are in frames.
        std::size_t end = 0;
        std::size_t loopBegin = 0;
        std::size_t loopEnd = 0;
        UINT32 loopsLeft = 0;
        bool endsStream = false;
        bool hasStarted = false;
    };

    void goRound(Queued& buffer);
    void finishFirst();

    audio::Codec codec_;
    std::deque<Queued> buffers_;
    std::deque<BufferEvent> events_;
    UINT64 framesPlayed_ = 0;
};

}  // namespace sprite9::win32::xaudio
