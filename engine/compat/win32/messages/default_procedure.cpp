// What a window does with the messages that its game passes on.
#include "compat/win32/base/handles.hpp"
#include "compat/win32/windows/game_window.hpp"

using namespace sprite9::win32;

namespace {

void tellOfPlace(const GameWindow& window, const WINDOWPOS* place) {
    if (place == nullptr) return;
    if ((place->flags & SWP_NOMOVE) == 0) SendMessage(window.handle, WM_MOVE, 0, MAKELPARAM(place->x, place->y));
    if ((place->flags & SWP_NOSIZE) == 0) sendSize(window);
}

/// A cursor that the game has hidden stays so. On Windows it would flicker.
void showClassCursor(const GameWindow& window) {
    if (window.kind.cursor != nullptr && GetCursor() != nullptr) SetCursor(window.kind.cursor);
}

}  // namespace

LRESULT DefWindowProc(HWND window, UINT message, WPARAM wParam, LPARAM lParam) {
    if (message == WM_NCCREATE) return TRUE;
    const auto found = findWindow(window);
    if (!found) return 0;
    if (message == WM_SETICON) return reinterpret_cast<LRESULT>(setIcon(*found, toHandle<HICON>(lParam)));
    if (message == WM_GETICON) return reinterpret_cast<LRESULT>(found->icon);
    if (message == WM_SETCURSOR) showClassCursor(*found);
    if (message == WM_WINDOWPOSCHANGED) tellOfPlace(*found, toHandle<const WINDOWPOS*>(lParam));
    if (message == WM_SYSKEYDOWN && wParam == VK_F4) PostMessage(window, WM_CLOSE, 0, 0);
    if (message == WM_SYSCOMMAND && (wParam & 0xFFF0) == SC_CLOSE) SendMessage(window, WM_CLOSE, 0, 0);
    if (message == WM_CLOSE) DestroyWindow(window);
    if (message == WM_PAINT) ValidateRect(window, nullptr);
    return 0;
}
