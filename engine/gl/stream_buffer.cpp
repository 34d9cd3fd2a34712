#include "gl/stream_buffer.hpp"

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
    if (capacity_ - used_ < least) nextTurn();
    if (used_ == 0) reclaim(turns_[turn_]);
    bind();
    void* memory = gl_.MapBufferRange(GL_ARRAY_BUFFER, static_cast<GLintptr>(used_ * stride_),
                                      static_cast<GLsizeiptr>((capacity_ - used_) * stride_),
                                      GL_MAP_WRITE_BIT | GL_MAP_UNSYNCHRONIZED_BIT | GL_MAP_FLUSH_EXPLICIT_BIT);
    if (memory == nullptr) {
        gl_.DeleteBuffers(1, &turns_[turn_].buffer);
        turns_[turn_].buffer = 0;
        used_ = 0;
        throw Error(ErrorCode::OutOfVideoMemory, "there is no memory for a vertex buffer");
    }
    mapped_ = true;
    return memory;
}

std::size_t StreamBuffer::unmap(std::size_t count) {
    if (!mapped_) return used_;
    bind();
    gl_.FlushMappedBufferRange(GL_ARRAY_BUFFER, 0, static_cast<GLsizeiptr>(count * stride_));
    gl_.UnmapBuffer(GL_ARRAY_BUFFER);
    mapped_ = false;
    used_ += count;
    return used_ - count;
}

void StreamBuffer::endFrame() {
    if (used_ > 0) nextTurn();
}

void StreamBuffer::nextTurn() {
    turns_[turn_].drawn = gl_.FenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    turn_ = (turn_ + 1) % turns_.size();
    used_ = 0;
}

void StreamBuffer::reclaim(Turn& turn) {
    bool needsMemory = turn.buffer == 0;
    if (needsMemory) gl_.GenBuffers(1, &turn.buffer);
    if (turn.drawn != nullptr) {
        needsMemory = needsMemory || gl_.ClientWaitSync(turn.drawn, 0, 0) != GL_ALREADY_SIGNALED;
        gl_.DeleteSync(turn.drawn);
        turn.drawn = nullptr;
    }
    if (!needsMemory) return;
    bind();
    gl_.BufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(capacity_ * stride_), nullptr, GL_STREAM_DRAW);
}

}  // namespace sprite9::gl
