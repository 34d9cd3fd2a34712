// Triangles, lines and points on their way into the batch.
#pragma once

#include "batch/primitives.hpp"
#include "device/device_core.hpp"

namespace sprite9::detail {

/// The memory may be the GPU's, so it is never read.
inline void writeCorner(batch::Corner& corner, const Vertex& vertex, VertexSpace space, batch::SlotWord slot) {
    std::memcpy(static_cast<void*>(&corner.vertex), &vertex, offsetof(Vertex, specular));
    // Games often leave rhw at 0, and GPUs draw their triangles all the same.
    const float rhw = space == VertexSpace::Screen && vertex.rhw > 0 ? vertex.rhw : 1;
    const support::Mask4 lastRow{std::bit_cast<std::int32_t>(vertex.specular), std::bit_cast<std::int32_t>(rhw),
                                 static_cast<std::int32_t>(slot), 0};
    support::storeLanes(&corner.vertex.specular, std::bit_cast<support::Float4>(lastRow));
}

/// Draws with the device's states. `vertexAt` gives a reference to each of the `count` vertices.
template <class VertexAt>
[[gnu::flatten]] void drawPrimitives(DeviceCore& core, Primitive primitive, VertexSpace space, std::size_t count,
                                     VertexAt vertexAt) {
    core.prepare({batch::geometryOf(primitive), space});
    batch::Planner& planner = core.planner();
    const state::TextureId texture = core.primitiveTexture();
    Recorder* recorder = core.recorder();
    batch::forEachPrimitive(primitive, count, [&](auto... positions) {
        if (recorder != nullptr) [[unlikely]]
            recorder->addingPrimitive(std::array{vertexAt(positions)...}, texture);
        batch::Planner::CornerRoom room = planner.addPrimitive(sizeof...(positions), texture);
        (writeCorner(*room.corners++, vertexAt(positions), space, room.slot), ...);
    });
    core.endCall();
}

/// The same for wide vertices, after the device has been prepared for them. `rowsAt` points to each one's rows.
template <class RowsAt>
void drawWidePrimitives(DeviceCore& core, Primitive primitive, std::size_t count, RowsAt rowsAt) {
    batch::Planner& planner = core.planner();
    const state::TextureId texture = core.primitiveTexture();
    const std::size_t size = batch::cornersPerVertex(planner.pipeline());
    const std::size_t copies = primitive == Primitive::PointList ? batch::kVerticesOfSizedPoint : 1;
    Recorder* recorder = core.recorder();
    batch::forEachPrimitive(primitive, count, [&](auto... positions) {
        if (recorder != nullptr) recorder->addingPrimitive(std::array{Vertex{*rowsAt(positions)}...}, texture);
        batch::Corner* next = planner.addPrimitive(sizeof...(positions) * copies * size, texture).corners;
        for (const std::size_t position : {positions...}) {
            for (std::size_t copy = 0; copy < copies; ++copy, next += size) {
                std::memcpy(static_cast<void*>(next), rowsAt(position), size * sizeof *next);
            }
        }
    });
    core.endCall();
}

}  // namespace sprite9::detail
