// A window on the desktop.
#include <algorithm>
#include <array>
#include <chrono>
#include <span>
#include <thread>

#include "platform/glfw.hpp"
#include "platform/glfw_input.hpp"
#include "platform/window_backend.hpp"
#include "support/rects.hpp"
#include "support/text_file.hpp"

namespace sprite9::platform {
namespace {

/// No vertical blank paces a minimised window, so each poll waits this long instead of spinning.
constexpr double kMinimizedWaitSeconds = 0.01;

Rect areaOf(GLFWmonitor* monitor) {
    const GLFWvidmode* mode = glfwGetVideoMode(monitor);
    if (mode == nullptr) return {};
    Rect area{.width = mode->width, .height = mode->height};
    glfwGetMonitorPos(monitor, &area.x, &area.y);
    return area;
}

/// The monitor that shows the most of `window`; null when there is no monitor at all.
GLFWmonitor* monitorUnder(Rect window) {
    int count = 0;
    GLFWmonitor** monitors = glfwGetMonitors(&count);
    GLFWmonitor* best = glfwGetPrimaryMonitor();
    int bestOverlap = 0;
    for (GLFWmonitor* monitor : std::span(monitors, static_cast<std::size_t>(count))) {
        const Rect overlap = support::intersect(window, areaOf(monitor));
        if (overlap.width * overlap.height <= bestOverlap) continue;
        bestOverlap = overlap.width * overlap.height;
        best = monitor;
    }
    return best;
}

/// A little less than the time between the vertical blanks of the fastest monitor.
std::chrono::nanoseconds shortestFrame() {
    int count = 0;
    GLFWmonitor** monitors = glfwGetMonitors(&count);
    int hertz = 60;
    for (GLFWmonitor* monitor : std::span(monitors, static_cast<std::size_t>(count))) {
        if (const GLFWvidmode* mode = glfwGetVideoMode(monitor)) hertz = std::max(hertz, mode->refreshRate);
    }
    return std::chrono::nanoseconds(std::chrono::seconds(1)) / (hertz + 1);
}

int toGlfwCursorMode(CursorMode mode) {
    if (mode == CursorMode::Captured) return GLFW_CURSOR_DISABLED;
    return mode == CursorMode::Hidden ? GLFW_CURSOR_HIDDEN : GLFW_CURSOR_NORMAL;
}

class GlfwWindow final : public WindowBackend {
public:
    explicit GlfwWindow(const WindowDesc& desc)
        : window_(glfw::createWindow(desc)),
          size_(desc.size),
          pixelSize_(desc.size),
          fullscreen_(desc.fullscreen),
          visible_(desc.visible),
          vsync_(desc.vsync) {
        if (desc.position) setPosition(*desc.position);
        applyVisibility();
        Size size;
        glfwGetWindowSize(handle(), &size.width, &size.height);
        onSize(size);
        onPixelSize(glfw::framebufferSize(handle()));
        queue().clear();  // The first size is not a change.
        listenToWindow();
        listenToInput();
        queue().emplace_back(MouseMoveEvent{.position = rereadMouse()});
    }

    void makeCurrent() override { glfw::makeCurrent(handle()); }
    Function findFunction(const char* name) override { return glfw::findFunction(handle(), name); }
    std::optional<Size> windowSize() override { return minimized_ ? Size{} : pixelSize_; }
    bool isOnScreen() override { return true; }

    void swapBuffers() override {
        makeCurrent();
        if (appliedVsync_ != vsync_) glfwSwapInterval(vsync_ ? 1 : 0);
        appliedVsync_ = vsync_;
        glfwSwapBuffers(handle());
        if (vsync_) waitForFrame();
    }

    void pump() override {
        if (minimized_) {
            glfwWaitEventsTimeout(kMinimizedWaitSeconds);
        } else {
            glfwPollEvents();
        }
        readGamepads();
    }

    void detach() override {
        if (driverIsGone()) return;
        setCursorMode(CursorMode::Visible);
        setVisible(false);
    }

