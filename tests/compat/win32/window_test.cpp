#include "test_window.hpp"

namespace sprite9::test {
namespace {

using Kinds = std::vector<UINT>;

TEST_CASE_FIXTURE(TestWindow, "a window is made, shown, painted once and closed") {
    CHECK(kinds() == Kinds{WM_NCCREATE, WM_CREATE, WM_SHOWWINDOW, WM_ACTIVATEAPP, WM_ACTIVATE, WM_SETFOCUS, WM_SIZE});
    CHECK(engine().title() == "Tëst");
    CHECK(FindWindow(L"TEST", nullptr) == handle);
    CHECK(happen() == Kinds{WM_PAINT});

    ignored = WM_CLOSE;
    CHECK(happen({CloseEvent{}}) == Kinds{WM_CLOSE});
    CHECK(happen().empty());
    ignored = WM_NULL;
    CHECK(happen({CloseEvent{}}) == Kinds{WM_CLOSE, WM_DESTROY, WM_NCDESTROY});
    CHECK(IsWindow(handle) == FALSE);
    CHECK(SetWindowText(handle, "gone") == FALSE);
    CHECK(GetLastError() == ERROR_INVALID_WINDOW_HANDLE);
}

TEST_CASE_FIXTURE(TestWindow, "posted messages come before WM_QUIT, and filters pick among them") {
    happen();
    PostQuitMessage(7);
    PostMessage(handle, WM_USER, 1, 0);
    PostMessage(handle, WM_APP, 2, 0);
    MSG message{};
    CHECK(PeekMessage(&message, nullptr, WM_APP, WM_APP, PM_NOREMOVE) == TRUE);
    CHECK(message.wParam == 2);
    CHECK((GetMessage(&message, nullptr, 0, 0) == TRUE && message.message == WM_USER));
    CHECK((GetMessage(&message, nullptr, 0, 0) == TRUE && message.message == WM_APP));
    CHECK((GetMessage(&message, nullptr, 0, 0) == FALSE && message.wParam == 7));

    SetTimer(handle, 5, 10, nullptr);
    GetMessage(&message, nullptr, 0, 0);
    CHECK((message.message == WM_TIMER && message.wParam == 5));
    CHECK(KillTimer(handle, 5) == TRUE);
}

TEST_CASE_FIXTURE(TestWindow, "keys give their messages, details and characters") {
    happen();
    CHECK(happen({keyDown(Key::E), TextEvent{"é"}, keyUp(Key::E)}) == Kinds{WM_KEYDOWN, WM_CHAR, WM_KEYUP});
    CHECK(messages[0].wParam == 'E');
    CHECK(messages[0].lParam == 0x00120001);
    CHECK(messages[1].wParam == 0xE9);
    CHECK(messages[2].lParam == 0xC0120001);

    CHECK(happen({keyDown(Key::KeypadEnter), keyUp(Key::KeypadEnter)}) == Kinds{WM_KEYDOWN, WM_CHAR, WM_KEYUP});
    CHECK(messages[0].lParam == 0x011C0001);
    CHECK(messages[1].wParam == '\r');

    CHECK(happen({keyDown(Key::LeftAlt), keyDown(Key::F4), keyUp(Key::F4), keyUp(Key::LeftAlt)}).back() ==
          WM_NCDESTROY);
    CHECK((messages[0].message == WM_SYSKEYDOWN && messages[0].wParam == VK_MENU));
}

TEST_CASE_FIXTURE(TestWindow, "Alt makes a shortcut, unless it made the key type something or Ctrl is down too") {
    happen();
    const auto withKeys = [&](Key modifier, const std::string& text) {
        std::vector<Event> events{keyDown(modifier), keyDown(Key::Q), keyUp(Key::Q), keyUp(modifier)};
        if (!text.empty()) events.insert(events.begin() + 2, TextEvent{text});
        const Kinds all = happen(events);
        return Kinds(all.begin() + 1, all.end() - 1);
    };
    CHECK(withKeys(Key::RightAlt, "@") == Kinds{WM_KEYDOWN, WM_CHAR, WM_KEYUP});
    CHECK(messages[2].wParam == '@');
    CHECK(withKeys(Key::LeftAlt, "œ") == Kinds{WM_KEYDOWN, WM_CHAR, WM_KEYUP});  // A Mac's Option key.
    CHECK(withKeys(Key::LeftAlt, "q") == Kinds{WM_SYSKEYDOWN, WM_SYSCHAR, WM_SYSKEYUP});
    CHECK(withKeys(Key::RightAlt, "") == Kinds{WM_SYSKEYDOWN, WM_SYSCHAR, WM_SYSKEYUP});
    CHECK(messages[2].wParam == 'q');
    happen({keyDown(Key::LeftControl)});
    CHECK(withKeys(Key::LeftAlt, "") == Kinds{WM_KEYDOWN, WM_KEYUP});
    happen({keyUp(Key::LeftControl)});
}

TEST_CASE_FIXTURE(TestWindow, "GetKeyState is the state as of the message that is being read") {
    happen();
    for (const KeyEvent& event : {keyDown(Key::LeftControl), keyDown(Key::S), keyUp(Key::S), keyUp(Key::LeftControl)}) {
        engine().post(event);
    }
    MSG message{};
    PeekMessage(&message, nullptr, 0, 0, PM_NOREMOVE);
    CHECK(GetKeyState(VK_CONTROL) >= 0);
    GetMessage(&message, nullptr, 0, 0);
    GetMessage(&message, nullptr, 0, 0);
    std::array<BYTE, 256> keys{};
    GetKeyboardState(keys.data());
    CHECK((message.wParam == 'S' && GetKeyState(VK_CONTROL) < 0 && keys[VK_LCONTROL] >= 0x80));
    TranslateMessage(&message);
    CHECK(happen() == Kinds{WM_CHAR, WM_KEYUP, WM_KEYUP});
    CHECK(messages[0].wParam == 0x13);
    CHECK(GetKeyState(VK_CONTROL) >= 0);
}

TEST_CASE_FIXTURE(TestWindow, "a hidden cursor stays within its clip, and one that was placed only once can leave") {
    const auto moveBy = [&](float x) {
        happen({MouseMoveEvent{{}, {x, 0}}});
        POINT at{};
        GetCursorPos(&at);
        return at.x;
    };
    ShowCursor(FALSE);
    SetCursorPos(100, 100);
    CHECK(engine().cursorMode() == CursorMode::Captured);
    const RECT clip{10, 20, 330, 220};
    ClipCursor(&clip);
    CHECK(moveBy(5000) == 329);
    CHECK(moveBy(-9) == 320);

    ClipCursor(nullptr);
    CHECK(moveBy(50) == 370);
    Sleep(310);
    moveBy(1);
    CHECK(engine().cursorMode() == CursorMode::Hidden);
    ShowCursor(TRUE);
}

TEST_CASE_FIXTURE(TestWindow, "the mouse gives messages in the client area and a position on the screen") {
    happen();
    const MouseButtonEvent down{MouseButton::Right, ButtonAction::Press};
    const MouseButtonEvent up{MouseButton::Right, ButtonAction::Release};
    CHECK(
        happen({MouseMoveEvent{{1, 1}, {}}, MouseMoveEvent{{-5, 40}, {}}, down, up, down, up, WheelEvent{{0, -1}}}) ==
        Kinds{WM_SETCURSOR, WM_MOUSEMOVE, WM_RBUTTONDOWN, WM_RBUTTONUP, WM_RBUTTONDBLCLK, WM_RBUTTONUP, WM_MOUSEWHEEL});
    CHECK((GET_X_LPARAM(messages[1].lParam) == -5 && GET_Y_LPARAM(messages[1].lParam) == 40));
    CHECK(messages[2].wParam == MK_RBUTTON);
    CHECK(GET_WHEEL_DELTA_WPARAM(messages[6].wParam) == -120);
    POINT cursor{};
    GetCursorPos(&cursor);
    CHECK((cursor.x == 5 && cursor.y == 60));
    ScreenToClient(handle, &cursor);
    CHECK((cursor.x == -5 && cursor.y == 40));

    CHECK(ShowCursor(FALSE) == -1);
    CHECK(engine().cursorMode() == CursorMode::Hidden);
    CHECK(ShowCursor(TRUE) == 0);
}

TEST_CASE_FIXTURE(TestWindow, "in fullscreen a game keeps its size, and the mouse is scaled to it") {
    MoveWindow(handle, 0, 0, 640, 480, TRUE);
    CHECK(engine().size() == Size{640, 480});
    engine().setFullscreen(true);
    engine().setSize({1280, 960});
    happen({MouseMoveEvent{{1000, 500}, {}}});
    RECT client{};
    GetClientRect(handle, &client);
    CHECK((client.right == 640 && client.bottom == 480));
    CHECK(messages[1].lParam == MAKELPARAM(500, 250));
}

TEST_CASE_FIXTURE(TestWindow, "a message box that nobody sees takes its default, but never Retry") {
    CHECK(MessageBox(handle, "a", nullptr, MB_OK) == IDOK);
    CHECK(MessageBox(nullptr, L"b", L"", MB_YESNO | MB_DEFBUTTON2) == IDNO);
    CHECK(MessageBox(nullptr, "c", "", MB_RETRYCANCEL) == IDCANCEL);
    CHECK(CreateWindow("no such class", "", 0, 0, 0, 1, 1, nullptr, nullptr, nullptr, nullptr) == nullptr);
}

TEST_CASE("rectangles leave out their right and bottom edges") {
    const RECT a{0, 0, 10, 10};
    const RECT b{5, -5, 15, 5};
    const RECT touching{10, 0, 20, 10};
    const RECT common{5, 0, 10, 5};
    RECT result{};
    CHECK((IntersectRect(&result, &a, &b) == TRUE && EqualRect(&result, &common) == TRUE));
    CHECK((IntersectRect(&result, &a, &touching) == FALSE && result.right == 0));
    CHECK((UnionRect(&result, &a, &b) == TRUE && result.top == -5 && result.right == 15));
    CHECK(PtInRect(&a, {10, 5}) == FALSE);
}

}  // namespace
}  // namespace sprite9::test
