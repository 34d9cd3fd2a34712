#include <utility>

#include "compat/win32/desktop.hpp"
#include "compat/win32/handles.hpp"

using namespace sprite9::win32;

namespace {

struct CursorState {
    int showCount = 0;
    HCURSOR shape = LoadCursor(nullptr, IDC_ARROW);
    bool isClipped = false;
    HWND capture = nullptr;
};

CursorState& cursorState() { return immortal<CursorState>(); }

sprite9::CursorMode cursorMode() {
    using sprite9::CursorMode;
    const CursorState& state = cursorState();
    if (state.showCount >= 0 && state.shape != nullptr) return CursorMode::Visible;
    return state.isClipped ? CursorMode::Captured : CursorMode::Hidden;
}

}  // namespace

void sprite9::win32::applyCursorMode() {
    for (const auto& [handle, window] : desktop().windows) window->window.setCursorMode(cursorMode());
}

BOOL GetCursorPos(POINT* position) {
    pumpEventsIfDue();
    if (position != nullptr) *position = desktop().cursor;
    return position != nullptr;
}

BOOL SetCursorPos(int x, int y) {
    desktop().cursor = {x, y};
    if (const auto window = findWindow(GetActiveWindow())) {
        window->window.setMousePosition((glm::vec2(x, y) - glm::vec2(window->area.x, window->area.y)) /
                                        window->scale());
    }
    return TRUE;
}

int ShowCursor(BOOL show) {
    cursorState().showCount += show != FALSE ? 1 : -1;
    applyCursorMode();
    return cursorState().showCount;
}

HCURSOR SetCursor(HCURSOR cursor) {
    HCURSOR previous = std::exchange(cursorState().shape, cursor);
    applyCursorMode();
    return previous;
}

BOOL ClipCursor(const RECT* area) {
    cursorState().isClipped = area != nullptr;
    applyCursorMode();
    return TRUE;
}

// The system already gives a window the mouse while a button is held.
HWND SetCapture(HWND window) { return std::exchange(cursorState().capture, window); }
HWND GetCapture() { return cursorState().capture; }

HCURSOR LoadCursor(HINSTANCE /*instance*/, Text /*name*/) { return toHandle<HCURSOR>(0x200); }
