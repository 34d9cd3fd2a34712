// The two sources of contexts, EGL and GLFW, and what each must know of the other.
//
// Neither library is ever terminated: the host program may be using it too, and the system cleans up at exit.
#pragma once

#include <memory>

#include "platform/context.hpp"

namespace sprite9::platform {

/// Both throw an Error that gives only the cause.
std::shared_ptr<Context> createEglContext();
std::shared_ptr<Context> createHiddenGlfwContext();

/// A thread cannot have an EGL context and a GLX context at once, so each side releases the other's first.
void releaseEglContext();
void releaseGlfwContext();
/// Whether Sprite9 has used GLFW. Before that, a call to it could report an error to the host's callback.
bool glfwIsInUse();

/// Call when a context has been made, so that driverIsGone turns true before the driver's own exit handlers run.
void watchForExit();

}  // namespace sprite9::platform
