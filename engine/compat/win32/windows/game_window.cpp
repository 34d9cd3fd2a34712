#include "compat/win32/windows/game_window.hpp"

#include <algorithm>
#include <utility>

#include "compat/win32/base/errors.hpp"
#include "compat/win32/base/handles.hpp"
#include "compat/win32/base/text.hpp"
#include "compat/win32/resources/icons.hpp"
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

void sendPlace(const GameWindow& window, UINT flags) {
    const Rect area = window.area;
    WINDOWPOS place{window.handle, nullptr, area.x, area.y, area.width, area.height, flags};
    SendMessage(window.handle, WM_WINDOWPOSCHANGED, 0, reinterpret_cast<LPARAM>(&place));
}

HICON setIcon(GameWindow& window, HICON icon) {
    for (HICON candidate : {icon, programIcon()}) {
        const auto found = std::dynamic_pointer_cast<Icon>(findHandle(candidate));
        const auto* picture = found ? std::get_if<platform::CursorPicture>(&found->look) : nullptr;
        if (picture == nullptr) continue;
        platform::setIcon(window.window, picture->image);
        break;
    }
    return std::exchange(window.icon, icon);
}

}  // namespace sprite9::win32

using namespace sprite9::win32;

LRESULT SendMessage(HWND window, UINT message, WPARAM wParam, LPARAM lParam) {
    const auto procedure = toHandle<WNDPROC>(GetWindowLongPtr(window, GWLP_WNDPROC));
    return procedure != nullptr ? procedure(window, message, wParam, lParam) : 0;
}

BOOL IsWindow(HWND window) { return findWindow(window) != nullptr; }
BOOL IsWindowVisible(HWND window) { return IsWindow(window) && findWindow(window)->window.visible(); }
BOOL IsWindowUnicode(HWND window) { return IsWindow(window) && findWindow(window)->kind.isWide; }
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

ULONG_PTR GetClassLongPtr(HWND window, int slot) {
    const auto found = findWindow(window);
    if (!found) return 0;
    if (slot == GCLP_HCURSOR) return reinterpret_cast<ULONG_PTR>(found->kind.cursor);
    if (slot == GCLP_HICON || slot == GCLP_HICONSM) return reinterpret_cast<ULONG_PTR>(found->icon);
    return slot == GCL_STYLE ? found->kind.style : sprite9Unsupported("this index of GetClassLong or SetClassLong");
}

ULONG_PTR SetClassLongPtr(HWND window, int slot, LONG_PTR value) {
    const ULONG_PTR previous = GetClassLongPtr(window, slot);
    const auto found = findWindow(window);
    if (!found) return 0;
    if (slot == GCLP_HCURSOR) found->kind.cursor = toHandle<HCURSOR>(value);
    if (slot == GCLP_HICON || slot == GCLP_HICONSM) setIcon(*found, toHandle<HICON>(value));
    if (slot == GCL_STYLE) found->kind.style = static_cast<UINT>(value);
    return previous;
}
