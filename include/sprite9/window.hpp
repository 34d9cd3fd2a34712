#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>

#include <glm/vec2.hpp>

#include <sprite9/event.hpp>
#include <sprite9/geometry.hpp>
#include <sprite9/input.hpp>

namespace sprite9 {

namespace detail {
struct WindowCore;
}

/// What positions are counted in, for drawing in a window and for its mouse. They differ on a high-DPI display.
enum class Units {
    Desktop,  ///< Those of Window::size. The picture is the same at any scale, only sharper.
    Pixels,   ///< Those of Window::pixelSize. The program enlarges its picture itself.
};

struct WindowDesc {
    std::string title = "Sprite9";    ///< UTF-8.
    Size size{1280, 720};             ///< Of the content, in the desktop's units.
    std::optional<Point> position{};  ///< Unset: the system chooses.
    bool resizable = true;
    bool fullscreen = false;
    bool vsync = true;
    bool visible = true;
    bool headless = false;  ///< Offscreen, with no need of a display. SPRITE9_HEADLESS=1 makes every window so.
    /// Unset, they are the desktop's until the program shows that it sizes its own picture: by asking for pixelSize,
    /// contentScale or the back buffer's size. From the next frame on they are then pixels.
    std::optional<Units> units{};
};

enum class CursorMode {
    Visible,
    Hidden,    ///< While it is over the window.
    Captured,  ///< Hidden and kept in the window, with no edge to stop it. Read Input::mouseMotion.
};

/// A window and its input. Use it from the main thread.
///
/// The system may take its time over a new size, position or focus, or refuse it: they show after a later poll.
class Window {
public:
    explicit Window(const WindowDesc& desc = {});
    Window(Window&& other) noexcept;
    Window& operator=(Window&& other) noexcept;
    ~Window();

    /// Starts a frame: takes in what has happened since the last poll. False once the window is asked to close.
    bool poll();
    const Input& input() const;
    /// What the last poll took in, oldest first.
    std::span<const Event> events() const;
    /// Adds an event to those of the next poll, as if the user had caused it.
    void post(Event event);

    /// Asks the window to close, as its close button does. It stays open until it is destroyed.
    void close();
    /// Withdraws the request, so that poll is true again.
    void cancelClose();

    /// In the desktop's units, of which one may span several pixels on a high-DPI display.
    Size size() const;
    /// In fullscreen, this sets the size that the window goes back to.
    void setSize(Size size);
    Size pixelSize() const;
    /// How much the user has the desktop enlarge text and controls: 1 at 96 DPI, 2 at 192.
    float contentScale() const;
    /// The content's top left corner on the desktop.
    Point position() const;
    void setPosition(Point position);

    const std::string& title() const;
    void setTitle(std::string title);
    bool fullscreen() const;
    /// Covers the monitor that the window is on, without changing its resolution.
    void setFullscreen(bool fullscreen);
    bool vsync() const;
    void setVsync(bool vsync);
    bool visible() const;
    void setVisible(bool visible);
    bool minimized() const;
    bool focused() const;
    void requestFocus();
    bool headless() const;

    CursorMode cursorMode() const;
    void setCursorMode(CursorMode mode);
    /// In the window's Units. A window without the focus leaves the mouse alone.
    void setMousePosition(glm::vec2 position);

private:
    friend struct detail::WindowCore;
    detail::WindowCore& core() const;

    std::unique_ptr<detail::WindowCore> core_;
};

}  // namespace sprite9
