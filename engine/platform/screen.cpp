#include "platform/screen.hpp"

#include <cstdlib>
#include <string_view>

#include "platform/monitors.hpp"

namespace sprite9::platform {

bool hasScreen() {
    const char* headless = std::getenv("SPRITE9_HEADLESS");
    if (headless != nullptr && std::string_view(headless) == "1") return false;
    glfwInitHint(GLFW_COCOA_CHDIR_RESOURCES, GLFW_FALSE);
    return glfwInit() == GLFW_TRUE;
}

Size screenSize() {
    const Rect area = hasScreen() ? glfw::areaOf(glfwGetPrimaryMonitor()) : Rect{};
    return area.empty() ? Size{1920, 1080} : area.size();
}

}  // namespace sprite9::platform
