// Where a window is, and how large.
#pragma once

#include <sprite9/geometry.hpp>

namespace sprite9::win32 {

/// The nearest to what a game asks for that a desktop can give.
Size usableSize(int width, int height);
Point usablePosition(int x, int y);

}  // namespace sprite9::win32
