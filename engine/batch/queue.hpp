// Step 1: the sprites drawn since the last flush, in the order that they came.
#pragma once

#include <span>

#include "batch/large_array.hpp"
#include "batch/record.hpp"

namespace sprite9::batch {

using support::Float4;

class Queue {
public:
    std::size_t size() const { return records_.size(); }
    bool empty() const { return records_.empty(); }
    /// Whether a plain sprite would fit without more memory.
    bool hasRoom() const { return records_.hasRoom(); }
    bool hasRoomWithEdges() const { return hasRoom() && edges_.hasRoom(); }
    std::span<const Record> records() const { return records_; }
    const Edges& edgesOf(const Record& record) const { return edges_[(record.edges & ~Record::kTriangle) - 1]; }
    std::size_t edgesCount() const { return edges_.size(); }
    transform::Quad quadOf(const Record& record) const;
    transform::Quad operator[](std::size_t index) const { return quadOf(records_[index]); }

    // These take vectors as lanes, and store each row of 16 bytes whole, as the planner will load it.

    void pushPlain(state::TextureId texture, Texels source, Float4 origin, Color color) {
        pushRecord(texture, origin, color, std::bit_cast<std::uint64_t>(source), 0);
    }

    /// `source` is x, y, width and height.
    void pushWithEdges(state::TextureId texture, Float4 source, Float4 origin, Float4 right, Float4 down, Color color,
                       transform::QuadShape shape = transform::QuadShape::Parallelogram) {
        Edges& edges = edges_.append();
        support::storeLanes(&edges.right, support::withLastLane(right, source[2]));
        support::storeLanes(&edges.down, support::withLastLane(down, source[3]));
        const std::uint32_t half = shape == transform::QuadShape::Triangle ? Record::kTriangle : 0;
        pushRecord(texture, origin, color, std::bit_cast<std::array<std::uint64_t, 2>>(source)[0],
                   static_cast<std::uint32_t>(edges_.size()) | half);
    }

    void pushWithEdges(const transform::Quad& quad) {
        using support::lanesOf;
        const glm::vec4 source = quad.source;
        pushWithEdges(quad.texture, Float4{source.x, source.y, source.z, source.w}, lanesOf(quad.origin),
                      lanesOf(quad.right), lanesOf(quad.down), quad.color, quad.shape);
    }

    void push(const transform::Quad& quad);
    void pushFrom(const Queue& other, std::size_t index);

    /// Where a sprite's centre landed, for depth sorting and billboards. It is its corner unless it has been set.
    glm::vec3 pivotOf(std::size_t index) const {
        return index < pivots_.size() ? pivots_[index] : records_[index].origin;
    }
    void setLastPivot(glm::vec3 pivot);

    void clear() {
        records_.clear();
        edges_.clear();
        pivots_.clear();
    }

private:
    void pushRecord(state::TextureId texture, Float4 origin, Color color, std::uint64_t source, std::uint32_t edges) {
        Record& record = records_.append();
        support::storeLanes(&record.origin, support::withLastLane(origin, color));
        record.source = source;
        record.edges = edges;
        record.texture = static_cast<std::uint32_t>(texture);
    }

    LargeArray<Record> records_;
    LargeArray<Edges> edges_;
    LargeArray<glm::vec3> pivots_;
};

}  // namespace sprite9::batch
