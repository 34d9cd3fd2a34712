// The display, apart from any window.
#pragma once

#include <sprite9/geometry.hpp>

namespace sprite9::platform {

/// False under SPRITE9_HEADLESS=1, and when there is no display.
bool hasScreen();
/// The primary monitor's size in the desktop's units. 1920x1080 when there is none.
Size screenSize();

}  // namespace sprite9::platform
