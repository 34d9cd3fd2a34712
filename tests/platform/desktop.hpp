// A real window, and a user played by xdotool. For tests with the label x11.
#pragma once

#include <chrono>
#include <string>
#include <thread>
#include <vector>

#include <sprite9/window.hpp>

#include "support/checks.hpp"
#include "support/shell.hpp"

namespace sprite9::test {

inline std::string xdotool(const std::string& arguments) { return outputOf("xdotool " + arguments); }

/// A 320x200 window that has the focus.
struct Desktop {
    Desktop() {
        REQUIRE(eventually([&] { return window.focused(); }));
        xdotool("getactivewindow mousemove --window %1 1 1");
        REQUIRE(eventually([&] { return window.input().mousePosition() == glm::vec2(1, 1); }));
        heard = {};
    }

    /// Polls until `condition` holds. False when ten seconds pass first.
    template <class Condition>
    bool eventually(Condition condition) {
        const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(10);
        while (std::chrono::steady_clock::now() < deadline) {
            open = window.poll();
            for (const Event& event : window.events()) heard.apply(event);
            if (condition()) return true;
            std::this_thread::sleep_for(std::chrono::milliseconds(2));
        }
        return false;
    }

    Window window{{.title = "Desktop test", .size = {320, 200}, .position = Point{100, 120}}};
    Input heard;  ///< The whole test as one frame.
    bool open = true;
};

}  // namespace sprite9::test
