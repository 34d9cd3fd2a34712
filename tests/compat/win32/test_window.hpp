#pragma once

#include <functional>
#include <vector>

#include <windows.h>

#include <sprite9/window.hpp>

#include "compat/d3d9/windows.hpp"
#include "support/checks.hpp"

namespace sprite9::test {

enum class Screen { None, Real };

/// A window that records its messages.
struct TestWindow {
    explicit TestWindow(Screen screen = Screen::None) {
        setenv("SPRITE9_HEADLESS", screen == Screen::None ? "1" : "0", 1);
        WNDCLASSW kind{};
        kind.style = CS_DBLCLKS;
        kind.lpfnWndProc = procedure;
        kind.lpszClassName = L"Test";
        RegisterClass(&kind);
        handle = CreateWindow("test", L"Tëst", WS_VISIBLE, 10, 20, 320, 200, nullptr, nullptr, nullptr, this);
    }
    TestWindow(const TestWindow&) = delete;
    TestWindow& operator=(const TestWindow&) = delete;
    ~TestWindow() { DestroyWindow(handle); }

    static LRESULT procedure(HWND window, UINT message, WPARAM wParam, LPARAM lParam) {
        // NOLINTBEGIN(performance-no-int-to-ptr)
        if (message == WM_NCCREATE) {
            SetWindowLongPtr(window, GWLP_USERDATA,
                             reinterpret_cast<LONG_PTR>(reinterpret_cast<CREATESTRUCT*>(lParam)->lpCreateParams));
        }
        auto& self = *reinterpret_cast<TestWindow*>(GetWindowLongPtr(window, GWLP_USERDATA));
        // NOLINTEND(performance-no-int-to-ptr)
        self.messages.push_back({window, message, wParam, lParam, 0, {}});
        return message == self.ignored ? 0 : DefWindowProc(window, message, wParam, lParam);
    }

    Window& engine() const { return *d3d9::windowOf(handle); }

    /// Lets the events happen, runs the message loop dry, and returns the messages that the window got.
    std::vector<UINT> happen(const std::vector<Event>& events = {}) {
        messages.clear();
        for (const Event& event : events) engine().post(event);
        runLoop();
        return kinds();
    }

    static void runLoop() {
        for (MSG message; PeekMessage(&message, nullptr, 0, 0, PM_REMOVE) == TRUE;) {
            TranslateMessage(&message);
            DispatchMessage(&message);
        }
    }

    std::vector<UINT> kinds() const {
        std::vector<UINT> all;
        all.reserve(messages.size());
        for (const MSG& message : messages) all.push_back(message.message);
        return all;
    }

    HWND handle = nullptr;
    UINT ignored = WM_NULL;
    std::vector<MSG> messages;
};

inline KeyEvent keyDown(Key key) { return {key, ButtonAction::Press}; }
inline KeyEvent keyUp(Key key) { return {key, ButtonAction::Release}; }

}  // namespace sprite9::test
