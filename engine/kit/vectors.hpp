// Whole-number geometry as floats.
#pragma once

#include <sprite9/box.hpp>
#include <sprite9/geometry.hpp>

namespace sprite9::kit {

inline Box boxOf(Rect area) { return {{area.x, area.y}, {area.width, area.height}}; }
inline glm::vec2 vectorOf(Size size) { return {size.width, size.height}; }

}  // namespace sprite9::kit