    Size size() const override { return size_; }
    Size pixelSize() const override { return pixelSize_; }
    bool minimized() const override { return minimized_; }
    bool focused() const override { return glfwGetWindowAttrib(handle(), GLFW_FOCUSED) == GLFW_TRUE; }

    float contentScale() const override {
        float scale = 1;
        glfwGetWindowContentScale(handle(), &scale, nullptr);
        return scale;
    }

    Point position() const override {
        Point corner;
        glfwGetWindowPos(handle(), &corner.x, &corner.y);
        return corner;
    }

    void setSize(Size size) override {
        windowed_.width = size.width;
        windowed_.height = size.height;
        if (!coversMonitor()) glfwSetWindowSize(handle(), size.width, size.height);
    }

    void setPosition(Point position) override {
        windowed_.x = position.x;
        windowed_.y = position.y;
        if (!coversMonitor()) glfwSetWindowPos(handle(), position.x, position.y);
    }

    void setTitle(const std::string& title) override { glfwSetWindowTitle(handle(), title.c_str()); }
    void setVsync(bool vsync) override { vsync_ = vsync; }

    void setFullscreen(bool fullscreen) override {
        fullscreen_ = fullscreen;
        applyFullscreen();
    }

    void setVisible(bool visible) override {
        visible_ = visible;
        applyVisibility();
    }

    void requestFocus() override {
        if (minimized_) glfwRestoreWindow(handle());
        if (visible_) glfwFocusWindow(handle());
    }

    void setCursorMode(CursorMode mode) override {
        glfwSetInputMode(handle(), GLFW_CURSOR, toGlfwCursorMode(mode));
        queue().emplace_back(MouseMoveEvent{.position = rereadMouse()});
    }

    void setMousePosition(glm::vec2 pixels) override {
        if (!focused()) return;
        const glm::vec2 units = pixels / glfw::pixelsPerUnit(size_, pixelSize_);
        glfwSetCursorPos(handle(), units.x, units.y);
        mouse_ = pixels;
        queue().emplace_back(MouseMoveEvent{.position = pixels});
    }

private:
    static GlfwWindow& of(GLFWwindow* window) { return *static_cast<GlfwWindow*>(glfwGetWindowUserPointer(window)); }

    GLFWwindow* handle() const { return window_.get(); }
    bool coversMonitor() const { return glfwGetWindowMonitor(handle()) != nullptr; }

    /// Virtual machines and software renderers ignore the swap interval, and a game that counts frames would race.
    /// Where vsync works, the swap has already taken longer than this waits for.
    void waitForFrame() {
        std::this_thread::sleep_until(nextFrame_);
        nextFrame_ = std::max(nextFrame_ + shortestFrame_, std::chrono::steady_clock::now());
    }

    /// GLFW cannot hide a fullscreen window, so a hidden one gives up its monitor until it is shown.
    void applyFullscreen() {
        const bool wanted = fullscreen_ && visible_;
        if (wanted == coversMonitor()) return;
        if (!wanted) {
            const auto [x, y, width, height] = windowed_;
            glfwSetWindowMonitor(handle(), nullptr, x, y, width, height, GLFW_DONT_CARE);
            return;
        }
        const Point corner = position();
        windowed_ = {corner.x, corner.y, size_.width, size_.height};
        GLFWmonitor* monitor = monitorUnder(windowed_);
        const GLFWvidmode* mode = monitor != nullptr ? glfwGetVideoMode(monitor) : nullptr;
        if (mode == nullptr) return;
        glfwSetWindowMonitor(handle(), monitor, 0, 0, mode->width, mode->height, mode->refreshRate);
    }

    void applyVisibility() {
        if (visible_) glfwShowWindow(handle());
        applyFullscreen();
        if (!visible_) glfwHideWindow(handle());
    }

    // The sizes are kept as the events give them. Asking is a round trip to the display server, and its answer is the
    // old size when a window manager announces a change before it makes it.
    void onSize(Size size) {
        if (!Rect::of(size).empty()) size_ = size;
    }

