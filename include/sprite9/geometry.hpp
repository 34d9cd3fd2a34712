#pragma once

namespace sprite9 {

/// A pixel or texel, counted from the top left.
struct Point {
    int x = 0;
    int y = 0;

    friend constexpr bool operator==(Point, Point) = default;
};

struct Size {
    int width = 0;
    int height = 0;

    friend constexpr bool operator==(Size, Size) = default;
};

/// A rectangle of whole pixels or texels; x and y are its top left corner.
struct Rect {
    int x = 0;
    int y = 0;
    int width = 0;
    int height = 0;

    /// The rectangle that covers all of `size`.
    static constexpr Rect of(Size size) { return {0, 0, size.width, size.height}; }

    constexpr Size size() const { return {width, height}; }
    constexpr bool empty() const { return width <= 0 || height <= 0; }

    friend constexpr bool operator==(Rect, Rect) = default;
};

}  // namespace sprite9
