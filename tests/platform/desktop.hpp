// A real window, and a user played by xdotool. For tests on the desktop x11.
#pragma once

#include <string>
#include <vector>

#include <sprite9/window.hpp>

#include "support/checks.hpp"
#include "support/user.hpp"

namespace sprite9::test {

/// A 320x200 window that has the focus.
struct Desktop {
    Desktop() {
        // The window manager names the active window a moment after it has given it the focus.
        REQUIRE(eventually([&] {
            id = xdotool("getactivewindow 2>/dev/null | tr -d '\\n'");
            return window.focused() && !id.empty() &&
                   property("_NET_WM_NAME").find("Desktop test") != std::string::npos;
        }));
        xdotool("mousemove --window " + id + " 1 1");
        REQUIRE(eventually([&] { return window.input().mousePosition() == glm::vec2(1, 1); }));
        heard = {};
    }

    /// One of the window's X properties, as xprop prints it.
    std::string property(const std::string& name) const {
        return outputOf("xprop -id " + id + " " + name + " 2>/dev/null || true");
    }

    bool isShown() const { return property("WM_STATE").find("Normal") != std::string::npos; }

    /// Polls until `condition` holds. False when ten seconds pass first.
    template <class Condition>
    bool eventually(Condition condition) {
        return waitUntil([&] {
            open = window.poll();
            for (const Event& event : window.events()) heard.apply(event);
            return condition();
        });
    }

    Window window{{.title = "Desktop test", .size = {320, 200}, .position = Point{100, 120}}};
    std::string id;  ///< The X server's name for the window.
    Input heard;     ///< The whole test as one frame.
    bool open = true;
};

}  // namespace sprite9::test
