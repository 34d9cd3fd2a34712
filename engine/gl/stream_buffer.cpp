#include "gl/stream_buffer.hpp"

#include <algorithm>
#include <utility>

#include <sprite9/error.hpp>

namespace sprite9::gl {

StreamBuffer::StreamBuffer(const Api& gl, std::size_t stride, std::size_t capacity)
    : gl_(gl), stride_(stride), capacity_(capacity) {}

StreamBuffer::~StreamBuffer() {
    for (const Turn& turn : turns_) {
        gl_.DeleteSync(turn.drawn);
        gl_.DeleteBuffers(1, &turn.buffer);
    }
}

void* StreamBuffer::mapRest(std::size_t least) {
    if (end_ - first_ < least) endTurn();
    if (!inTurn_) startTurn();
    bind();
    void* memory = gl_.MapBufferRange(GL_ARRAY_BUFFER, static_cast<GLintptr>(first_ * stride_),
                                      static_cast<GLsizeiptr>((end_ - first_) * stride_),
                                      GL_MAP_WRITE_BIT | GL_MAP_UNSYNCHRONIZED_BIT | GL_MAP_FLUSH_EXPLICIT_BIT);
    if (memory == nullptr) {
        gl_.DeleteBuffers(1, &turns_.front().buffer);
        turns_.front().buffer = 0;
        inTurn_ = false;
        throw Error(ErrorCode::OutOfVideoMemory, "there is no memory for a vertex buffer");
    }
    mapped_ = true;
    return memory;
}

std::size_t StreamBuffer::unmap(std::size_t atFront, std::size_t atBack) {
    if (!std::exchange(mapped_, false)) return first_;
    const auto flush = [this](std::size_t from, std::size_t count) {
        if (count == 0) return;
        gl_.FlushMappedBufferRange(GL_ARRAY_BUFFER, static_cast<GLintptr>(from * stride_),
                                   static_cast<GLsizeiptr>(count * stride_));
    };
    bind();
    flush(0, atFront);
    flush(end_ - first_ - atBack, atBack);
    gl_.UnmapBuffer(GL_ARRAY_BUFFER);
    end_ -= atBack;
    return std::exchange(first_, first_ + atFront);
}

void StreamBuffer::endTurn() {
    if (mapped_ || !std::exchange(inTurn_, false)) return;
    turns_.front().drawn = gl_.FenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
}

bool StreamBuffer::isDrawn(const Turn& turn) const {
    return turn.drawn != nullptr && gl_.ClientWaitSync(turn.drawn, 0, 0) == GL_ALREADY_SIGNALED;
}

void StreamBuffer::startTurn() {
    auto next = std::find_if(turns_.begin(), turns_.end(), [this](const Turn& turn) { return isDrawn(turn); });
    const bool needsMemory = next == turns_.end();
    if (needsMemory) next = turns_.end() - 1;
    std::rotate(turns_.begin(), next, next + 1);

    Turn& turn = turns_.front();
    gl_.DeleteSync(std::exchange(turn.drawn, nullptr));
    if (turn.buffer == 0) gl_.GenBuffers(1, &turn.buffer);
    bind();
    if (needsMemory)
        gl_.BufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(capacity_ * stride_), nullptr, GL_STREAM_DRAW);
    inTurn_ = true;
    first_ = 0;
    end_ = capacity_;
}

}  // namespace sprite9::gl
