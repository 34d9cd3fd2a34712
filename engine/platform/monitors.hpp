// The monitors that GLFW knows. It must have been initialised.
#pragma once

#include "platform/glfw.hpp"

namespace sprite9::platform::glfw {

/// In the desktop's units.
Rect areaOf(GLFWmonitor* monitor);
/// The monitor that shows the most of `window`; null when there is no monitor at all.
GLFWmonitor* monitorUnder(Rect window);
/// In hertz; 0 when the system does not say.
int refreshRateOf(GLFWmonitor* monitor);
int fastestRefreshRate();

}  // namespace sprite9::platform::glfw
