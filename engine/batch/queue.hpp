// Step 1: the sprites drawn since the last flush, in the order that they came.
#pragma once

#include <span>
#include <vector>

#include "transform/quad.hpp"

namespace sprite9::batch {

/// It grows without limit and keeps its memory, so a steady frame allocates nothing.
struct Queue {
    std::vector<transform::Quad> quads;
    /// Where each quad's centre landed. Kept only while depth sorting or billboarding needs it.
    std::vector<glm::vec3> pivots;

    void clear() {
        quads.clear();
        pivots.clear();
    }
};

}  // namespace sprite9::batch
