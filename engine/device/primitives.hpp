// Triangles, lines and points on their way into the batch.
#pragma once

#include "batch/primitives.hpp"
#include "device/device_core.hpp"

namespace sprite9::detail {

/// Draws with the device's states. `vertexAt` gives each of the `count` vertices.
template <class VertexAt>
void drawPrimitives(DeviceCore& core, Primitive primitive, VertexSpace space, std::size_t count, VertexAt vertexAt) {
    core.prepare({batch::geometryOf(primitive), space});
    batch::Planner& planner = core.planner();
    const state::TextureId texture = core.primitiveTexture();
    Recorder* recorder = core.recorder();
    batch::forEachPrimitive(primitive, count, [&](auto... positions) {
        if (recorder != nullptr) [[unlikely]]
            recorder->addingPrimitive(std::array{vertexAt(positions)...}, texture);
        auto [corner, slot] = planner.addPrimitive(sizeof...(positions), texture);
        for (const std::size_t position : {positions...}) {
            Vertex vertex = vertexAt(position);
            // Games often leave rhw at 0, and GPUs draw their triangles all the same.
            if (space == VertexSpace::Object || !(vertex.rhw > 0)) vertex.rhw = 1;
            *corner++ = {vertex, slot};
        }
    });
    core.endCall();
}

}  // namespace sprite9::detail
