// The windows of a game, and the state that they share. Only PostMessage may be called from another thread.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <thread>

#include <sprite9/window.hpp>

#include "compat/win32/text.hpp"

namespace sprite9::win32 {

struct WindowClass {
    WNDPROC procedure = nullptr;
    UINT style = 0;
    bool isWide = false;
};

/// What an HWND stands for. A window procedure may destroy it at any time, so whoever sends it a message holds on to
/// it.
struct GameWindow {
    GameWindow(HWND id, const WindowDesc& desc) : handle(id), window(desc) {}

    HWND handle;
    Window window;
    std::string className;
    WindowClass kind;
    /// The client area as the game sees it. It keeps its size in fullscreen, as if the display's mode had changed, and
    /// its place when the user drags the window.
    Rect area;
    std::map<int, LONG_PTR> slots;  ///< Those of GetWindowLong.
    bool isActive = false;
    bool needsPaint = false;
    bool isBeingDestroyed = false;

    /// What takes the window's pixels to the game's.
    glm::vec2 scale() const {
        const Size pixels = window.pixelSize();
        return glm::vec2(area.width, area.height) / glm::vec2(pixels.width, pixels.height);
    }
};

struct Desktop {
    std::map<std::string, WindowClass> classes;  ///< By name, in lower case.
    std::map<HWND, std::shared_ptr<GameWindow>> windows;
    std::thread::id thread;  ///< The one that made the windows.
    POINT cursor{};          ///< On the screen.
};

inline Desktop& desktop() { return immortal<Desktop>(); }

/// Null, with the last error set, for a handle that is not a window's.
std::shared_ptr<GameWindow> findWindow(HWND handle);
void setActive(GameWindow& window, bool active);
/// Tells a window its size.
void sendSize(const GameWindow& window);

/// Turns what has happened in the engine's windows into input state and messages. It runs no code of the game's.
void pumpEvents();
/// For calls that a game makes many times a frame: at most once a millisecond.
void pumpEventsIfDue();

/// Gives every window the mode that ShowCursor, SetCursor and ClipCursor have asked for.
void applyCursorMode();

/// Whether SPRITE9_FRAMES is set, which means that nobody is there to answer.
bool runsByScript();

}  // namespace sprite9::win32
