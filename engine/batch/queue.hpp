// Step 1: the sprites drawn since the last flush, in the order that they came.
#pragma once

#include "batch/large_array.hpp"
#include "support/lanes.hpp"
#include "transform/quad.hpp"

namespace sprite9::batch {

struct Queue {
    LargeArray<transform::Quad> quads;
    /// Where each quad's centre landed. Kept only while depth sorting or billboarding needs it.
    LargeArray<glm::vec3> pivots;

    /// Each row is put together in a register. Copying a quad that was just written field by field would stall.
    void push(const transform::Quad& quad) {
        transform::Quad& queued = quads.append();
        support::prefetchAhead(&queued);
        const auto row = [](glm::vec3 v, auto last) {
            return support::Float4{v.x, v.y, v.z, std::bit_cast<float>(last)};
        };
        support::storeLanes(&queued.origin, row(quad.origin, quad.color));
        support::storeLanes(&queued.right, row(quad.right, quad.texture));
        support::storeLanes(&queued.down, row(quad.down, quad.shape));
        support::storeLanes(&queued.source, row({quad.source.x, quad.source.y, quad.source.z}, quad.source.w));
    }

    void pushPivot(glm::vec3 pivot) {
        glm::vec3& queued = pivots.append();
        queued.x = pivot.x;
        queued.y = pivot.y;
        queued.z = pivot.z;
    }

    /// Gives a quad that has no pivot its corner as one: its sprite was begun without them, or memory ran out.
    void completePivots() {
        while (pivots.size() < quads.size()) pushPivot(quads[pivots.size()].origin);
    }

    void clear() {
        quads.resize(0);
        pivots.resize(0);
    }
};

}  // namespace sprite9::batch
