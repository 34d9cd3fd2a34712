// A port on real desktops: X11 at 144 Hz, and Wayland at scale 2.
#include <d3d9.h>
#include <dinput.h>

#include "icon_files.hpp"
#include "support/user.hpp"
#include "test_window.hpp"

namespace sprite9::test {
namespace {

struct DesktopGame : TestWindow {
    DesktopGame() : TestWindow(Screen::Real) {
        present.Windowed = TRUE;
        present.SwapEffect = D3DSWAPEFFECT_DISCARD;
        REQUIRE(direct3d->CreateDevice(0, D3DDEVTYPE_HAL, handle, 0, &present, &device) == D3D_OK);
        REQUIRE(eventually([&] { return engine().focused(); }));
    }
    ~DesktopGame() {
        device->Release();
        direct3d->Release();
    }

    /// Plays frames until `condition` holds. All their messages are kept.
    template <class Condition>
    bool eventually(Condition condition) {
        return waitUntil([&] {
            runLoop();
            device->Present(nullptr, nullptr, nullptr, nullptr);
            return condition();
        });
    }

    /// Gives the game all of the screen, one pixel to each of the desktop's units, and clicks in it.
    void takeScreen() {
        present.BackBufferWidth = GetSystemMetrics(SM_CXSCREEN);
        present.BackBufferHeight = GetSystemMetrics(SM_CYSCREEN);
        present.Windowed = FALSE;
        REQUIRE(device->Reset(&present) == D3D_OK);
        REQUIRE(eventually([&] { return engine().fullscreen() && engine().pixelSize() == Size{1024, 768}; }));
        REQUIRE(eventually([&] {
            xdotool("mousemove 20 300 mousemove 10 300 click 1");
            return count(WM_LBUTTONUP) > 0;
        }));
        settle();
    }

    void settle() {
        int frames = 0;
        eventually([&] { return ++frames == 10; });
    }

    std::ptrdiff_t count(UINT kind) const {
        return std::count_if(messages.begin(), messages.end(), [&](const MSG& each) { return each.message == kind; });
    }

    /// The least that this many frames can have taken, in sixtieths of a second.
    double sixtiethsFor(int frames) const {
        const auto start = std::chrono::steady_clock::now();
        for (int i = 0; i <= frames; ++i) device->Present(nullptr, nullptr, nullptr, nullptr);
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count() * 60;
    }

    /// The user moves the mouse to the right by this many units.
    static void moveMouse(int units) {
        xdotool("mousemove_relative " + std::to_string(isOnWayland() ? 2 * units : units) + " 0");
    }

