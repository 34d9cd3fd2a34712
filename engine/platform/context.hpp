// What a device needs from the system: an OpenGL 3.3 core context, and perhaps a window to show frames in.
#pragma once

#include <memory>
#include <optional>

#include <sprite9/geometry.hpp>

namespace sprite9 {
class Window;
}

namespace sprite9::platform {

class Context {
public:
    using Function = void (*)();

    Context() = default;
    Context(const Context&) = delete;
    Context& operator=(const Context&) = delete;
    virtual ~Context() = default;

    /// Makes this the calling thread's context. Cheap when it already is.
    virtual void makeCurrent() = 0;
    virtual Function findFunction(const char* name) = 0;

    /// The window's size in pixels, headless or not; 0x0 while it is minimised. Unset when there is no window.
    virtual std::optional<Size> windowSize() = 0;
    /// Whether there is a default framebuffer to show frames in.
    virtual bool isOnScreen() = 0;
    virtual void swapBuffers() = 0;
    /// Makes the window, if there is one, ask to close.
    virtual void requestClose() = 0;
};

/// Needs no display where there is EGL.
std::shared_ptr<Context> createOffscreenContext();
/// The window's context. It stays valid after the Window is destroyed.
std::shared_ptr<Context> contextOf(Window& window);
/// The context of the caller's own GLFWwindow, which must outlive it.
std::shared_ptr<Context> borrowGlfwContext(void* glfwWindow);

/// True once exit() has begun to take the driver down. The destructor of a global must then leave OpenGL alone.
bool driverIsGone();

}  // namespace sprite9::platform
