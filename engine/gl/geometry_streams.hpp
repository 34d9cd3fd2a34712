// The two kinds of geometry on their way to the GPU, and the calls that draw them.
//
// Sprites are not instanced, since llvmpipe, like some GPUs, handles an instance of only four vertices poorly.
#pragma once

#include "batch/plan.hpp"
#include "gl/stream_buffer.hpp"

namespace sprite9::gl {

class GeometryStreams {
public:
    explicit GeometryStreams(const Api& gl);
    GeometryStreams(const GeometryStreams&) = delete;
    GeometryStreams& operator=(const GeometryStreams&) = delete;
    ~GeometryStreams();

    std::span<batch::Instance> mapInstances() { return instances_.map<batch::Instance>(1); }
    std::span<Vertex> mapVertices() { return vertices_.map<Vertex>(3); }
    /// Hands over what the plan has written; its draws may follow.
    void upload(const batch::Plan& plan);
    void draw(state::Geometry geometry, const batch::Draw& draw);
    void endFrame();

private:
    void indexSprites(std::size_t count);
    void pointAttributes(std::size_t firstVertex);

    const Api& gl_;
    StreamBuffer instances_;
    StreamBuffer vertices_;
    std::size_t firstInstance_ = 0;  // Where the plan's sprites start in the buffer.
    GLuint spriteRows_ = 0;          // The buffer of sprites, as a texture that the vertex shader reads.
    GLuint cornerIndices_ = 0;
    std::size_t spritesIndexed_ = 0;
    GLuint spriteArray_ = 0;
    GLuint vertexArray_ = 0;
};

}  // namespace sprite9::gl
