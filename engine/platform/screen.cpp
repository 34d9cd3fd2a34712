#include "platform/screen.hpp"

#include <cstdlib>
#include <string_view>

#include "platform/glfw.hpp"

namespace sprite9::platform {

bool hasScreen() {
    const char* headless = std::getenv("SPRITE9_HEADLESS");
    if (headless != nullptr && std::string_view(headless) == "1") return false;
    glfwInitHint(GLFW_COCOA_CHDIR_RESOURCES, GLFW_FALSE);
    return glfwInit() == GLFW_TRUE;
}

Size screenSize() {
    GLFWmonitor* monitor = hasScreen() ? glfwGetPrimaryMonitor() : nullptr;
    const GLFWvidmode* mode = monitor != nullptr ? glfwGetVideoMode(monitor) : nullptr;
    return mode != nullptr ? Size{mode->width, mode->height} : Size{1920, 1080};
}

}  // namespace sprite9::platform
