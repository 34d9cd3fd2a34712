#include "platform/glfw.hpp"

#include <array>
#include <atomic>
#include <cstdlib>
#include <string>
#include <string_view>

#include <sprite9/error.hpp>

#include "platform/drivers.hpp"

namespace sprite9::platform {
namespace {

/// On macOS, GLFW puts a fullscreen window on a level above all ordinary ones. It must then be minimised when it loses
/// the focus, or the user could see no other program.
#ifdef __APPLE__
constexpr bool kFullscreenStaysOnTop = true;
#else
constexpr bool kFullscreenStaysOnTop = false;
#endif

std::atomic<bool> glfwWasUsed = false;

[[noreturn]] void failInGlfw(const std::string& what) {
    const char* description = nullptr;
    glfwGetError(&description);
    throw Error(ErrorCode::Platform, description != nullptr ? what + " (" + description + ")" : what);
}

void setWindowHints(const WindowDesc& desc) {
    glfwDefaultWindowHints();
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
    // The device draws into buffers of its own, and the window only shows the result.
    glfwWindowHint(GLFW_ALPHA_BITS, 0);
    glfwWindowHint(GLFW_DEPTH_BITS, 0);
    glfwWindowHint(GLFW_STENCIL_BITS, 0);
    glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
    glfwWindowHint(GLFW_AUTO_ICONIFY, kFullscreenStaysOnTop ? GLFW_TRUE : GLFW_FALSE);
    glfwWindowHint(GLFW_RESIZABLE, desc.resizable ? GLFW_TRUE : GLFW_FALSE);
}

}  // namespace

bool glfwIsInUse() { return glfwWasUsed; }

void releaseGlfwContext() {
    if (glfwGetCurrentContext() != nullptr) glfwMakeContextCurrent(nullptr);
}

namespace glfw {

void DestroyWindow::operator()(GLFWwindow* window) const {
    if (!driverIsGone()) glfwDestroyWindow(window);
}

OwnedWindow createWindow(const WindowDesc& desc) {
    glfwInitHint(GLFW_COCOA_CHDIR_RESOURCES, GLFW_FALSE);
    if (glfwInit() == GLFW_FALSE) failInGlfw("there is no display");
    glfwWasUsed = true;

    // GLFW makes the new context current for a moment, to look at it.
    if (glfwGetCurrentContext() == nullptr) releaseEglContext();
    setWindowHints(desc);
    OwnedWindow window(glfwCreateWindow(desc.size.width, desc.size.height, desc.title.c_str(), nullptr, nullptr));
    glfwDefaultWindowHints();
    if (!window) failInGlfw("the display has no OpenGL 3.3 core profile");
    watchForExit();
    return window;
}

bool isWayland() {
#ifdef GLFW_PLATFORM_WAYLAND
    return glfwGetPlatform() == GLFW_PLATFORM_WAYLAND;
#else
    // Version 3.3 is built for one system. A later one, found at run time, has both and prefers Wayland.
    const std::string_view build = glfwGetVersionString();
    const auto has = [build](std::string_view system) { return build.find(system) != std::string_view::npos; };
    return has("Wayland") && (!has("X11") || std::getenv("WAYLAND_DISPLAY") != nullptr);
#endif
}

bool swapMayBlockForEver() {
    std::array<int, 3> version{};
    auto& [major, minor, revision] = version;
    glfwGetVersion(&major, &minor, &revision);
    return isWayland() && version < std::array{3, 5, 1};
}

void makeCurrent(GLFWwindow* window) {
    if (driverIsGone() || glfwGetCurrentContext() == window) return;
    glfwWasUsed = true;
    releaseEglContext();
    glfwMakeContextCurrent(window);
    if (glfwGetCurrentContext() != window) failInGlfw("cannot use the window's OpenGL context");
}

Context::Function findFunction(GLFWwindow* window, const char* name) {
    makeCurrent(window);
    return glfwGetProcAddress(name);
}

Size framebufferSize(GLFWwindow* window) {
    Size size;
    glfwGetFramebufferSize(window, &size.width, &size.height);
    return size;
}

}  // namespace glfw
}  // namespace sprite9::platform
