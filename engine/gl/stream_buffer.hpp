// A vertex buffer that the CPU fills while the GPU still draws from what it was given before.
//
// Up to three buffers take turns. Within one, writing only moves inward from its ends, so it needs no synchronisation.
// When it is full, or the frame ends, a fence is set. The next turn goes to a buffer that the GPU is done with, the
// latest first, since its memory is warm. If there is none, the driver is asked for fresh memory. The CPU never waits.
#pragma once

#include <array>
#include <cstddef>
#include <span>

#include "gl/api.hpp"

namespace sprite9::gl {

class StreamBuffer {
public:
    /// It holds `capacity` elements of `stride` bytes, and takes no memory until it is first mapped.
    StreamBuffer(const Api& gl, std::size_t stride, std::size_t capacity);
    StreamBuffer(const StreamBuffer&) = delete;
    StreamBuffer& operator=(const StreamBuffer&) = delete;
    ~StreamBuffer();

    /// All the room that is left, which is at least `least` elements.
    template <class Element>
    std::span<Element> map(std::size_t least) {
        void* memory = mapRest(least);
        return {static_cast<Element*>(memory), end_ - first_};
    }
    /// Hands the GPU what was written at the room's two ends, and returns the index in the buffer of its start.
    std::size_t unmap(std::size_t atFront, std::size_t atBack = 0);
    /// The buffer that was unmapped last.
    GLuint name() const { return turns_.front().buffer; }
    /// Has the next map start on a whole buffer, so that equal frames take equal numbers of draws.
    void endTurn();

private:
    struct Turn {
        GLuint buffer = 0;
        GLsync drawn = nullptr;
    };

    void bind() const { gl_.BindBuffer(GL_ARRAY_BUFFER, name()); }
    void* mapRest(std::size_t least);
    void startTurn();
    bool isDrawn(const Turn& turn) const;

    const Api& gl_;
    std::size_t stride_;
    std::size_t capacity_;
    std::array<Turn, 3> turns_{};  // The latest first.
    bool inTurn_ = false;
    // The room that is left in this turn.
    std::size_t first_ = 0;
    std::size_t end_ = 0;
    bool mapped_ = false;
};

}  // namespace sprite9::gl
