// Monitors, display settings and the system's metrics.
#include "compat/d3d9/display_modes.hpp"
#include "compat/win32/base/errors.hpp"
#include "compat/win32/base/text.hpp"
#include "compat/win32/windows/fullscreen.hpp"
#include "compat/win32/windows/placement.hpp"

using namespace sprite9::win32;
using sprite9::d3d9::kDisplayName;
using sprite9::d3d9::onlyMonitor;

namespace {

RECT screenArea() { return {0, 0, sizeOfMode().width, sizeOfMode().height}; }

bool namesTheDisplay(Text device) { return isNull(device) || lstrcmpi(device, kDisplayName) == 0; }

std::optional<D3DDISPLAYMODE> modeAt(DWORD index) {
    if (index == ENUM_REGISTRY_SETTINGS) return sprite9::d3d9::desktopMode();
    D3DDISPLAYMODE current = sprite9::d3d9::desktopMode();
    current.Width = sizeOfMode().width;
    current.Height = sizeOfMode().height;
    if (index == ENUM_CURRENT_SETTINGS) return current;
    const std::vector<D3DDISPLAYMODE> modes = sprite9::d3d9::modesOf(current.Format);
    return index < modes.size() ? std::optional(modes[index]) : std::nullopt;
}

template <class Char>
LONG changeSettings(const Sprite9DeviceMode<Char>* mode, DWORD flags) {
    std::optional<sprite9::Size> size;
    if (mode != nullptr) {
        size = sizeOfMode();
        if ((mode->dmFields & DM_PELSWIDTH) != 0) size->width = static_cast<int>(mode->dmPelsWidth);
        if ((mode->dmFields & DM_PELSHEIGHT) != 0) size->height = static_cast<int>(mode->dmPelsHeight);
        if (usableSize(size->width, size->height) != size) return DISP_CHANGE_BADMODE;
    }
    if ((flags & CDS_TEST) == 0) changeMode(size);
    return DISP_CHANGE_SUCCESSFUL;
}

}  // namespace

HMONITOR MonitorFromRect(const RECT* area, DWORD fallback) {
    const RECT screen = screenArea();
    RECT overlap{};
    return fallback != MONITOR_DEFAULTTONULL || IntersectRect(&overlap, area, &screen) != FALSE ? onlyMonitor()
                                                                                                : nullptr;
}

HMONITOR MonitorFromPoint(POINT point, DWORD fallback) {
    const RECT screen = screenArea();
    return fallback != MONITOR_DEFAULTTONULL || PtInRect(&screen, point) != FALSE ? onlyMonitor() : nullptr;
}

HMONITOR MonitorFromWindow(HWND window, DWORD fallback) {
    RECT area{};
    GetWindowRect(window, &area);
    return MonitorFromRect(&area, fallback);
}

BOOL GetMonitorInfo(HMONITOR monitor, MONITORINFO* info) {
    if (monitor != onlyMonitor() || info == nullptr) return failWith(ERROR_INVALID_PARAMETER, FALSE);
    switch (info->cbSize) {
        case sizeof(MONITORINFO): break;
        case sizeof(MONITORINFOEXA):
            store(static_cast<MONITORINFOEXA*>(info)->szDevice, CCHDEVICENAME, kDisplayName);
            break;
        case sizeof(MONITORINFOEXW):
            store(static_cast<MONITORINFOEXW*>(info)->szDevice, CCHDEVICENAME, kDisplayName);
            break;
        default: return failWith(ERROR_INVALID_PARAMETER, FALSE);
    }
    *info = {info->cbSize, screenArea(), screenArea(), MONITORINFOF_PRIMARY};
    return TRUE;
}

BOOL EnumDisplayMonitors(HDC context, const RECT* clip, MONITORENUMPROC callback, LPARAM data) {
    if (callback == nullptr) return failWith(ERROR_INVALID_PARAMETER, FALSE);
    if (clip != nullptr && MonitorFromRect(clip, MONITOR_DEFAULTTONULL) == nullptr) return TRUE;
    RECT screen = screenArea();
    return callback(onlyMonitor(), context, &screen, data);
}

