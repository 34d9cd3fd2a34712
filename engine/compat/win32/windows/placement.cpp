#include "compat/win32/windows/placement.hpp"

#include <algorithm>
#include <optional>

#include "compat/d3d9/windows.hpp"
#include "compat/win32/base/handles.hpp"
#include "compat/win32/windows/game_window.hpp"
#include "platform/screen.hpp"

namespace sprite9::win32 {
namespace {

constexpr int kFarthestCoordinate = 16384;

std::optional<Rect> screenAreaOf(HWND handle) {
    if (handle == toHandle<HWND>(kDesktopHandle)) return Rect::of(platform::screenSize());
    const auto window = findWindow(handle);
    return window ? std::optional(window->area) : std::nullopt;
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

BOOL SetWindowPos(HWND window, HWND /*behind*/, int x, int y, int width, int height, UINT flags) {
    const auto found = findWindow(window);
    if (!found) return FALSE;
    sprite9::Rect& area = found->area;
    if (const sprite9::Point position = usablePosition(x, y); (flags & SWP_NOMOVE) == 0) {
        area = {position.x, position.y, area.width, area.height};
        if (position != sprite9::Point{}) found->window.setPosition(position);  // At 0,0 the title bar would be lost.
    }
    if (const sprite9::Size size = usableSize(width, height); (flags & SWP_NOSIZE) == 0 && size != area.size()) {
        area = {area.x, area.y, size.width, size.height};
        found->window.setSize(size);
        sendSize(*found);
    }
    if ((flags & (SWP_SHOWWINDOW | SWP_HIDEWINDOW)) != 0)
        ShowWindow(window, (flags & SWP_SHOWWINDOW) != 0 ? SW_SHOW : SW_HIDE);
    return TRUE;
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

int GetSystemMetrics(int what) {
    switch (what) {
        case SM_CXSCREEN:
        case SM_CXFULLSCREEN: return sprite9::platform::screenSize().width;
        case SM_CYSCREEN:
        case SM_CYFULLSCREEN: return sprite9::platform::screenSize().height;
        case SM_CXICON:
        case SM_CYICON: return 32;
        case SM_CXSMICON:
        case SM_CYSMICON: return 16;
        default: return 0;  // Frames, captions and menus have no size.
    }
}

BOOL SystemParametersInfo(UINT what, UINT /*number*/, void* to, UINT /*flags*/) {
    if (what != SPI_GETWORKAREA) return sprite9Unsupported("this action of SystemParametersInfo");
    return GetWindowRect(GetDesktopWindow(), static_cast<RECT*>(to));
}
