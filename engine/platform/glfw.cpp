#include "platform/glfw.hpp"

#include <atomic>
#include <string>

#include <sprite9/error.hpp>

#include "platform/drivers.hpp"

namespace sprite9::platform {
namespace {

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
    glfwWindowHint(GLFW_AUTO_ICONIFY, GLFW_FALSE);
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
