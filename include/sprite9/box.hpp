#pragma once

#include <glm/vec2.hpp>

namespace sprite9 {

/// An upright rectangle in a world of fractions, where Rect is for whole pixels.
struct Box {
    glm::vec2 position{0};  ///< The top left corner.
    glm::vec2 size{0};

    /// The bottom right corner, which is just outside.
    glm::vec2 end() const { return position + size; }
    glm::vec2 center() const { return position + size / 2.0F; }

    bool contains(glm::vec2 point) const {
        return point.x >= position.x && point.y >= position.y && point.x < end().x && point.y < end().y;
    }
    /// Boxes that only touch do not overlap.
    bool overlaps(const Box& other) const {
        return position.x < other.end().x && other.position.x < end().x && position.y < other.end().y &&
               other.position.y < end().y;
    }

    friend bool operator==(const Box&, const Box&) = default;
};

}  // namespace sprite9
