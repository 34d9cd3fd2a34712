// What a layer that makes windows tells Direct3D about them.
#pragma once

#include <optional>

#include <sprite9/types.h>

#include <sprite9/geometry.hpp>

namespace sprite9 {
class Window;
}

namespace sprite9::d3d9 {

/// Lets CreateDevice draw into `window` when it is given `handle`. A null window stands for a handle that cannot be
/// drawn into, such as the desktop's, and gives an offscreen device. The device sets the window's vsync and fullscreen.
void registerWindow(HWND handle, Window* window);

/// To be called before the window is destroyed. A device that draws into it may live on.
void unregisterWindow(HWND handle);

bool isRegistered(HWND handle);

/// Null when the handle is not registered.
Window* windowOf(HWND handle);

/// The calls of that layer, by their Windows names where they have them. A window has no frame there.
struct DesktopCalls {
    BOOL (*getWindowRect)(HWND, RECT*) = nullptr;
    BOOL (*getCursorPos)(POINT*) = nullptr;
    BOOL (*setCursorPos)(int, int) = nullptr;
    Size (*sizeOfMode)() = nullptr;
    /// False for a window that is not its own.
    bool (*setFullscreenMode)(HWND, std::optional<Size>) = nullptr;
};
void registerDesktop(DesktopCalls calls);

// On the screen, as the program sees it. These are unset, or do nothing, where there is no such layer.
std::optional<Rect> clientAreaOf(HWND handle);
std::optional<Point> desktopCursor();
void moveDesktopCursor(Point position);
std::optional<Size> sizeOfMode();

/// Makes a registered window cover a display mode of that size. Unset, it is an ordinary window again.
void setFullscreenMode(HWND handle, std::optional<Size> mode);

}  // namespace sprite9::d3d9
