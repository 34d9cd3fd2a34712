#include "platform/monitors.hpp"

#include <algorithm>
#include <span>

#include "support/rects.hpp"

namespace sprite9::platform::glfw {
namespace {

std::span<GLFWmonitor*> allMonitors() {
    int count = 0;
    GLFWmonitor** monitors = glfwGetMonitors(&count);
    return {monitors, static_cast<std::size_t>(count)};
}

const GLFWvidmode* modeOf(GLFWmonitor* monitor) { return monitor != nullptr ? glfwGetVideoMode(monitor) : nullptr; }

}  // namespace

Rect areaOf(GLFWmonitor* monitor) {
    const GLFWvidmode* mode = modeOf(monitor);
    if (mode == nullptr) return {};
    float pixelsPerUnit = 1;  // Only Wayland gives a mode in pixels.
    if (isWayland()) glfwGetMonitorContentScale(monitor, &pixelsPerUnit, nullptr);
    Rect area{.width = static_cast<int>(static_cast<float>(mode->width) / pixelsPerUnit),
              .height = static_cast<int>(static_cast<float>(mode->height) / pixelsPerUnit)};
    glfwGetMonitorPos(monitor, &area.x, &area.y);
    return area;
}

GLFWmonitor* monitorUnder(Rect window) {
    GLFWmonitor* best = glfwGetPrimaryMonitor();
    int bestOverlap = 0;
    for (GLFWmonitor* monitor : allMonitors()) {
        const Rect overlap = support::intersect(window, areaOf(monitor));
        if (overlap.width * overlap.height <= bestOverlap) continue;
        bestOverlap = overlap.width * overlap.height;
        best = monitor;
    }
    return best;
}

int refreshRateOf(GLFWmonitor* monitor) {
    const GLFWvidmode* mode = modeOf(monitor);
    return mode != nullptr ? mode->refreshRate : 0;
}

int fastestRefreshRate() {
    int fastest = 0;
    for (GLFWmonitor* monitor : allMonitors()) fastest = std::max(fastest, refreshRateOf(monitor));
    return fastest;
}

}  // namespace sprite9::platform::glfw
