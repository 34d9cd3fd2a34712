#include "desktop.hpp"
#include "platform/context.hpp"

using namespace sprite9;
using namespace sprite9::test;

namespace {

constexpr Size kScreen{1024, 768};

}  // namespace

TEST_CASE_FIXTURE(Desktop, "a window opens as it is described") {
    CHECK_FALSE(window.headless());
    CHECK(window.pixelSize() == Size{320, 200});
    CHECK(window.position() == Point{100, 120});
    CHECK(window.contentScale() > 0);
    CHECK(xdotool("getwindowname " + id) == "Desktop test\n");
    window.setTitle("Größe 日本");
    CHECK(eventually([&] { return xdotool("getwindowname " + id) == "Größe 日本\n"; }));
}

TEST_CASE_FIXTURE(Desktop, "the user and the program can resize a window") {
    xdotool("windowsize " + id + " 400 250");
    CHECK(eventually([&] { return window.pixelSize() == Size{400, 250}; }));
    CHECK(std::any_of(window.events().begin(), window.events().end(), [](const Event& event) {
        const auto* resize = std::get_if<ResizeEvent>(&event);
        return resize != nullptr && resize->pixelSize == Size{400, 250};
    }));
    CHECK(platform::contextOf(window)->windowSize() == Size{400, 250});

    window.setSize({200, 100});
    window.setPosition({300, 310});
    CHECK(eventually([&] { return window.size() == Size{200, 100} && window.position() == Point{300, 310}; }));
}

TEST_CASE_FIXTURE(Desktop, "fullscreen covers the screen, and leaving it restores the window") {
    window.setFullscreen(true);
    CHECK(eventually([&] { return window.pixelSize() == kScreen && window.position() == Point{0, 0}; }));
    CHECK(property("_NET_WM_STATE").find("FULLSCREEN") != std::string::npos);
    window.setFullscreen(false);
    CHECK(eventually([&] { return window.pixelSize() == Size{320, 200} && window.position() == Point{100, 120}; }));
}

TEST_CASE_FIXTURE(Desktop, "a window can start in fullscreen, and has its own size outside it") {
    window = Window({.size = {300, 150}, .fullscreen = true});
    CHECK(eventually([&] { return window.pixelSize() == kScreen; }));
    window.setFullscreen(false);
    CHECK(eventually([&] { return window.pixelSize() == Size{300, 150}; }));
}

TEST_CASE_FIXTURE(Desktop, "a window hides and shows, in fullscreen too") {
    for (const bool fullscreen : {false, true}) {
        CAPTURE(fullscreen);
        window.setFullscreen(fullscreen);
        window.setVisible(false);
        CHECK(eventually([&] { return !isShown(); }));
        window.setVisible(true);
        CHECK(eventually([&] { return isShown() && (window.pixelSize() == kScreen) == fullscreen; }));
    }
}

TEST_CASE_FIXTURE(Desktop, "a minimised window has no size to draw at") {
    xdotool("windowminimize " + id);
    CHECK(eventually([&] { return window.minimized(); }));
    CHECK(platform::contextOf(window)->windowSize() == Size{0, 0});
    CHECK(window.pixelSize() == Size{320, 200});
    window.requestFocus();
    CHECK(eventually([&] { return !window.minimized(); }));
}

TEST_CASE_FIXTURE(Desktop, "the user's request to close can be cancelled") {
    xdotool("key alt+F4");
    CHECK(eventually([&] { return !open; }));
    window.cancelClose();
    CHECK(window.poll());
    CHECK(isShown());
}

TEST_CASE_FIXTURE(Desktop, "a destroyed window leaves the screen even while its context lives") {
    const auto context = platform::contextOf(window);
    window = Window({.headless = true});
    CHECK(eventually([&] { return !isShown(); }));
}
