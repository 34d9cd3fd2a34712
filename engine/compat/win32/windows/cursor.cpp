#include "compat/win32/windows/cursor.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "compat/win32/base/handles.hpp"
#include "support/immortal.hpp"

namespace sprite9::win32 {

int toCoordinate(float value) {
    return std::isnan(value) ? 0 : static_cast<int>(std::floor(std::clamp(value, -32768.0F, 32767.0F)));
}

Cursor& cursor() { return support::immortal<Cursor>(); }

void Cursor::follow(const GameWindow& window, const MouseMoveEvent& event) {
    const glm::vec2 inClient = event.position * window.scale();
    position_ = {window.area.x + toCoordinate(inClient.x), window.area.y + toCoordinate(inClient.y)};
}

void Cursor::place(POINT position) {
    position_ = position;
    if (const auto window = findWindow(GetActiveWindow())) {
        const glm::vec2 inClient = glm::vec2(position.x, position.y) - glm::vec2(window->area.x, window->area.y);
        window->window.setMousePosition(inClient / window->scale());
    }
}

int Cursor::changeShowCount(int change) {
    showCount_ += change;
    apply();
    return showCount_;
}

HCURSOR Cursor::setShape(HCURSOR shape) {
    HCURSOR previous = std::exchange(shape_, shape);
    apply();
    return previous;
}

void Cursor::setClipped(bool isClipped) {
    isClipped_ = isClipped;
    apply();
}

CursorMode Cursor::mode() const {
    if (showCount_ >= 0 && shape_ != nullptr) return CursorMode::Visible;
    return isClipped_ ? CursorMode::Captured : CursorMode::Hidden;
}

void Cursor::apply() const {
    for (const auto& [handle, window] : gameWindows().byHandle) window->window.setCursorMode(mode());
}

}  // namespace sprite9::win32

using namespace sprite9::win32;

namespace {

/// Only remembered: the system already gives a window the mouse while a button is held.
HWND windowWithCapture = nullptr;

}  // namespace

BOOL SetCursorPos(int x, int y) {
    cursor().place({x, y});
    return TRUE;
}

int ShowCursor(BOOL show) { return cursor().changeShowCount(show != FALSE ? 1 : -1); }

HCURSOR SetCursor(HCURSOR cursor) { return sprite9::win32::cursor().setShape(cursor); }

BOOL ClipCursor(const RECT* area) {
    cursor().setClipped(area != nullptr);
    return TRUE;
}

HWND SetCapture(HWND window) { return std::exchange(windowWithCapture, window); }
HWND GetCapture() { return windowWithCapture; }

HCURSOR LoadCursor(HINSTANCE /*instance*/, Sprite9Text /*name*/) { return toHandle<HCURSOR>(0x200); }
