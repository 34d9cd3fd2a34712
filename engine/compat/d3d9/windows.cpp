#include "compat/d3d9/windows.hpp"

#include <map>

#include <sprite9/window.hpp>

#include "compat/d3d9/conversions.hpp"
#include "support/immortal.hpp"

namespace sprite9::d3d9 {
namespace {

std::map<HWND, Window*>& registeredWindows() { return support::immortal<std::map<HWND, Window*>>(); }
DesktopCalls& desktopCalls() { return support::immortal<DesktopCalls>(); }

}  // namespace

void registerWindow(HWND handle, Window* window) { registeredWindows()[handle] = window; }

void unregisterWindow(HWND handle) { registeredWindows().erase(handle); }

bool isRegistered(HWND handle) { return registeredWindows().contains(handle); }

Window* windowOf(HWND handle) { return isRegistered(handle) ? registeredWindows()[handle] : nullptr; }

void registerDesktop(DesktopCalls calls) { desktopCalls() = calls; }

std::optional<Rect> clientAreaOf(HWND handle) {
    RECT area{};
    const auto ask = desktopCalls().getWindowRect;
    return windowOf(handle) != nullptr && ask != nullptr && ask(handle, &area) ? std::optional(toRect(area))
                                                                               : std::nullopt;
}

std::optional<Point> desktopCursor() {
    POINT position{};
    const auto ask = desktopCalls().getCursorPos;
    return ask != nullptr && ask(&position) ? std::optional(Point{position.x, position.y}) : std::nullopt;
}

void moveDesktopCursor(Point position) {
    if (desktopCursor().value_or(position) != position) desktopCalls().setCursorPos(position.x, position.y);
}

std::optional<Size> sizeOfMode() {
    const auto ask = desktopCalls().sizeOfMode;
    return ask != nullptr ? std::optional(ask()) : std::nullopt;
}

void setFullscreenMode(HWND handle, std::optional<Size> mode) {
    if (const auto tell = desktopCalls().setFullscreenMode; tell != nullptr && tell(handle, mode)) return;
    Window& window = *windowOf(handle);
    if (mode.has_value() != window.fullscreen()) window.setFullscreen(mode.has_value());
}

}  // namespace sprite9::d3d9
