// Step 1: the sprites drawn since the last flush, in the order that they came.
#pragma once

#include <new>
#include <vector>

#include "support/lanes.hpp"
#include "transform/quad.hpp"

namespace sprite9::batch {

/// Gives each quad a cache line to itself, and leaves new ones unset, since they are written at once.
template <class Element>
struct LineAllocator {
    using value_type = Element;  // NOLINT(readability-identifier-naming)
    static constexpr std::align_val_t kLine{64};

    Element* allocate(std::size_t count) { return static_cast<Element*>(operator new(count * sizeof(Element), kLine)); }
    void deallocate(Element* memory, std::size_t /*count*/) { operator delete(memory, kLine); }
    void construct(Element* place) { new (place) Element; }

    friend bool operator==(LineAllocator, LineAllocator) = default;
};

/// It grows without limit and keeps its memory, so a steady frame allocates nothing.
struct Queue {
    std::vector<transform::Quad, LineAllocator<transform::Quad>> quads;
    /// Where each quad's centre landed. Kept only while depth sorting or billboarding needs it.
    std::vector<glm::vec3> pivots;

    /// Each row is put together in a register. Copying a quad that was just written field by field would stall.
    [[gnu::always_inline]] void push(const transform::Quad& quad) {
        transform::Quad& queued = quads.emplace_back();
        const auto row = [](glm::vec3 v, auto last) {
            return support::Float4{v.x, v.y, v.z, std::bit_cast<float>(last)};
        };
        support::storeLanes(&queued.origin, row(quad.origin, quad.color));
        support::storeLanes(&queued.right, row(quad.right, quad.texture));
        support::storeLanes(&queued.down, row(quad.down, quad.shape));
        support::storeLanes(&queued.source, row({quad.source.x, quad.source.y, quad.source.z}, quad.source.w));
    }

    void pushPivot(glm::vec3 pivot) {
        glm::vec3& queued = pivots.emplace_back();
        queued.x = pivot.x;
        queued.y = pivot.y;
        queued.z = pivot.z;
    }

    void clear() {
        quads.clear();
        pivots.clear();
    }
};

}  // namespace sprite9::batch
