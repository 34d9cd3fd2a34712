// The windows of a game, and sending them messages. They belong to the thread that made them.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <thread>

#include <windows.h>

#include <sprite9/window.hpp>

namespace sprite9::win32 {

/// The HWND of the desktop. Those of a game's windows count up from it.
inline constexpr std::uintptr_t kDesktopHandle = 0x10000;

struct WindowClass {
    WNDPROC procedure = nullptr;
    UINT style = 0;
    bool isWide = false;
    HICON icon = nullptr;
    HCURSOR cursor = nullptr;
};

/// What an HWND stands for. A window procedure may destroy it at any time, so whoever sends it a message holds on to
/// it.
struct GameWindow {
    /// By a fullscreen device.
    struct Takeover {
        Size mode;
        Rect windowedArea;
    };

    GameWindow(HWND id, const WindowDesc& desc) : handle(id), window(desc) {}

    HWND handle;
    Window window;
    std::string className;
    WindowClass kind;
    /// The client area as the game sees it. In fullscreen it has the size of the game's display mode, and it keeps its
    /// place when the user drags the window.
    Rect area;
    std::optional<Takeover> takeover;
    HICON icon = nullptr;
    std::map<int, LONG_PTR> slots;  ///< Those of GetWindowLong.
    bool isActive = false;
    bool needsPaint = false;
    bool isBeingDestroyed = false;

    /// What takes the window's units to the game's pixels.
    glm::vec2 scale() const {
        const Size units = window.size();
        return glm::vec2(area.width, area.height) / glm::vec2(units.width, units.height);
    }
};

struct GameWindows {
    std::map<HWND, std::shared_ptr<GameWindow>> byHandle;
    std::thread::id thread;  ///< The one that made them.
};

GameWindows& gameWindows();

/// Null, with the last error set, for a handle that is not a window's.
std::shared_ptr<GameWindow> findWindow(HWND handle);
/// Sends the messages that tell of the focus, if it is news.
void setActive(GameWindow& window, bool active);
/// Tells a window its size.
void sendSize(const GameWindow& window);
/// Sends WM_WINDOWPOSCHANGED, from which DefWindowProc makes WM_MOVE and WM_SIZE unless `flags` rule them out.
void sendPlace(const GameWindow& window, UINT flags);
/// Returns the icon that it had.
HICON setIcon(GameWindow& window, HICON icon);

}  // namespace sprite9::win32
