// A window on the desktop.
#include <array>
#include <chrono>
#include <span>
#include <utility>

#include "platform/glfw_input.hpp"
#include "platform/glfw_look.hpp"
#include "platform/monitors.hpp"
#include "platform/pacing.hpp"
#include "platform/window_backend.hpp"
#include "support/text_file.hpp"

namespace sprite9::platform {
namespace {

constexpr double kLongestWaitSeconds = 0.01;
/// How often the monitor is asked for its rate. The window may have been moved to another, or its mode changed.
constexpr std::chrono::seconds kDisplayCheckPeriod{1};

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
          vsync_(desc.vsync),
          units_(desc.units) {
        if (desc.position) setPosition(*desc.position);
        applyVisibility();
        onSize(readSize());
        onPixelSize(glfw::framebufferSize(handle()));
        queue().clear();  // The first size is not a change.
        listenToWindow();
        listenToInput();
        reportMouse();
    }

    void makeCurrent() override { glfw::makeCurrent(handle()); }
    Function findFunction(const char* name) override { return glfw::findFunction(handle(), name); }
    std::optional<Size> windowSize() override { return minimized_ ? Size{} : pixelSize_; }
    bool isOnScreen() override { return true; }

    std::optional<Size> windowSizeInUnits() override {
        return units_ == Units::Pixels || minimized_ ? windowSize() : size_;
    }

    void noteThatPixelsMatter() override {
        if (units_) return;
        units_ = Units::Pixels;
        if (size_ != pixelSize_) reportMouse();
    }

    void setFrameRate(std::optional<double> rate) override { frameRate_ = rate; }

    void swapBuffers() override {
        const Pacing pacing = vsync_ ? pacingFor(frameRate_, display()) : Pacing{};
        // On Wayland a window appears with its first swap, and hears of no blank before that.
        const int interval = std::exchange(isAppearing_, false) && glfw::isWayland() ? 0 : pacing.swapInterval;
        makeCurrent();
        if (std::exchange(swapInterval_, interval) != interval) glfwSwapInterval(interval);
        glfwSwapBuffers(handle());
        if (vsync_) timer_.wait(pacing.framesPerSecond);
    }

    void pump() override {
        glfwPollEvents();
        // GLFW does not know that a warp moved the mouse, and is silent if the user moves it back to where it was.
        if (wasWarped_) moveMouseTo(readMouse());
        readGamepads();
    }

    void waitForNews() override { glfwWaitEventsTimeout(kLongestWaitSeconds); }

    void detach() override {
        if (driverIsGone()) return;
        setCursorMode(CursorMode::Visible);
        setVisible(false);
    }

    Size size() const override { return size_; }
    Size pixelSize() const override { return pixelSize_; }
    bool minimized() const override { return minimized_; }
    // On Wayland, GLFW does not hear that a window which it hid has lost the focus.
    bool focused() const override { return visible_ && glfwGetWindowAttrib(handle(), GLFW_FOCUSED) == GLFW_TRUE; }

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
        wasWarped_ = false;
        reportMouse();
    }

    void setCursorLook(const CursorLook& look) override {
        glfw::OwnedCursor cursor = glfw::createCursor(look);
        glfwSetCursor(handle(), cursor.get());
        cursor_ = std::move(cursor);
    }

    void setIcon(const Image& icon) override { glfw::setIcon(handle(), icon); }

    void setMousePosition(glm::vec2 position) override {
        const bool isCaptured = glfwGetInputMode(handle(), GLFW_CURSOR) == GLFW_CURSOR_DISABLED;
        if (!focused() || (glfw::isWayland() && !isCaptured)) return;  // Wayland lets no program move the pointer.
        pump();  // Motion that is on its way started from the old place.
        const glm::vec2 place = position / mouseScale();
        glfwSetCursorPos(handle(), place.x, place.y);
        mouse_ = readMouse();
        wasWarped_ = !isCaptured;
        queue().emplace_back(MouseMoveEvent{.position = position});
    }

private:
    static GlfwWindow& of(GLFWwindow* window) { return *static_cast<GlfwWindow*>(glfwGetWindowUserPointer(window)); }

    GLFWwindow* handle() const { return window_.get(); }
    bool coversMonitor() const { return glfwGetWindowMonitor(handle()) != nullptr; }

