// The monitor, its modes, a window's place and the clipboard. With no screen, the desktop is 1920x1080.
#include <d3d9.h>

#include "compat/d3d9/display_modes.hpp"
#include "platform/screen.hpp"
#include "test_window.hpp"

namespace sprite9::test {
namespace {

Rect rectOf(RECT area) { return {area.left, area.top, area.right - area.left, area.bottom - area.top}; }

Rect placeOf(HWND window) {
    RECT area{};
    GetWindowRect(window, &area);
    return rectOf(area);
}

void checkThatAllAgreeOn(Size mode) {
    CHECK(Size{GetSystemMetrics(SM_CXSCREEN), GetSystemMetrics(SM_CYSCREEN)} == mode);
    CHECK(placeOf(GetDesktopWindow()) == Rect::of(mode));
    MONITORINFOEXW monitor{};
    monitor.cbSize = sizeof monitor;
    REQUIRE(GetMonitorInfo(MonitorFromPoint({0, 0}, MONITOR_DEFAULTTONULL), &monitor) == TRUE);
    CHECK(rectOf(monitor.rcMonitor) == Rect::of(mode));
    DEVMODEW settings{};
    REQUIRE(EnumDisplaySettings(monitor.szDevice, ENUM_CURRENT_SETTINGS, &settings) == TRUE);
    CHECK(Size{int(settings.dmPelsWidth), int(settings.dmPelsHeight)} == mode);
    CHECK(Size{int(d3d9::currentMode().Width), int(d3d9::currentMode().Height)} == mode);
    CHECK(MonitorFromPoint({mode.width, 0}, MONITOR_DEFAULTTONULL) == nullptr);
}

TEST_CASE_FIXTURE(TestWindow, "a fullscreen device's mode is the screen, and its window covers that") {
    happen();
    checkThatAllAgreeOn({1920, 1080});
    d3d9::setFullscreenMode(handle, Size{640, 480});
    checkThatAllAgreeOn({640, 480});
    CHECK(placeOf(handle) == Rect{0, 0, 640, 480});
    CHECK(engine().fullscreen());
    CHECK(happen() == std::vector<UINT>{WM_DISPLAYCHANGE, WM_WINDOWPOSCHANGED, WM_SIZE});
    CHECK(messages[2].lParam == MAKELPARAM(640, 480));

    Rect windowed{10, 20, 320, 200};
    SUBCASE("and goes back to its place") {}
    SUBCASE("or to the one that it was given meanwhile") {
        windowed = {5, 6, 700, 500};
        MoveWindow(handle, 5, 6, 700, 500, TRUE);
    }
    d3d9::setFullscreenMode(handle, std::nullopt);
    happen();
    checkThatAllAgreeOn({1920, 1080});
    CHECK(placeOf(handle) == windowed);
    CHECK(engine().size() == windowed.size());
    CHECK_FALSE(engine().fullscreen());
}

TEST_CASE_FIXTURE(TestWindow, "a window with no caption that covers a changed mode is fullscreen") {
    DEVMODEA mode{};
    mode.dmFields = DM_PELSWIDTH | DM_PELSHEIGHT;
    CHECK(ChangeDisplaySettings(&mode, CDS_FULLSCREEN) == DISP_CHANGE_BADMODE);
    mode.dmPelsWidth = 800;
    mode.dmPelsHeight = 600;
    CHECK(ChangeDisplaySettings(&mode, CDS_TEST) == DISP_CHANGE_SUCCESSFUL);
    checkThatAllAgreeOn({1920, 1080});

    CHECK(ChangeDisplaySettings(&mode, CDS_FULLSCREEN) == DISP_CHANGE_SUCCESSFUL);
    checkThatAllAgreeOn({800, 600});
    CHECK_FALSE(engine().fullscreen());
    MoveWindow(handle, 0, 0, 800, 600, TRUE);
    d3d9::setFullscreenMode(handle, std::nullopt);  // As a windowed device does.
    CHECK(engine().fullscreen());

    CHECK(ChangeDisplaySettings(nullptr, 0) == DISP_CHANGE_SUCCESSFUL);
    checkThatAllAgreeOn({1920, 1080});
    CHECK_FALSE(engine().fullscreen());

    SetWindowLong(handle, GWL_STYLE, WS_POPUP);
    MoveWindow(handle, 0, 0, 1920, 1080, TRUE);
    CHECK(engine().fullscreen());
}

TEST_CASE_FIXTURE(TestWindow, "there is one monitor, whose modes end with the desktop's") {
    DEVMODEA mode{};
    DWORD count = 0;
    while (EnumDisplaySettings(nullptr, count, &mode) == TRUE) ++count;
    CHECK(count > 10);
    CHECK((mode.dmPelsWidth == 1920 && mode.dmDisplayFrequency == 60 && mode.dmBitsPerPel == 32));
    CHECK(EnumDisplaySettings(R"(\\.\DISPLAY2)", 0, &mode) == FALSE);

    DISPLAY_DEVICEA adapter{};
    CHECK((EnumDisplayDevices(nullptr, 0, &adapter, 0) == TRUE && lstrcmp(adapter.DeviceName, R"(\\.\DISPLAY1)") == 0));
    CHECK(EnumDisplayDevices(nullptr, 1, &adapter, 0) == FALSE);

    static std::vector<HMONITOR> monitors;
    EnumDisplayMonitors(
        nullptr, nullptr, [](HMONITOR each, HDC, RECT*, LPARAM) { return monitors.push_back(each), TRUE; }, 0);
    IDirect3D9* direct3d = Direct3DCreate9(D3D_SDK_VERSION);
    CHECK(monitors == std::vector{direct3d->GetAdapterMonitor(0)});
    CHECK(MonitorFromWindow(handle, MONITOR_DEFAULTTONULL) == direct3d->GetAdapterMonitor(0));
    direct3d->Release();
}

TEST_CASE_FIXTURE(TestWindow, "SetWindowPos asks before it moves a window, and tells afterwards") {
    messages.clear();
    MoveWindow(handle, 30, 40, 100, 50, TRUE);
    CHECK(kinds() == std::vector<UINT>{WM_WINDOWPOSCHANGING, WM_WINDOWPOSCHANGED, WM_MOVE, WM_SIZE});
    CHECK(messages[2].lParam == MAKELPARAM(30, 40));

    WINDOWPLACEMENT saved{};
    GetWindowPlacement(handle, &saved);
    const WNDPROC narrowing = [](HWND window, UINT message, WPARAM wParam, LPARAM lParam) {
        if (message == WM_WINDOWPOSCHANGING) reinterpret_cast<WINDOWPOS*>(lParam)->cx /= 2;  // NOLINT(*-no-int-to-ptr)
        return DefWindowProc(window, message, wParam, lParam);
    };
    const LONG_PTR usual = SetWindowLongPtr(handle, GWLP_WNDPROC, reinterpret_cast<LONG_PTR>(narrowing));
    MoveWindow(handle, 1, 2, 400, 300, TRUE);
    CHECK(placeOf(handle) == Rect{1, 2, 200, 300});
    SetWindowLongPtr(handle, GWLP_WNDPROC, usual);
    SetWindowPlacement(handle, &saved);
    CHECK(placeOf(handle) == Rect{30, 40, 100, 50});
}

TEST_CASE_FIXTURE(TestWindow, "the clipboard carries text in either width, with Windows' line ends for the game") {
    const std::wstring copied = L"é\r\nb";
    HGLOBAL block = GlobalAlloc(GMEM_MOVEABLE, (copied.size() + 1) * sizeof(WCHAR));
    copied.copy(static_cast<WCHAR*>(GlobalLock(block)), copied.size());
    CHECK((SetClipboardData(CF_UNICODETEXT, block) == nullptr && GetLastError() == ERROR_CLIPBOARD_NOT_OPEN));

    REQUIRE(OpenClipboard(handle) == TRUE);
    EmptyClipboard();
    CHECK(IsClipboardFormatAvailable(CF_TEXT) == FALSE);
    CHECK(SetClipboardData(CF_UNICODETEXT, block) == block);
    CHECK(platform::clipboardText() == "é\nb");
    CHECK(static_cast<const char*>(GetClipboardData(CF_TEXT)) == std::string("é\r\nb"));
    CHECK(static_cast<const WCHAR*>(GetClipboardData(CF_UNICODETEXT)) == copied);
    CHECK(GetClipboardData(CF_DIB) == nullptr);
    CHECK(CloseClipboard() == TRUE);
}

TEST_CASE_FIXTURE(TestWindow, "a game that frees what it gave to the clipboard keeps its later blocks") {
    HGLOBAL given = GlobalAlloc(GHND, 8);
    REQUIRE(OpenClipboard(handle) == TRUE);
    CHECK(SetClipboardData(CF_TEXT, given) == given);
    CloseClipboard();
    GlobalFree(given);

    HGLOBAL later = GlobalAlloc(GHND, 8);  // The heap is likely to give the same address.
    REQUIRE(OpenClipboard(handle) == TRUE);
    CloseClipboard();
    CHECK(GlobalSize(later) == 8);
    GlobalFree(later);
}

TEST_CASE("MapVirtualKey gives the codes of a US keyboard") {
    CHECK(MapVirtualKey('A', MAPVK_VK_TO_VSC) == 0x1E);
    CHECK(MapVirtualKey(VK_RETURN, MAPVK_VK_TO_VSC) == 0x1C);
    CHECK(MapVirtualKey(VK_LEFT, MAPVK_VK_TO_VSC) == 0x4B);
    CHECK(MapVirtualKey(VK_SHIFT, MAPVK_VK_TO_VSC) == 0x2A);
    CHECK(MapVirtualKey(0x36, MAPVK_VSC_TO_VK) == VK_SHIFT);
    CHECK(MapVirtualKey(0x36, MAPVK_VSC_TO_VK_EX) == VK_RSHIFT);
    CHECK(MapVirtualKey(VK_OEM_PLUS, MAPVK_VK_TO_CHAR) == '=');
    CHECK(MapVirtualKey(VK_OEM_7, MAPVK_VK_TO_CHAR) == '\'');
    CHECK(MapVirtualKey(VK_F1, MAPVK_VK_TO_CHAR) == 0);
}

}  // namespace
}  // namespace sprite9::test