    IDirect3D9* direct3d = Direct3DCreate9(D3D_SDK_VERSION);
    D3DPRESENT_PARAMETERS present{};
    IDirect3DDevice9* device = nullptr;
};

TEST_CASE_FIXTURE(DesktopGame, "Present never runs ahead of the rate that the game was told") {
    D3DDISPLAYMODE mode{};
    device->GetDisplayMode(0, &mode);
    CHECK(mode.RefreshRate == 60);
    CHECK(sixtiethsFor(20) > 20 * 0.98);

    present.PresentationInterval = D3DPRESENT_INTERVAL_THREE;
    REQUIRE(device->Reset(&present) == D3D_OK);
    CHECK(sixtiethsFor(8) > 8 * 3 * 0.98);

    present.PresentationInterval = D3DPRESENT_INTERVAL_DEFAULT;
    present.Windowed = FALSE;
    present.FullScreen_RefreshRateInHz = 50;
    REQUIRE(device->Reset(&present) == D3D_OK);
    device->GetDisplayMode(0, &mode);
    CHECK(mode.RefreshRate == 50);
    CHECK(sixtiethsFor(10) > 12 * 0.98);
}

TEST_CASE_FIXTURE(DesktopGame, "SetWindowPos gives one WM_SIZE, and the window keeps that size") {
    settle();
    messages.clear();
    SetWindowPos(handle, nullptr, 0, 0, 400, 300, SWP_NOMOVE);
    CHECK(eventually([&] { return engine().size() == Size{400, 300}; }));
    settle();
    RECT client{};
    GetClientRect(handle, &client);
    CHECK((client.right == 400 && client.bottom == 300));
    CHECK(count(WM_SIZE) == 1);
}

TEST_CASE_FIXTURE(DesktopGame,
                  "Reset with no size takes the one that the game has just asked for, out of fullscreen too") {
    present.Windowed = FALSE;
    REQUIRE(device->Reset(&present) == D3D_OK);
    settle();
    SetWindowPos(handle, nullptr, 0, 0, 360, 240, SWP_NOMOVE);
    present.Windowed = TRUE;
    present.BackBufferWidth = present.BackBufferHeight = 0;
    REQUIRE(device->Reset(&present) == D3D_OK);
    CHECK((present.BackBufferWidth == 360 && present.BackBufferHeight == 240));
}

TEST_CASE_FIXTURE(DesktopGame, "a game that hides the cursor and keeps putting it back gets every step, and no more") {
    takeScreen();
    ShowCursor(FALSE);
    SetCursorPos(200, 150);
    settle();
    int travelled = 0;
    const auto steer = [&] {
        POINT at{};
        GetCursorPos(&at);
        SetCursorPos(200, 150);
        travelled += at.x - 200;
    };
    for (int step = 1; step <= 6; ++step) {
        moveMouse(10);
        REQUIRE(eventually([&] { return steer(), travelled == 10 * step; }));
    }
    int frames = 0;
    eventually([&] { return steer(), ++frames == 10; });
    CHECK(travelled == 60);
    ShowCursor(TRUE);
    CHECK(engine().cursorMode() == CursorMode::Visible);
}

TEST_CASE_FIXTURE(DesktopGame, "DirectInput's exclusive mouse meets no edge") {
    takeScreen();
    IDirectInput8* input = nullptr;
    IDirectInputDevice8* mouse = nullptr;
    DirectInput8Create(nullptr, DIRECTINPUT_VERSION, IID_IDirectInput8, reinterpret_cast<void**>(&input), nullptr);
    input->CreateDevice(GUID_SysMouse, &mouse, nullptr);
    mouse->SetDataFormat(&c_dfDIMouse);
    mouse->SetCooperativeLevel(handle, DISCL_EXCLUSIVE | DISCL_FOREGROUND);
    mouse->Acquire();
    CHECK(engine().cursorMode() == CursorMode::Captured);
    settle();

    int travelled = 0;
    const int steps = isOnWayland() ? 4 : 12;  // Weston's own pointer stops at the edge of the X screen.
    for (int step = 1; step <= steps; ++step) {
        moveMouse(100);
        REQUIRE(eventually([&] {
            DIMOUSESTATE state{};
            mouse->GetDeviceState(sizeof state, &state);
            travelled += state.lX;
            return travelled == 100 * step;
        }));
    }
    mouse->Release();
    input->Release();
    CHECK(engine().cursorMode() == CursorMode::Visible);
}

TEST_CASE_FIXTURE(DesktopGame, "AltGr and Q type an at sign on a German keyboard" * doctest::skip(isOnWayland())) {
    outputOf("setxkbmap de");
    settle();
    xdotool("keydown 108 key 24 keyup 108");  // The right Alt and Q, by their places.
    CHECK(eventually([&] { return count(WM_CHAR) == 1; }));
    const auto typed =
        std::find_if(messages.begin(), messages.end(), [](const MSG& each) { return each.message == WM_CHAR; });
    CHECK((typed != messages.end() && typed->wParam == '@'));
    CHECK(count(WM_SYSCHAR) == 0);
    settle();
    outputOf("setxkbmap us");
}

TEST_CASE_FIXTURE(DesktopGame, "a message box is not covered by its fullscreen owner" * doctest::skip(isOnWayland())) {
    takeScreen();
    const std::string game = xdotool("getactivewindow | tr -d '\\n'");
    const auto isFullscreen = [&] {
        return outputOf("xprop -id " + game + " _NET_WM_STATE").find("FULLSCREEN") != std::string::npos;
    };
    bool steppedAside = false;
    std::thread user([&] {
        xdotool("search --sync --onlyvisible --name Question windowactivate --sync");
        steppedAside = waitUntil([&] { return !isFullscreen(); });
        xdotool("key n");
    });
    CHECK(MessageBox(handle, "Save?", "Question", MB_YESNOCANCEL) == IDNO);
    user.join();
    CHECK(steppedAside);
    CHECK(eventually(isFullscreen));
}

TEST_CASE_FIXTURE(DesktopGame, "in a smaller mode the mouse spans that mode, and the window gets its size back") {
    takeScreen();
    present.BackBufferWidth = 256;
    present.BackBufferHeight = 192;
    REQUIRE(device->Reset(&present) == D3D_OK);
    CHECK(GetSystemMetrics(SM_CXSCREEN) == 256);
    const auto cursorX = [] {
        POINT at{};
        return GetCursorPos(&at), at.x;
    };
    moveMouse(8);
    settle();
    const int expected = cursorX() + 40 * 256 / engine().size().width;
    moveMouse(40);
    CHECK(eventually([&] { return std::abs(cursorX() - expected) <= 1; }));

    MoveWindow(handle, 50, 60, 300, 200, TRUE);
    present.Windowed = TRUE;
    REQUIRE(device->Reset(&present) == D3D_OK);
    CHECK(eventually([&] {
        RECT client{};
        GetClientRect(handle, &client);
        return engine().size() == Size{300, 200} && client.right == 300;
    }));
}

TEST_CASE_FIXTURE(DesktopGame, "the desktop gets a window's icon" * doctest::skip(isOnWayland())) {
    static const std::string kFile = iconFile(IconKind::Icon, {{2, maskedPicture()}});
    sprite9AddResource("#14", "main", kFile.data(), kFile.size());
    HICON icon = LoadIcon(GetModuleHandle(nullptr), "MAIN");
    SendMessage(handle, WM_SETICON, ICON_BIG, reinterpret_cast<LPARAM>(icon));
    HCURSOR before = SetCursor(icon);
    settle();
    const std::string game = xdotool("getactivewindow | tr -d '\\n'");
    CHECK(outputOf("xprop -id " + game + " -notype 32x _NET_WM_ICON") ==
          "_NET_WM_ICON = 0x2, 0x2, 0xffff0000, 0xff0000, 0xff0000ff, 0xffff0000\n");
    SetCursor(before);
}

}  // namespace
}  // namespace sprite9::test
