#include "compat/win32/windows/cursor.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include <glm/common.hpp>

#include "compat/win32/resources/icons.hpp"
#include "support/immortal.hpp"

namespace sprite9::win32 {
namespace {

/// Longer than the slowest frame of a game that keeps putting the cursor back.
constexpr ULONGLONG kStrayMilliseconds = 300;

glm::vec2 cornerOf(const GameWindow& window) { return {window.area.x, window.area.y}; }

}  // namespace

int toCoordinate(float value) {
    return std::isnan(value) ? 0 : static_cast<int>(std::floor(std::clamp(value, -32768.0F, 32767.0F)));
}

Cursor& cursor() { return support::immortal<Cursor>(); }

void Cursor::follow(const GameWindow& window, const MouseMoveEvent& event) {
    if (mode_ == CursorMode::Captured) return moveCaptured(window, event.motion * window.scale());
    position_ = cornerOf(window) + event.position * window.scale();
}

void Cursor::moveCaptured(const GameWindow& window, glm::vec2 motion) {
    const auto within = [](glm::vec2 point, const RECT& area) {
        const glm::vec2 first(area.left, area.top);
        return glm::clamp(point, first, glm::max(first, glm::vec2(area.right, area.bottom) - 1.0F));
    };
    RECT client{};
    GetWindowRect(window.handle, &client);
    if (std::isfinite(motion.x + motion.y)) position_ += motion;
    if (clip_) position_ = within(position_, *clip_);
    if (ownerCount_ > 0 || window.window.fullscreen()) position_ = within(position_, client);

    // A game that placed the cursor only once lets it leave the window, and the user must then get it back.
    if (PtInRect(&client, position()) != FALSE) return strayedAt_.reset();
    if (!strayedAt_) strayedAt_ = GetTickCount64();
    if (GetTickCount64() - *strayedAt_ < kStrayMilliseconds) return;
    wasPlacedHidden_ = false;
    apply();
}

void Cursor::place(POINT position) {
    position_ = {position.x, position.y};
    wasPlacedHidden_ = isHidden();
    strayedAt_.reset();
    apply();
    moveRealCursor();
}

void Cursor::moveRealCursor() const {
    if (const auto window = findWindow(GetActiveWindow())) {
        window->window.setMousePosition((position_ - cornerOf(*window)) / window->scale());
    }
}

int Cursor::changeShowCount(int change) {
    showCount_ += change;
    apply();
    return showCount_;
}

HCURSOR Cursor::setShape(HCURSOR shape) {
    HCURSOR previous = std::exchange(shape_, shape);
    if (const auto icon = std::dynamic_pointer_cast<Icon>(findHandle(shape)); icon && shape != previous) {
        for (const auto& [handle, window] : gameWindows().byHandle) platform::setCursorLook(window->window, icon->look);
    }
    apply();
    return previous;
}

void Cursor::setClip(std::optional<RECT> area) {
    clip_ = area;
    apply();
}

void Cursor::changeOwnerCount(int change) {
    ownerCount_ += change;
    apply();
}

CursorMode Cursor::wantedMode() const {
    if (ownerCount_ > 0 || (isHidden() && (clip_ || wasPlacedHidden_))) return CursorMode::Captured;
    return isHidden() ? CursorMode::Hidden : CursorMode::Visible;
}

void Cursor::apply() {
    if (!isHidden()) wasPlacedHidden_ = false;
    const bool wasCaptured = std::exchange(mode_, wantedMode()) == CursorMode::Captured;
    for (const auto& [handle, window] : gameWindows().byHandle) window->window.setCursorMode(mode_);
    if (wasCaptured && mode_ != CursorMode::Captured) moveRealCursor();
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

HCURSOR GetCursor() { return cursor().shape(); }

BOOL ClipCursor(const RECT* area) {
    cursor().setClip(area != nullptr ? std::optional(*area) : std::nullopt);
    return TRUE;
}

HWND SetCapture(HWND window) { return std::exchange(windowWithCapture, window); }
HWND GetCapture() { return windowWithCapture; }
