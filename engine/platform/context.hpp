// What a device needs from the system: an OpenGL 3.3 core context, and perhaps a window to show frames in.
#pragma once

#include <bitset>
#include <memory>
#include <optional>
#include <utility>

#include <sprite9/geometry.hpp>
#include <sprite9/host_context.hpp>
#include <sprite9/key.hpp>

namespace sprite9 {
class Window;
}

namespace sprite9::platform {

class Context {
public:
    using Function = HostContext::Function;

    Context() = default;
    Context(const Context&) = delete;
    Context& operator=(const Context&) = delete;
    virtual ~Context() = default;

    /// Makes this the calling thread's context. Cheap when it already is.
    virtual void makeCurrent() = 0;
    virtual Function findFunction(const char* name) = 0;

    /// The window's size in pixels, headless or not; 0x0 while it is minimised. Unset when there is no window.
    virtual std::optional<Size> windowSize() = 0;
    /// The same in the units that the program draws in.
    virtual std::optional<Size> windowSizeInUnits() { return windowSize(); }
    /// The program has asked how many pixels there are, and so draws in them, unless it has chosen its units.
    virtual void noteThatPixelsMatter() {}
    /// Whether there is a default framebuffer to show frames in.
    virtual bool isOnScreen() = 0;
    virtual void swapBuffers() = 0;
    /// Holds a window with vsync to this many swaps a second, whatever its monitor. Unset, the monitor sets the pace.
    virtual void setFrameRate(std::optional<double> /*rate*/) {}
    /// Makes the window, if there is one, ask to close.
    virtual void requestClose() = 0;
    /// Whether other code draws with this context too, and expects to find its state as it left it.
    virtual bool belongsToHost() const { return false; }

    /// The window tells its context of each key that goes down, so that a device can act on one once a frame.
    void notePress(Key key) { presses_.set(static_cast<std::size_t>(key)); }
    bool takePress(Key key) { return std::exchange(presses_, {}).test(static_cast<std::size_t>(key)); }

private:
    std::bitset<256> presses_;
};

/// Needs no display where there is EGL.
std::shared_ptr<Context> createOffscreenContext();
/// The window's context. It stays valid after the Window is destroyed.
std::shared_ptr<Context> contextOf(Window& window);
/// Window::poll, which does not wait while the window is minimised.
bool pollAtOnce(Window& window);
/// The context of the caller's own GLFWwindow, which must outlive it.
std::shared_ptr<Context> borrowGlfwContext(void* glfwWindow);
/// The context that is current, which the host keeps current.
std::shared_ptr<Context> borrowHostContext(const HostContext& host);

/// True once exit() has begun to take the driver down. The destructor of a global must then leave OpenGL alone.
bool driverIsGone();

}  // namespace sprite9::platform
