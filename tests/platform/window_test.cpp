#include <sprite9/window.hpp>

#include <cmath>
#include <cstdlib>

#include "support/checks.hpp"

using namespace sprite9;

TEST_CASE("posted events arrive in order at the next poll, and last one frame") {
    Window window({.headless = true});
    window.post(KeyEvent{Key::Space, ButtonAction::Press});
    window.post(TextEvent{" "});
    CHECK_FALSE(window.input().held(Key::Space));

    CHECK(window.poll());
    REQUIRE(window.events().size() == 2);
    CHECK(std::get<KeyEvent>(window.events()[0]).key == Key::Space);
    CHECK(std::get<TextEvent>(window.events()[1]).text == " ");
    CHECK(window.input().pressed(Key::Space));

    CHECK(window.poll());
    CHECK(window.events().empty());
    CHECK(window.input().held(Key::Space));
    CHECK_FALSE(window.input().pressed(Key::Space));
}

TEST_CASE("a request to close stands until it is cancelled") {
    Window window({.headless = true});
    window.close();
    CHECK_FALSE(window.poll());
    CHECK(std::holds_alternative<CloseEvent>(window.events().back()));
    CHECK_FALSE(window.poll());
    window.cancelClose();
    CHECK(window.poll());

    window.close();
    window.cancelClose();
    CHECK(window.poll());
}

TEST_CASE("a headless window takes every setting") {
    Window window({.title = "One", .size = {64, 48}, .position = Point{5, 6}, .vsync = false, .headless = true});
    CHECK(window.pixelSize() == Size{64, 48});
    CHECK(window.position() == Point{5, 6});
    CHECK_FALSE(window.vsync());

    window.setTitle("Two");
    window.setFullscreen(true);
    window.setVisible(false);
    window.setCursorMode(CursorMode::Captured);
    window.setSize({30, 20});
    window.setMousePosition({3, 4});
    window.poll();
    CHECK(window.title() == "Two");
    CHECK(window.fullscreen());
    CHECK_FALSE(window.visible());
    CHECK(window.cursorMode() == CursorMode::Captured);
    CHECK(std::get<ResizeEvent>(window.events().front()).pixelSize == Size{30, 20});
    CHECK(window.input().mousePosition() == glm::vec2(3, 4));
    CHECK(window.input().mouseMotion() == glm::vec2(0));
}

TEST_CASE("SPRITE9_HEADLESS makes a window headless, and takes only 0 or 1") {
    setenv("SPRITE9_HEADLESS", "1", 1);
    CHECK(Window().headless());
    setenv("SPRITE9_HEADLESS", "maybe", 1);
    CHECK_ERROR(Window(), InvalidArgument, "SPRITE9_HEADLESS must be 0 or 1, not 'maybe'");
    unsetenv("SPRITE9_HEADLESS");
}

TEST_CASE("a window refuses bad arguments") {
    CHECK_ERROR(Window({.size = {0, 10}, .headless = true}), InvalidArgument, "0x10");
    Window window({.headless = true});
    CHECK_ERROR(window.setSize({10, 16385}), InvalidArgument, "from 1 to 16384");
    CHECK_ERROR(window.setMousePosition({NAN, 0}), InvalidArgument, "finite");
    CHECK_ERROR(window.post(GamepadButtonEvent{.gamepad = 9}), InvalidArgument, "no gamepad 9");
    CHECK(window.poll());

    const Window heir = std::move(window);
    CHECK(heir.size() == Size{1280, 720});
    CHECK_ERROR(window.poll(), InvalidCall, "moved from");  // NOLINT(bugprone-use-after-move)
}
