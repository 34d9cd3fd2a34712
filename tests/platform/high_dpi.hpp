// A window on Weston at scale 2.
#pragma once

#include <glm/geometric.hpp>

#include <sprite9/window.hpp>

#include "platform/context.hpp"
#include "support/scene.hpp"
#include "support/user.hpp"

namespace sprite9::test {

struct HighDpi {
    static constexpr Size kScreen{512, 384};

    /// A window learns its scale only once it has been shown.
    explicit HighDpi(std::optional<Units> units = std::nullopt) : window({.size = {160, 120}, .units = units}) {
        REQUIRE(eventually([&] { return pixels() == Size{320, 240}; }));
    }

    /// Without asking the window, which would take that as a choice of units.
    Size pixels() { return platform::contextOf(window)->windowSize().value(); }

    /// Shows frames until `condition` holds.
    template <class Condition>
    bool eventually(Condition condition) {
        return waitUntil([&] {
            window.poll();
            device.clear(background);
            device.present();
            return condition();
        });
    }

    /// Only in fullscreen is it known where the window is.
    void coverScreen() {
        window.setFullscreen(true);
        REQUIRE(eventually([&] { return window.size() == kScreen; }));
    }

    /// Waits for the mouse, moved to a pixel of the screen, to be at `expected`. Weston may be a pixel out.
    bool findsMouse(Point pixel, glm::vec2 expected) {
        int step = 0;
        const bool isFound = eventually([&] {
            if (isMouseNear(expected)) return true;
            // Weston tells a new window of the mouse only when that moves.
            const int x = pixel.x + (step++ % 8 < 2 ? 2 : 0);
            xdotool("mousemove " + std::to_string(x) + " " + std::to_string(pixel.y));
            return false;
        });
        const glm::vec2 position = window.input().mousePosition();
        if (!isFound) MESSAGE("the mouse is at ", position.x, ", ", position.y);
        return isFound;
    }

    bool isMouseNear(glm::vec2 expected) const {
        return glm::distance(window.input().mousePosition(), expected) < 0.75F;
    }

    Color background = kBlack;
    Window window;
    Device device{window};
    Sprite sprite{device};
};

}  // namespace sprite9::test
