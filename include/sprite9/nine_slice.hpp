#pragma once

#include <sprite9/box.hpp>
#include <sprite9/frame.hpp>

namespace sprite9 {

/// A panel of any size from one picture: the corners keep their size, and the edges and the middle stretch.
struct NineSlice {
    Frame frame{};
    int left = 0;  ///< The borders, in pixels of the picture.
    int top = 0;
    int right = 0;
    int bottom = 0;

    /// In a box too small for the borders, they shrink in proportion.
    void draw(Sprite& sprite, const Box& box, Color color = Color::white(), float z = 0) const;
};

}  // namespace sprite9
