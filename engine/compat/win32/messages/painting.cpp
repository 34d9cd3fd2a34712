// Whether a window needs a WM_PAINT.
#include "compat/win32/windows/game_window.hpp"

using namespace sprite9::win32;

namespace {

BOOL setNeedsPaint(HWND window, bool needsPaint) {
    const auto found = findWindow(window);
    if (found) found->needsPaint = needsPaint;
    return found != nullptr;
}

}  // namespace

BOOL InvalidateRect(HWND window, const RECT* /*area*/, BOOL /*erase*/) { return setNeedsPaint(window, true); }
BOOL ValidateRect(HWND window, const RECT* /*area*/) { return setNeedsPaint(window, false); }

BOOL UpdateWindow(HWND window) {
    const auto found = findWindow(window);
    if (found && found->needsPaint) SendMessage(window, WM_PAINT, 0, 0);
    return found != nullptr;
}

HDC BeginPaint(HWND window, PAINTSTRUCT* paint) {
    if (paint == nullptr || ValidateRect(window, nullptr) == FALSE) return nullptr;
    *paint = {GetDC(window), FALSE, {}};
    GetClientRect(window, &paint->rcPaint);
    return paint->hdc;
}

BOOL EndPaint(HWND window, const PAINTSTRUCT* paint) { return paint != nullptr && ReleaseDC(window, paint->hdc); }
