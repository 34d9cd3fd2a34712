#include "compat/sound/xaudio/buffer_queue.hpp"

#include <algorithm>

#include "compat/sound/xaudio/rules.hpp"

namespace sprite9::win32::xaudio {

void BufferQueue::submit(const XAUDIO2_BUFFER& buffer) {
    require(buffers_.size() < XAUDIO2_MAX_QUEUED_BUFFERS, "a voice can queue at most 64 buffers");
    require(buffer.pAudioData != nullptr || buffer.AudioBytes == 0, "the buffer has no data");
    require(buffer.AudioBytes <= XAUDIO2_MAX_BUFFER_BYTES, "a buffer can have at most 2 GiB");
    const std::size_t frames = codec_.framesIn(buffer.AudioBytes);
    Queued queued{.data = std::as_bytes(std::span(buffer.pAudioData, buffer.AudioBytes)),
                  .context = buffer.pContext,
                  .position = buffer.PlayBegin,
                  .loopBegin = buffer.LoopBegin,
                  .loopsLeft = std::min<UINT32>(buffer.LoopCount, XAUDIO2_LOOP_INFINITE),  // Many games give -1.
                  .endsStream = (buffer.Flags & XAUDIO2_END_OF_STREAM) != 0};
    queued.end = buffer.PlayLength == 0 ? frames : queued.position + buffer.PlayLength;
    queued.loopEnd = buffer.LoopLength == 0 ? queued.end : std::min(queued.end, queued.loopBegin + buffer.LoopLength);
    require(queued.position <= queued.end && queued.end <= frames, "the play region must lie within the buffer");
    require(buffer.LoopCount == 0 || std::max(queued.loopBegin, queued.position) < queued.loopEnd,
            "the loop region must overlap the play region");
    buffers_.push_back(queued);
}

void BufferQueue::flush(Flush which) {
    const bool keepsFirst = which == Flush::AllButPlaying && !empty() && buffers_.front().hasStarted;
    const auto first = buffers_.begin() + (keepsFirst ? 1 : 0);
    std::for_each(first, buffers_.end(), [&](const Queued& buffer) {
        events_.push_back({BufferEvent::Kind::End, buffer.context});
    });
    buffers_.erase(first, buffers_.end());
    if (which == Flush::All) framesPlayed_ = 0;
}

void BufferQueue::exitLoop() {
    if (!empty()) buffers_.front().loopsLeft = 0;
}

void BufferQueue::endStream() {
    if (!empty()) buffers_.back().endsStream = true;
}

XAUDIO2_VOICE_STATE BufferQueue::state() const {
    const auto untold = std::count_if(events_.begin(), events_.end(),
                                      [](BufferEvent event) { return event.kind == BufferEvent::Kind::End; });
    return {empty() ? nullptr : buffers_.front().context, static_cast<UINT32>(buffers_.size() + untold), framesPlayed_};
}

std::size_t BufferQueue::bytesMissingFor(std::size_t frames) const {
    for (const Queued& buffer : buffers_) {
        if (buffer.loopsLeft == XAUDIO2_LOOP_INFINITE || buffer.endsStream) return 0;
        frames -=
            std::min(frames, buffer.end - buffer.position + buffer.loopsLeft * (buffer.loopEnd - buffer.loopBegin));
    }
    return codec_.bytesFor(frames);
}

void BufferQueue::goRound(Queued& buffer) {
    buffer.position = buffer.loopBegin;
    if (buffer.loopsLeft != XAUDIO2_LOOP_INFINITE) --buffer.loopsLeft;
    events_.push_back({BufferEvent::Kind::LoopEnd, buffer.context});
}

void BufferQueue::finishFirst() {
    events_.push_back({BufferEvent::Kind::End, buffers_.front().context});
    if (buffers_.front().endsStream) {
        events_.push_back({BufferEvent::Kind::StreamEnd});
        framesPlayed_ = 0;
    }
    buffers_.pop_front();
}

void BufferQueue::read(std::size_t frames, std::vector<float>& to) {
    Queued& buffer = buffers_.front();
    if (!buffer.hasStarted) {
        buffer.hasStarted = true;
        return events_.push_back({BufferEvent::Kind::Start, buffer.context});
    }
    const std::size_t limit = buffer.loopsLeft > 0 ? buffer.loopEnd : buffer.end;
    const std::size_t count = std::min(frames, limit - buffer.position);
    codec_.decode(buffer.data, buffer.position, count, to);
    buffer.position += count;
    framesPlayed_ += count;
    if (buffer.position < limit) return;
    if (buffer.loopsLeft > 0) return goRound(buffer);
    finishFirst();
}

std::optional<BufferEvent> BufferQueue::takeEvent() {
    if (events_.empty()) return std::nullopt;
    const BufferEvent event = events_.front();
    events_.pop_front();
    return event;
}

}  // namespace sprite9::win32::xaudio
