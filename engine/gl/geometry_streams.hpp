// The two kinds of geometry on their way to the GPU, and the calls that draw them.
//
// Sprites are not instanced, since llvmpipe, like some GPUs, handles an instance of only four vertices poorly.
#pragma once

#include <set>

#include "batch/plan.hpp"
#include "gl/stream_buffer.hpp"

namespace sprite9::gl {

class GeometryStreams {
public:
    explicit GeometryStreams(const Api& gl);
    GeometryStreams(const GeometryStreams&) = delete;
    GeometryStreams& operator=(const GeometryStreams&) = delete;
    ~GeometryStreams();

    std::span<batch::Record> mapRecords() { return records_.map<batch::Record>(2); }
    std::span<batch::Corner> mapCorners() { return corners_.map<batch::Corner>(batch::kMostCornersOfPrimitive); }
    /// Hands over what a plan has written; its draws may follow.
    void upload(batch::Usage used);
    void draw(const state::Pipeline& pipeline, const batch::Draw& draw);
    /// For the end of a frame, and before waiting for the GPU.
    void endTurn();

    std::size_t maxLayerRecords() const;
    /// Throws when the records are too many.
    state::LayerId createLayer(std::span<const batch::Record> records);
    void destroyLayer(state::LayerId layer);

private:
    void bindRecords(GLuint buffer);
    void indexSprites(std::size_t count);
    void pointAttributes();
    void drawWide(const state::Pipeline& pipeline, const batch::Draw& draw);

    const Api& gl_;
    std::size_t maxRecords_;  // In one buffer.
    StreamBuffer records_;
    StreamBuffer corners_;
    std::set<state::LayerId> layers_;  // Each is the name of its buffer.
    std::size_t firstRecord_ = 0;      // Where the plan's sprites start in the buffer.
    std::size_t firstCorner_ = 0;
    GLuint spriteRows_ = 0;  // A buffer of records, as a texture that the vertex shader reads.
    GLuint boundRecords_ = 0;
    GLuint cornerIndices_ = 0;
    std::size_t spritesIndexed_ = 0;
    GLuint spriteArray_ = 0;
    GLuint vertexArray_ = 0;
    GLuint wideArray_ = 0;
};

}  // namespace sprite9::gl
