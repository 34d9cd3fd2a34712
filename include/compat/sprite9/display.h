// The display and its modes. A game sees one monitor, and a mode is never really changed: a window that covers the
// mode is stretched over the monitor.
#pragma once

#include "base.h"

#define CCHDEVICENAME 32
#define CCHFORMNAME 32
#define MONITOR_DEFAULTTONULL 0
#define MONITOR_DEFAULTTOPRIMARY 1
#define MONITOR_DEFAULTTONEAREST 2
#define MONITORINFOF_PRIMARY 1

typedef struct tagMONITORINFO {
    DWORD cbSize;
    RECT rcMonitor, rcWork;
    DWORD dwFlags;
} MONITORINFO, *LPMONITORINFO;

template <class Char>
struct Sprite9MonitorInfoEx : MONITORINFO {
    Char szDevice[CCHDEVICENAME];
};
typedef Sprite9MonitorInfoEx<CHAR> MONITORINFOEXA;
typedef Sprite9MonitorInfoEx<WCHAR> MONITORINFOEXW;
typedef SPRITE9_AW(MONITORINFOEX) MONITORINFOEX, *LPMONITORINFOEX;
typedef BOOL (*MONITORENUMPROC)(HMONITOR monitor, HDC context, RECT* area, LPARAM data);

HMONITOR MonitorFromRect(const RECT* area, DWORD fallback);
HMONITOR MonitorFromPoint(POINT point, DWORD fallback);
HMONITOR MonitorFromWindow(HWND window, DWORD fallback);
/// `cbSize` says which of the three structures it is.
BOOL GetMonitorInfo(HMONITOR monitor, MONITORINFO* info);
BOOL EnumDisplayMonitors(HDC context, const RECT* clip, MONITORENUMPROC callback, LPARAM data);

#define ENUM_CURRENT_SETTINGS ((DWORD)-1)
#define ENUM_REGISTRY_SETTINGS ((DWORD)-2)
#define DM_POSITION 0x20
#define DM_BITSPERPEL 0x40000
#define DM_PELSWIDTH 0x80000
#define DM_PELSHEIGHT 0x100000
#define DM_DISPLAYFLAGS 0x200000
#define DM_DISPLAYFREQUENCY 0x400000
#define CDS_UPDATEREGISTRY 1
#define CDS_TEST 2
#define CDS_FULLSCREEN 4
#define CDS_RESET 0x40000000
#define DISP_CHANGE_SUCCESSFUL 0
#define DISP_CHANGE_RESTART 1
#define DISP_CHANGE_FAILED (-1)
#define DISP_CHANGE_BADMODE (-2)
#define DISPLAY_DEVICE_ATTACHED_TO_DESKTOP 1
#define DISPLAY_DEVICE_ACTIVE 1
#define DISPLAY_DEVICE_PRIMARY_DEVICE 4
#define DISPLAY_DEVICE_MIRRORING_DRIVER 8

/// Without what only printers have.
template <class Char>
struct Sprite9DeviceMode {
    Char dmDeviceName[CCHDEVICENAME];
    WORD dmSpecVersion, dmDriverVersion, dmSize, dmDriverExtra;
    DWORD dmFields;
    POINT dmPosition;
    DWORD dmDisplayOrientation, dmDisplayFixedOutput;
    WORD dmLogPixels;
    DWORD dmBitsPerPel, dmPelsWidth, dmPelsHeight, dmDisplayFlags, dmDisplayFrequency;
};
typedef Sprite9DeviceMode<CHAR> DEVMODEA;
typedef Sprite9DeviceMode<WCHAR> DEVMODEW;
typedef SPRITE9_AW(DEVMODE) DEVMODE, *PDEVMODE, *LPDEVMODE;

template <class Char>
struct Sprite9DisplayDevice {
    DWORD cb;
    Char DeviceName[32], DeviceString[128];
    DWORD StateFlags;
    Char DeviceID[128], DeviceKey[128];
};
typedef Sprite9DisplayDevice<CHAR> DISPLAY_DEVICEA;
typedef Sprite9DisplayDevice<WCHAR> DISPLAY_DEVICEW;
typedef SPRITE9_AW(DISPLAY_DEVICE) DISPLAY_DEVICE, *PDISPLAY_DEVICE;

template <class Char>
BOOL EnumDisplayDevices(Sprite9Text device, DWORD index, Sprite9DisplayDevice<Char>* described, DWORD flags);
template <class Char>
BOOL EnumDisplaySettings(Sprite9Text device, DWORD index, Sprite9DeviceMode<Char>* mode);
/// Null brings back the desktop's mode.
LONG ChangeDisplaySettings(const DEVMODEA* mode, DWORD flags);
template <class Wide, class = std::enable_if_t<std::is_same<Wide, WCHAR>::value>>
LONG ChangeDisplaySettings(const Sprite9DeviceMode<Wide>* mode, DWORD flags);
inline LONG ChangeDisplaySettingsEx(Sprite9Text, const DEVMODE* mode, HWND, DWORD flags, void*) {
    return ChangeDisplaySettings(mode, flags);
}

/// A game is always told 96 DPI, and its picture is enlarged for it.
inline BOOL SetProcessDPIAware() { return sprite9Unsupported("SetProcessDPIAware"); }

#define GetMonitorInfoA GetMonitorInfo
#define GetMonitorInfoW GetMonitorInfo
#define EnumDisplayDevicesA EnumDisplayDevices
#define EnumDisplayDevicesW EnumDisplayDevices
#define EnumDisplaySettingsA EnumDisplaySettings
#define EnumDisplaySettingsW EnumDisplaySettings
#define ChangeDisplaySettingsA ChangeDisplaySettings
#define ChangeDisplaySettingsW ChangeDisplaySettings
#define ChangeDisplaySettingsExA ChangeDisplaySettingsEx
#define ChangeDisplaySettingsExW ChangeDisplaySettingsEx