    Display display() {
        if (const auto now = std::chrono::steady_clock::now(); now >= nextDisplayCheck_) {
            nextDisplayCheck_ = now + kDisplayCheckPeriod;
            // Wayland does not tell a window where it is.
            const int rate = glfw::isWayland() ? glfw::fastestRefreshRate() : glfw::refreshRateOf(monitor());
            display_ = {.refreshRate = rate, .canWaitForBlanks = !glfw::swapMayBlockForEver()};
        }
        return display_;
    }

    Rect area() const {
        const Point corner = position();
        return {corner.x, corner.y, size_.width, size_.height};
    }

    GLFWmonitor* monitor() const { return glfw::monitorUnder(area()); }

    /// GLFW cannot hide a fullscreen window, so a hidden one gives up its monitor until it is shown.
    void applyFullscreen() {
        const bool wanted = fullscreen_ && visible_;
        if (wanted == coversMonitor()) return;
        if (!wanted) {
            const auto [x, y, width, height] = windowed_;
            glfwSetWindowMonitor(handle(), nullptr, x, y, width, height, GLFW_DONT_CARE);
            return;
        }
        windowed_ = area();
        GLFWmonitor* covered = monitor();
        const GLFWvidmode* mode = covered != nullptr ? glfwGetVideoMode(covered) : nullptr;
        if (mode == nullptr) return;
        glfwSetWindowMonitor(handle(), covered, 0, 0, mode->width, mode->height, mode->refreshRate);
    }

    void applyVisibility() {
        isAppearing_ = visible_;
        if (visible_) glfwShowWindow(handle());
        applyFullscreen();
        if (!visible_) glfwHideWindow(handle());
    }

    // The sizes are kept as the events give them. Asking is a round trip to the display server, and its answer is the
    // old size when a window manager announces a change before it makes it.
    void onSize(Size size) {
        if (!Rect::of(size).empty()) size_ = size;
    }

    void onPixelSize(Size pixels) {
        // On Wayland, a size that the program sets has no event but this one. Elsewhere the event follows.
        if (glfw::isWayland()) onSize(readSize());
        if (Rect::of(pixels).empty() || pixels == pixelSize_) return;
        pixelSize_ = pixels;
        queue().emplace_back(ResizeEvent{pixels});
    }

    Size readSize() const {
        Size size;
        glfwGetWindowSize(handle(), &size.width, &size.height);
        return size;
    }

    /// What takes GLFW's mouse positions, which are in the desktop's units, to the program's.
    glm::vec2 mouseScale() const {
        return units_ == Units::Pixels ? glfw::pixelsPerUnit(size_, pixelSize_) : glm::vec2(1);
    }

    glm::vec2 readMouse() const {
        glm::dvec2 place(0);
        glfwGetCursorPos(handle(), &place.x, &place.y);
        return place;
    }

    /// Takes the mouse as it is now, so that a jump does not count as the user's motion.
    void reportMouse() {
        mouse_ = readMouse();
        queue().emplace_back(MouseMoveEvent{.position = mouse_ * mouseScale()});
    }

    void moveMouseTo(glm::vec2 place) {
        if (place == mouse_) return;
        queue().emplace_back(MouseMoveEvent{place * mouseScale(), (place - mouse_) * mouseScale()});
        mouse_ = place;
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
        glfwSetCursorPosCallback(handle(), [](GLFWwindow* window, double x, double y) {
            of(window).wasWarped_ = false;
            of(window).moveMouseTo({x, y});
        });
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
    glfw::OwnedCursor cursor_;
    Size size_;
    Size pixelSize_;
    Rect windowed_;  ///< Where the window goes when it leaves fullscreen.
    bool fullscreen_;
    bool visible_;
    bool minimized_ = false;
    bool vsync_;
    std::optional<Units> units_;

    std::optional<double> frameRate_;
    std::optional<int> swapInterval_;
    bool isAppearing_ = false;
    Display display_;
    std::chrono::steady_clock::time_point nextDisplayCheck_;
    FrameTimer timer_;

    glm::vec2 mouse_{};  ///< In the desktop's units.
    bool wasWarped_ = false;
    GamepadTracker gamepads_;
};

}  // namespace

std::shared_ptr<WindowBackend> createGlfwWindow(const WindowDesc& desc) { return std::make_shared<GlfwWindow>(desc); }

}  // namespace sprite9::platform
