// GLFW itself, and the calls that every kind of GLFW window shares.
#pragma once

#include <memory>

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>

#include <sprite9/window.hpp>

#include "platform/context.hpp"

namespace sprite9::platform::glfw {

struct DestroyWindow {
    void operator()(GLFWwindow* window) const;
};
using OwnedWindow = std::unique_ptr<GLFWwindow, DestroyWindow>;

/// A window that is hidden so far, with an OpenGL 3.3 core context. An Error's message gives only the cause.
OwnedWindow createWindow(const WindowDesc& desc);

/// Whether GLFW, which must have been initialised, is running on Wayland.
bool isWayland();
/// There, a swap that waits for a blank is told of none while the window is out of sight. GLFW gives up the wait only
/// from version 3.5.1.
bool swapMayBlockForEver();

void makeCurrent(GLFWwindow* window);
Context::Function findFunction(GLFWwindow* window, const char* name);
Size framebufferSize(GLFWwindow* window);

}  // namespace sprite9::platform::glfw