    void onPixelSize(Size size) {
        if (Rect::of(size).empty() || size == pixelSize_) return;
        pixelSize_ = size;
        queue().emplace_back(ResizeEvent{size});
    }

    glm::vec2 toPixels(double x, double y) const { return glm::vec2(x, y) * glfw::pixelsPerUnit(size_, pixelSize_); }

    /// Takes the mouse as it is now, so that a jump does not count as the user's motion.
    glm::vec2 rereadMouse() {
        double x = 0;
        double y = 0;
        glfwGetCursorPos(handle(), &x, &y);
        mouse_ = toPixels(x, y);
        return mouse_;
    }

    void onMouseMove(double x, double y) {
        const glm::vec2 position = toPixels(x, y);
        if (position != mouse_) queue().emplace_back(MouseMoveEvent{position, position - mouse_});
        mouse_ = position;
    }

    void listenToWindow() {
        glfwSetWindowUserPointer(handle(), this);
        glfwSetWindowSizeCallback(handle(), [](GLFWwindow* window, int width, int height) {
            of(window).onSize({width, height});
        });
        glfwSetFramebufferSizeCallback(handle(), [](GLFWwindow* window, int width, int height) {
            of(window).onPixelSize({width, height});
        });
        glfwSetWindowCloseCallback(handle(), [](GLFWwindow* window) { of(window).requestClose(); });
        glfwSetWindowIconifyCallback(
            handle(), [](GLFWwindow* window, int iconified) { of(window).minimized_ = iconified == GLFW_TRUE; });
        glfwSetWindowFocusCallback(handle(), [](GLFWwindow* window, int focused) {
            of(window).queue().emplace_back(FocusEvent{focused == GLFW_TRUE});
        });
    }

    void listenToInput() {
        glfwSetKeyCallback(handle(), [](GLFWwindow* window, int key, int, int action, int) {
            of(window).queue().emplace_back(KeyEvent{glfw::toKey(key), glfw::toAction(action)});
        });
        glfwSetCharCallback(handle(), [](GLFWwindow* window, unsigned codePoint) {
            TextEvent typed;
            support::appendUtf8(typed.text, codePoint);
            of(window).queue().emplace_back(std::move(typed));
        });
        glfwSetMouseButtonCallback(handle(), [](GLFWwindow* window, int code, int action, int) {
            const std::optional<MouseButton> button = glfw::toMouseButton(code);
            if (button) of(window).queue().emplace_back(MouseButtonEvent{*button, glfw::toAction(action)});
        });
        glfwSetScrollCallback(handle(), [](GLFWwindow* window, double x, double y) {
            of(window).queue().emplace_back(WheelEvent{glm::vec2(x, y)});
        });
        glfwSetCursorPosCallback(handle(),
                                 [](GLFWwindow* window, double x, double y) { of(window).onMouseMove(x, y); });
    }

    void readGamepads() {
        std::array<GamepadReading, GLFW_JOYSTICK_LAST + 1> readings;
        std::size_t count = 0;
        for (int joystick = GLFW_JOYSTICK_1; joystick <= GLFW_JOYSTICK_LAST; ++joystick) {
            GLFWgamepadstate state;
            if (glfwGetGamepadState(joystick, &state) == GLFW_TRUE)
                readings[count++] = glfw::toReading(joystick, state);
        }
        gamepads_.update(std::span(readings).first(count), queue());
    }

    glfw::OwnedWindow window_;
    Size size_;
    Size pixelSize_;
    Rect windowed_;  ///< Where the window goes when it leaves fullscreen.
    bool fullscreen_;
    bool visible_;
    bool minimized_ = false;
    bool vsync_;
    std::optional<bool> appliedVsync_;
    std::chrono::nanoseconds shortestFrame_ = shortestFrame();
    std::chrono::steady_clock::time_point nextFrame_;
    glm::vec2 mouse_{};
    GamepadTracker gamepads_;
};

}  // namespace

std::shared_ptr<WindowBackend> createGlfwWindow(const WindowDesc& desc) { return std::make_shared<GlfwWindow>(desc); }

}  // namespace sprite9::platform
