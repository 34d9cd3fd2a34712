#include "compat/win32/windows/game_window.hpp"

#include <algorithm>
#include <utility>

#include "compat/win32/base/errors.hpp"
#include "compat/win32/base/handles.hpp"
#include "compat/win32/base/text.hpp"
#include "support/immortal.hpp"

namespace sprite9::win32 {

GameWindows& gameWindows() { return support::immortal<GameWindows>(); }

std::shared_ptr<GameWindow> findWindow(HWND handle) {
    const auto found = gameWindows().byHandle.find(handle);
    return found != gameWindows().byHandle.end() ? found->second : failWith(ERROR_INVALID_WINDOW_HANDLE, nullptr);
}

void setActive(GameWindow& window, bool active) {
    if (std::exchange(window.isActive, active) == active) return;
    SendMessage(window.handle, WM_ACTIVATEAPP, active ? TRUE : FALSE, 0);
    SendMessage(window.handle, WM_ACTIVATE, active ? WA_ACTIVE : WA_INACTIVE, 0);
    SendMessage(window.handle, active ? WM_SETFOCUS : WM_KILLFOCUS, 0, 0);
}

void sendSize(const GameWindow& window) {
    SendMessage(window.handle, WM_SIZE, SIZE_RESTORED, MAKELPARAM(window.area.width, window.area.height));
}

}  // namespace sprite9::win32

using namespace sprite9::win32;

LRESULT SendMessage(HWND window, UINT message, WPARAM wParam, LPARAM lParam) {
    const auto procedure = toHandle<WNDPROC>(GetWindowLongPtr(window, GWLP_WNDPROC));
    return procedure != nullptr ? procedure(window, message, wParam, lParam) : 0;
}

BOOL IsWindow(HWND window) { return findWindow(window) != nullptr; }
BOOL IsWindowVisible(HWND window) { return IsWindow(window) && findWindow(window)->window.visible(); }
BOOL IsIconic(HWND window) { return IsWindow(window) && findWindow(window)->window.minimized(); }

BOOL SetWindowText(HWND window, Text title) {
    const auto found = findWindow(window);
    if (found) found->window.setTitle(utf8(title));
    return found != nullptr;
}

int GetWindowText(HWND window, TextBuffer to, int size) {
    const auto found = findWindow(window);
    return static_cast<int>(store(to, std::max(size, 0), found ? found->window.title() : ""));
}

HWND FindWindow(Text className, Text title) {
    for (const auto& [handle, window] : gameWindows().byHandle) {
        const bool hasClass = isNull(className) || window->className == foldCase(utf8(className));
        if (hasClass && (isNull(title) || lstrcmpi(title, window->window.title().c_str()) == 0)) return handle;
    }
    return nullptr;
}

HWND GetActiveWindow() {
    for (const auto& [handle, window] : gameWindows().byHandle) {
        if (window->isActive) return handle;
    }
    return nullptr;
}

HWND SetFocus(HWND window) {
    HWND previous = GetActiveWindow();
    if (const auto found = findWindow(window)) found->window.requestFocus();
    return previous;
}

LONG_PTR GetWindowLongPtr(HWND window, int slot) { return IsWindow(window) ? findWindow(window)->slots[slot] : 0; }

LONG_PTR SetWindowLongPtr(HWND window, int slot, LONG_PTR value) {
    return IsWindow(window) ? std::exchange(findWindow(window)->slots[slot], value) : 0;
}
