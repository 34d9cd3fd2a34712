// Rectangle arithmetic that cannot overflow, whatever numbers a caller passes.
#pragma once

#include <algorithm>
#include <cstdint>
#include <string>

#include <sprite9/geometry.hpp>

namespace sprite9::support {

/// What two rectangles have in common; 0x0 at the origin when that is nothing.
constexpr Rect intersect(Rect a, Rect b) {
    const int left = std::max(a.x, b.x);
    const int top = std::max(a.y, b.y);
    const std::int64_t right = std::min(std::int64_t{a.x} + a.width, std::int64_t{b.x} + b.width);
    const std::int64_t bottom = std::min(std::int64_t{a.y} + a.height, std::int64_t{b.y} + b.height);
    if (right <= left || bottom <= top) return {};
    return {left, top, static_cast<int>(right - left), static_cast<int>(bottom - top)};
}

/// Whether `area` is not inverted and lies within an image of `size`.
constexpr bool fitsIn(Rect area, Size size) {
    return area.x >= 0 && area.y >= 0 && area.width >= 0 && area.height >= 0 &&
           std::int64_t{area.x} + area.width <= size.width && std::int64_t{area.y} + area.height <= size.height;
}

inline std::string toString(Size size) { return std::to_string(size.width) + "x" + std::to_string(size.height); }

inline std::string toString(Rect area) {
    return toString(area.size()) + " at " + std::to_string(area.x) + "," + std::to_string(area.y);
}

/// The smallest that holds both. The first may be empty.
inline Rect boundsOf(Rect a, Rect b) {
    if (a.empty()) return b;
    const Point corner{std::min(a.x, b.x), std::min(a.y, b.y)};
    return {corner.x, corner.y, std::max(a.x + a.width, b.x + b.width) - corner.x,
            std::max(a.y + a.height, b.y + b.height) - corner.y};
}

}  // namespace sprite9::support
