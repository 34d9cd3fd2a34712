#include "compat/win32/windows/fullscreen.hpp"

#include <utility>

#include "compat/win32/windows/queue.hpp"
#include "platform/screen.hpp"

namespace sprite9::win32 {
namespace {

std::optional<Size> changedMode;

bool coversMode(GameWindow& window) {
    const bool hasCaption = (window.slots[GWL_STYLE] & WS_CAPTION) == WS_CAPTION;
    const bool isBare = !hasCaption && (changedMode || (window.slots[GWL_STYLE] & WS_POPUP) != 0);
    return isBare && window.area == Rect::of(sizeOfMode());
}

/// The messages are posted, because a game that resets its device when it hears of a new size may be doing so now.
void announceMode(Size before) {
    const Size now = sizeOfMode();
    for (const auto& [handle, window] : gameWindows().byHandle) {
        followMode(*window);
        if (now != before) PostMessage(handle, WM_DISPLAYCHANGE, kBitsPerPixel, MAKELPARAM(now.width, now.height));
    }
}

}  // namespace

Size sizeOfMode() {
    for (const auto& [handle, window] : gameWindows().byHandle) {
        if (window->takeover) return window->takeover->mode;
    }
    return changedMode ? *changedMode : platform::screenSize();
}

void changeMode(std::optional<Size> mode) {
    const Size before = sizeOfMode();
    changedMode = mode;
    announceMode(before);
}

bool setFullscreenMode(HWND window, std::optional<Size> mode) {
    const auto found = findWindow(window);
    if (!found) return false;
    const Size modeBefore = sizeOfMode();
    const Rect windowedArea = found->takeover ? found->takeover->windowedArea : found->area;
    found->takeover = mode ? std::optional(GameWindow::Takeover{*mode, windowedArea}) : std::nullopt;
    const Rect areaBefore = std::exchange(found->area, mode ? Rect::of(*mode) : windowedArea);
    announceMode(modeBefore);
    if (found->area.size() != areaBefore.size()) messageQueue().post({makeMessage(window, kSizeChanged)});
    return true;
}

void followMode(GameWindow& window) {
    const bool fullscreen = window.takeover || coversMode(window);
    if (fullscreen != window.window.fullscreen()) window.window.setFullscreen(fullscreen);
}

}  // namespace sprite9::win32
