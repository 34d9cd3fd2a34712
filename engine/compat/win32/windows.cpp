// Window classes, and a window's life, size and place.
#include <algorithm>
#include <utility>

#include "compat/d3d9/windows.hpp"
#include "compat/win32/desktop.hpp"
#include "compat/win32/handles.hpp"
#include "compat/win32/queue.hpp"
#include "platform/screen.hpp"

namespace sprite9::win32 {
namespace {

constexpr Size kDefaultWindowSize{1024, 768};
constexpr std::uintptr_t kDesktopHandle = 0x10000;
constexpr int kFarthestCoordinate = 16384;

Size usableSize(int width, int height) {
    return {std::clamp(width, 1, kFarthestCoordinate), std::clamp(height, 1, kFarthestCoordinate)};
}

Point usablePosition(int x, int y) {
    if (x == CW_USEDEFAULT) return {};
    return {std::clamp(x, -kFarthestCoordinate, kFarthestCoordinate),
            std::clamp(y, -kFarthestCoordinate, kFarthestCoordinate)};
}

std::optional<Rect> screenAreaOf(HWND handle) {
    if (handle == toHandle<HWND>(kDesktopHandle)) return Rect::of(platform::screenSize());
    const auto window = findWindow(handle);
    return window ? std::optional(window->area) : std::nullopt;
}

std::shared_ptr<GameWindow> openWindow(Text title, DWORD style, Point position, Size size) {
    static std::uintptr_t lastHandle = kDesktopHandle;
    WindowDesc desc{.title = utf8(title), .size = size, .resizable = (style & WS_THICKFRAME) != 0, .visible = false};
    if (position != Point{}) desc.position = position;
    auto window = std::make_shared<GameWindow>(toHandle<HWND>(++lastHandle), desc);
    window->area = {position.x, position.y, size.width, size.height};
    desktop().windows[window->handle] = window;
    desktop().thread = std::this_thread::get_id();
    d3d9::registerWindow(window->handle, &window->window);
    applyCursorMode();
    return window;
}

}  // namespace

std::shared_ptr<GameWindow> findWindow(HWND handle) {
    const auto found = desktop().windows.find(handle);
    return found != desktop().windows.end() ? found->second : failWith(ERROR_INVALID_WINDOW_HANDLE, nullptr);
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

ATOM sprite9RegisterClass(Text name, WNDPROC procedure, UINT style) {
    if (isNull(name) || procedure == nullptr) return failWith<ATOM>(ERROR_INVALID_PARAMETER, 0);
    const bool isNew =
        desktop().classes.emplace(foldCase(utf8(name)), WindowClass{procedure, style, name.wide != nullptr}).second;
    return isNew ? static_cast<ATOM>(0xC000 + desktop().classes.size()) : failWith<ATOM>(ERROR_CLASS_ALREADY_EXISTS, 0);
}

BOOL UnregisterClass(Text name, HINSTANCE /*instance*/) { return desktop().classes.erase(foldCase(utf8(name))) > 0; }

HWND CreateWindowEx(DWORD extendedStyle, Text className, Text title, DWORD style, int x, int y, int width, int height,
                    HWND parent, HMENU menu, HINSTANCE instance, void* parameter) {
    if ((style & WS_CHILD) != 0) return sprite9Unsupported("CreateWindow with WS_CHILD"), nullptr;
    const auto kind = desktop().classes.find(foldCase(utf8(className)));
    if (kind == desktop().classes.end()) {
        sprite9::support::logOnce("CreateWindow: no class '" + utf8(className) + "' is registered");
        return failWith<HWND>(ERROR_CANNOT_FIND_WND_CLASS, nullptr);
    }
    const sprite9::Size size = width == CW_USEDEFAULT ? kDefaultWindowSize : usableSize(width, height);
    const auto window = guarded("CreateWindow", std::shared_ptr<GameWindow>(),
                                [&] { return openWindow(title, style, usablePosition(x, y), size); });
    if (!window) return nullptr;
    window->className = kind->first;
    window->kind = kind->second;
    window->slots = {{GWL_STYLE, static_cast<LONG>(style)},
                     {GWL_EXSTYLE, extendedStyle},
                     {GWL_HINSTANCE, reinterpret_cast<LONG_PTR>(GetModuleHandle(nullptr))},
                     {GWL_WNDPROC, reinterpret_cast<LONG_PTR>(kind->second.procedure)}};

    const auto asGiven = [](Text text) {
        return text.wide != nullptr ? reinterpret_cast<LPCTSTR>(text.wide) : text.narrow;
    };
    CREATESTRUCT creation{parameter,      instance,           menu,
                          parent,         size.height,        size.width,
                          window->area.y, window->area.x,     static_cast<LONG>(style),
                          asGiven(title), asGiven(className), extendedStyle};
    SendMessage(window->handle, WM_NCCREATE, 0, reinterpret_cast<LPARAM>(&creation));
    if (SendMessage(window->handle, WM_CREATE, 0, reinterpret_cast<LPARAM>(&creation)) == -1)
        DestroyWindow(window->handle);
    if ((style & WS_VISIBLE) != 0) ShowWindow(window->handle, SW_SHOW);
    return window->isBeingDestroyed ? nullptr : window->handle;
}

BOOL DestroyWindow(HWND window) {
    const auto found = findWindow(window);
    if (!found || std::exchange(found->isBeingDestroyed, true)) return FALSE;
    SendMessage(window, WM_DESTROY, 0, 0);
    SendMessage(window, WM_NCDESTROY, 0, 0);
    messageQueue().forget(window);
    sprite9::d3d9::unregisterWindow(window);
    desktop().windows.erase(window);
    return TRUE;
}

BOOL IsWindow(HWND window) { return findWindow(window) != nullptr; }
BOOL IsWindowVisible(HWND window) { return IsWindow(window) && findWindow(window)->window.visible(); }
BOOL IsIconic(HWND window) { return IsWindow(window) && findWindow(window)->window.minimized(); }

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
    for (const auto& [handle, window] : desktop().windows) {
        const bool hasClass = isNull(className) || window->className == foldCase(utf8(className));
        if (hasClass && (isNull(title) || lstrcmpi(title, window->window.title().c_str()) == 0)) return handle;
    }
    return nullptr;
}

HWND GetDesktopWindow() {
    sprite9::d3d9::registerWindow(toHandle<HWND>(kDesktopHandle), nullptr);
    return toHandle<HWND>(kDesktopHandle);
}

HWND GetActiveWindow() {
    for (const auto& [handle, window] : desktop().windows) {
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
