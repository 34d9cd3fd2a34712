// Window classes, and making and destroying windows.
#include <utility>

#include "compat/d3d9/windows.hpp"
#include "compat/win32/base/errors.hpp"
#include "compat/win32/base/handles.hpp"
#include "compat/win32/base/text.hpp"
#include "compat/win32/windows/cursor.hpp"
#include "compat/win32/windows/fullscreen.hpp"
#include "compat/win32/windows/placement.hpp"
#include "compat/win32/windows/queue.hpp"
#include "support/immortal.hpp"
#include "support/log.hpp"

namespace sprite9::win32 {
namespace {

constexpr Size kDefaultWindowSize{1024, 768};

/// By name, in lower case.
std::map<std::string, WindowClass>& windowClasses() { return support::immortal<std::map<std::string, WindowClass>>(); }

std::shared_ptr<GameWindow> openWindow(Text title, DWORD style, Point position, Size size) {
    static std::uintptr_t lastHandle = kDesktopHandle;
    WindowDesc desc{.title = utf8(title),
                    .size = size,
                    .resizable = (style & WS_THICKFRAME) != 0,
                    .visible = false,
                    .units = Units::Desktop};
    if (position != Point{}) desc.position = position;
    auto window = std::make_shared<GameWindow>(toHandle<HWND>(++lastHandle), desc);
    window->area = {position.x, position.y, size.width, size.height};
    gameWindows().byHandle[window->handle] = window;
    gameWindows().thread = std::this_thread::get_id();
    d3d9::registerWindow(window->handle, &window->window);
    d3d9::registerDesktop({GetWindowRect, GetCursorPos, SetCursorPos, sizeOfMode, setFullscreenMode});
    cursor().apply();
    return window;
}

}  // namespace
}  // namespace sprite9::win32

using namespace sprite9::win32;

ATOM sprite9RegisterClass(Text name, WNDPROC procedure, UINT style, HICON icon, HCURSOR cursor) {
    if (isNull(name) || procedure == nullptr) return failWith<ATOM>(ERROR_INVALID_PARAMETER, 0);
    const WindowClass kind{procedure, style, name.wide != nullptr, icon, cursor};
    const bool isNew = windowClasses().emplace(foldCase(utf8(name)), kind).second;
    return isNew ? static_cast<ATOM>(0xC000 + windowClasses().size()) : failWith<ATOM>(ERROR_CLASS_ALREADY_EXISTS, 0);
}

BOOL UnregisterClass(Text name, HINSTANCE /*instance*/) { return windowClasses().erase(foldCase(utf8(name))) > 0; }

HWND CreateWindowEx(DWORD extendedStyle, Text className, Text title, DWORD style, int x, int y, int width, int height,
                    HWND parent, HMENU menu, HINSTANCE instance, void* parameter) {
    if ((style & WS_CHILD) != 0) return sprite9Unsupported("CreateWindow with WS_CHILD"), nullptr;
    const auto kind = windowClasses().find(foldCase(utf8(className)));
    if (kind == windowClasses().end()) {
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
    setIcon(*window, window->kind.icon);
    followMode(*window);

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
    gameWindows().byHandle.erase(window);
    return TRUE;
}