// NOLINTBEGIN(readability-identifier-naming)
/// Null lists the adapter, and the adapter's name lists its monitor.
template <class Char>
BOOL EnumDisplayDevices(Text device, DWORD index, Sprite9DisplayDevice<Char>* described, DWORD /*flags*/) {
    if (described == nullptr || index != 0 || !namesTheDisplay(device)) return FALSE;
    const bool isAdapter = isNull(device);
    *described = {};
    described->cb = sizeof *described;
    described->StateFlags = DISPLAY_DEVICE_ACTIVE | (isAdapter ? DISPLAY_DEVICE_PRIMARY_DEVICE : 0);
    store(described->DeviceName, std::size(described->DeviceName),
          std::string(kDisplayName) + (isAdapter ? "" : "\\Monitor0"));
    store(described->DeviceString, std::size(described->DeviceString), isAdapter ? "Sprite9" : "Monitor");
    return TRUE;
}
template BOOL EnumDisplayDevices(Text, DWORD, DISPLAY_DEVICEA*, DWORD);
template BOOL EnumDisplayDevices(Text, DWORD, DISPLAY_DEVICEW*, DWORD);

template <class Char>
BOOL EnumDisplaySettings(Text device, DWORD index, Sprite9DeviceMode<Char>* mode) {
    const std::optional<D3DDISPLAYMODE> found = modeAt(index);
    if (mode == nullptr || !found || !namesTheDisplay(device)) return FALSE;
    *mode = {};
    mode->dmSize = sizeof *mode;
    mode->dmFields = DM_POSITION | DM_BITSPERPEL | DM_PELSWIDTH | DM_PELSHEIGHT | DM_DISPLAYFLAGS | DM_DISPLAYFREQUENCY;
    mode->dmBitsPerPel = kBitsPerPixel;
    mode->dmPelsWidth = found->Width;
    mode->dmPelsHeight = found->Height;
    mode->dmDisplayFrequency = found->RefreshRate;
    return TRUE;
}
template BOOL EnumDisplaySettings(Text, DWORD, DEVMODEA*);
template BOOL EnumDisplaySettings(Text, DWORD, DEVMODEW*);

LONG ChangeDisplaySettings(const DEVMODEA* mode, DWORD flags) { return changeSettings(mode, flags); }

template <class Wide, class>
LONG ChangeDisplaySettings(const Sprite9DeviceMode<Wide>* mode, DWORD flags) {
    return changeSettings(mode, flags);
}
template LONG ChangeDisplaySettings(const DEVMODEW*, DWORD);
// NOLINTEND(readability-identifier-naming)

int GetSystemMetrics(int what) {
    switch (what) {
        case SM_CXSCREEN:
        case SM_CXFULLSCREEN:
        case SM_CXMAXIMIZED:
        case SM_CXVIRTUALSCREEN: return sizeOfMode().width;
        case SM_CYSCREEN:
        case SM_CYFULLSCREEN:
        case SM_CYMAXIMIZED:
        case SM_CYVIRTUALSCREEN: return sizeOfMode().height;
        case SM_CXICON:
        case SM_CYICON:
        case SM_CXCURSOR:
        case SM_CYCURSOR: return 32;
        case SM_CXSMICON:
        case SM_CYSMICON: return 16;
        case SM_CMONITORS:
        case SM_MOUSEPRESENT:
        case SM_MOUSEWHEELPRESENT: return 1;
        default: return 0;  // Frames, captions and menus have no size.
    }
}

BOOL SystemParametersInfo(UINT what, UINT /*number*/, void* to, UINT /*flags*/) {
    if (what != SPI_GETWORKAREA) return sprite9Unsupported("this action of SystemParametersInfo");
    return GetWindowRect(GetDesktopWindow(), static_cast<RECT*>(to));
}
