#include "compat/win32/windows/placement.hpp"

#include <algorithm>
#include <optional>

#include "compat/d3d9/windows.hpp"
#include "compat/win32/base/errors.hpp"
#include "compat/win32/base/handles.hpp"
#include "compat/win32/windows/fullscreen.hpp"

namespace sprite9::win32 {
namespace {

constexpr int kFarthestCoordinate = 16384;

std::optional<Rect> screenAreaOf(HWND handle) {
    if (handle == toHandle<HWND>(kDesktopHandle)) return Rect::of(sizeOfMode());
    const auto window = findWindow(handle);
    return window ? std::optional(window->area) : std::nullopt;
}

void place(GameWindow& window, const WINDOWPOS& wanted) {
    Rect& area = window.area;
    const Rect before = area;
    if (const Point position = usablePosition(wanted.x, wanted.y); (wanted.flags & SWP_NOMOVE) == 0) {
        area = {position.x, position.y, area.width, area.height};
        if (position != Point{}) window.window.setPosition(position);  // At 0,0 the title bar would be lost.
    }
    if (const Size size = usableSize(wanted.cx, wanted.cy); (wanted.flags & SWP_NOSIZE) == 0) {
        area = {area.x, area.y, size.width, size.height};
        if (size != before.size() || window.takeover) window.window.setSize(size);
        if (window.takeover) window.takeover->windowedArea = area;
    }
    followMode(window);
}

}  // namespace

Size usableSize(int width, int height) {
    return {std::clamp(width, 1, kFarthestCoordinate), std::clamp(height, 1, kFarthestCoordinate)};
}

Point usablePosition(int x, int y) {
    if (x == CW_USEDEFAULT) return {};
    return {std::clamp(x, -kFarthestCoordinate, kFarthestCoordinate),
            std::clamp(y, -kFarthestCoordinate, kFarthestCoordinate)};
}

}  // namespace sprite9::win32

using namespace sprite9::win32;

HWND GetDesktopWindow() {
    sprite9::d3d9::registerWindow(toHandle<HWND>(kDesktopHandle), nullptr);
    return toHandle<HWND>(kDesktopHandle);
}

BOOL ShowWindow(HWND window, int command) {
    const auto found = findWindow(window);
    if (!found) return FALSE;
    const bool show = command != SW_HIDE;
    if (found->window.visible() == show) return show;
    found->window.setVisible(show);
    found->needsPaint = show;
    SendMessage(window, WM_SHOWWINDOW, show ? TRUE : FALSE, 0);
    setActive(*found, show);
    if (show) sendSize(*found);
    return !show;
}

BOOL GetWindowRect(HWND window, RECT* area) {
    const auto found = screenAreaOf(window);
    return found && SetRect(area, found->x, found->y, found->x + found->width, found->y + found->height);
}

BOOL GetClientRect(HWND window, RECT* area) {
    return GetWindowRect(window, area) && OffsetRect(area, -area->left, -area->top);
}

BOOL SetWindowPos(HWND window, HWND behind, int x, int y, int width, int height, UINT flags) {
    const auto found = findWindow(window);
    if (!found) return FALSE;
    WINDOWPOS wanted{window, behind, x, y, width, height, flags};
    if ((flags & SWP_NOSENDCHANGING) == 0)
        SendMessage(window, WM_WINDOWPOSCHANGING, 0, reinterpret_cast<LPARAM>(&wanted));

    const sprite9::Rect before = found->area;
    place(*found, wanted);
    UINT unchanged = found->area.size() == before.size() ? SWP_NOSIZE : 0;
    if (found->area.x == before.x && found->area.y == before.y) unchanged |= SWP_NOMOVE;
    if (found->area != before) sendPlace(*found, wanted.flags | unchanged);
    if ((wanted.flags & (SWP_SHOWWINDOW | SWP_HIDEWINDOW)) != 0)
        ShowWindow(window, (wanted.flags & SWP_SHOWWINDOW) != 0 ? SW_SHOW : SW_HIDE);
    return TRUE;
}

BOOL GetWindowPlacement(HWND window, WINDOWPLACEMENT* placement) {
    if (placement == nullptr) return failWith(ERROR_INVALID_PARAMETER, FALSE);
    const UINT command = IsIconic(window) != FALSE ? SW_SHOWMINIMIZED : SW_SHOWNORMAL;
    *placement = {sizeof *placement, 0, command, {-1, -1}, {-1, -1}, {}};
    return GetWindowRect(window, &placement->rcNormalPosition);
}

BOOL SetWindowPlacement(HWND window, const WINDOWPLACEMENT* placement) {
    if (placement == nullptr) return failWith(ERROR_INVALID_PARAMETER, FALSE);
    const auto [left, top, right, bottom] = placement->rcNormalPosition;
    const UINT showing = placement->showCmd == SW_HIDE ? SWP_HIDEWINDOW : SWP_SHOWWINDOW;
    return SetWindowPos(window, nullptr, left, top, right - left, bottom - top, SWP_NOZORDER | showing);
}

int MapWindowPoints(HWND from, HWND to, POINT* points, UINT count) {
    const auto origin = [](HWND window) {
        return window != nullptr ? screenAreaOf(window).value_or(sprite9::Rect{}) : sprite9::Rect{};
    };
    const int x = origin(from).x - origin(to).x;
    const int y = origin(from).y - origin(to).y;
    for (UINT i = 0; points != nullptr && i < count; ++i) points[i] = {points[i].x + x, points[i].y + y};
    return MAKELONG(x, y);
}
