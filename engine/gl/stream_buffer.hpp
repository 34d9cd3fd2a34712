// A vertex buffer that the CPU fills while the GPU still draws from what it was given before.
//
// Three buffers take turns. Within one, writing only moves forward, so it needs no synchronisation. When a buffer's
// turn comes again, a fence tells whether the GPU is done with it; if not, the driver is asked for fresh memory.
// The CPU never waits.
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
        return {static_cast<Element*>(memory), capacity_ - used_};
    }
    /// Hands the first `count` elements to the GPU, and returns their index in the buffer.
    std::size_t unmap(std::size_t count);
    /// The buffer that was unmapped last.
    GLuint name() const { return turns_[turn_].buffer; }
    /// Starts each frame with a whole buffer, so that equal frames take equal numbers of draws.
    void endFrame();

private:
    struct Turn {
        GLuint buffer = 0;
        GLsync drawn = nullptr;
    };

    void bind() const { gl_.BindBuffer(GL_ARRAY_BUFFER, name()); }
    void* mapRest(std::size_t least);
    void nextTurn();
    void reclaim(Turn& turn);

    const Api& gl_;
    std::size_t stride_;
    std::size_t capacity_;
    std::array<Turn, 3> turns_{};
    std::size_t turn_ = 0;
    std::size_t used_ = 0;
    bool mapped_ = false;
};

}  // namespace sprite9::gl
