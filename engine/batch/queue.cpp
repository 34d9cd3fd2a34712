#include "batch/queue.hpp"

namespace sprite9::batch {

using transform::Quad;
using transform::QuadShape;

Quad Queue::quadOf(const Record& record) const {
    const auto texture = static_cast<state::TextureId>(record.texture);
    if (record.isPlain()) {
        const Texels source = record.texels();
        return transform::placeQuad(texture, {source.x, source.y, source.width, source.height}, {}, record.origin,
                                    record.color);
    }
    const Edges& edges = edgesOf(record);
    return {.origin = record.origin,
            .color = record.color,
            .right = edges.right,
            .texture = texture,
            .down = edges.down,
            .shape = (record.edges & Record::kTriangle) != 0 ? QuadShape::Triangle : QuadShape::Parallelogram,
            .source = {std::bit_cast<glm::vec2>(record.source), edges.width, edges.height}};
}

void Queue::push(const Quad& quad) {
    if (const std::optional<Texels> source = plainTexelsOf(quad)) {
        pushPlain(quad.texture, *source, support::lanesOf(quad.origin), quad.color);
    } else {
        pushWithEdges(quad);
    }
}

void Queue::pushFrom(const Queue& other, std::size_t index) {
    const Record& record = other.records_[index];
    if (record.isPlain()) {
        records_.append() = record;
    } else {
        pushWithEdges(other.quadOf(record));
    }
    if (index < other.pivots_.size()) setLastPivot(other.pivots_[index]);
}

void Queue::setLastPivot(glm::vec3 pivot) {
    const std::size_t last = records_.size() - 1;
    if (pivot == records_[last].origin) return;
    while (pivots_.size() < last) {
        const glm::vec3 corner = records_[pivots_.size()].origin;
        pivots_.append() = corner;
    }
    pivots_.append() = pivot;
}

}  // namespace sprite9::batch
