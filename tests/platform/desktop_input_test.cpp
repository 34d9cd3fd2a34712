#include "desktop.hpp"

using namespace sprite9;
using namespace sprite9::test;

TEST_CASE_FIXTURE(Desktop, "real keys go down and up") {
    xdotool("keydown Left");
    CHECK(eventually([&] { return window.input().pressed(Key::Left); }));
    CHECK(window.input().held(Key::Left));
    xdotool("keyup Left");
    CHECK(eventually([&] { return window.input().released(Key::Left); }));
    CHECK_FALSE(window.input().held(Key::Left));

    xdotool("key b 7 F5 KP_Enter grave Control_R Escape");
    CHECK(eventually([&] { return heard.released(Key::Escape); }));
    for (const Key key : {Key::B, Key::Digit7, Key::F5, Key::KeypadEnter, Key::Grave, Key::RightControl}) {
        CAPTURE(static_cast<int>(key));
        CHECK(heard.pressed(key));
        CHECK(heard.released(key));
    }
}

TEST_CASE_FIXTURE(Desktop, "typing gives UTF-8 text") {
    xdotool("key H i exclam plusminus Return");
    CHECK(eventually([&] { return heard.released(Key::Enter); }));
    CHECK(heard.text() == "Hi!±");
}

TEST_CASE_FIXTURE(Desktop, "the real mouse moves, clicks and scrolls") {
    xdotool("mousemove_relative 40 30 click 4 click 4 click 8 click 3");
    CHECK(eventually([&] { return heard.released(MouseButton::Right); }));
    CHECK(heard.mousePosition() == glm::vec2(41, 31));
    CHECK(heard.mouseMotion() == glm::vec2(40, 30));
    CHECK(heard.wheel() == glm::vec2(0, 2));
    CHECK(heard.pressed(MouseButton::Back));
    CHECK_FALSE(heard.pressed(MouseButton::Left));
}

TEST_CASE_FIXTURE(Desktop, "the program can place the mouse, which is not motion") {
    window.setMousePosition({50, 60});
    CHECK(eventually([&] { return window.input().mousePosition() == glm::vec2(50, 60); }));
    const Point corner = window.position();
    const std::string place = "x:" + std::to_string(corner.x + 50) + " y:" + std::to_string(corner.y + 60) + " ";
    CHECK(xdotool("getmouselocation").starts_with(place));
    CHECK(heard.mouseMotion() == glm::vec2(0));
}

TEST_CASE_FIXTURE(Desktop, "equal steps away from where the program puts the mouse are all heard") {
    for (int step = 1; step <= 4; ++step) {
        window.setMousePosition({50, 60});
        xdotool("mousemove_relative 7 0");
        REQUIRE(eventually([&] { return heard.mouseMotion().x == 7.0F * step; }));
    }
}

TEST_CASE_FIXTURE(Desktop, "a captured mouse moves further than the screen is wide") {
    window.setCursorMode(CursorMode::Captured);
    for (int step = 1; step <= 12; ++step) {
        window.poll();
        xdotool("mousemove_relative 100 0");
        REQUIRE(eventually([&] { return heard.mouseMotion().x == 100.0F * step; }));
    }
    window.setCursorMode(CursorMode::Visible);
    CHECK(eventually([&] { return window.input().mousePosition() == glm::vec2(1, 1); }));
}

TEST_CASE_FIXTURE(Desktop, "losing the focus releases the keys") {
    xdotool("keydown w");
    CHECK(eventually([&] { return heard.held(Key::W); }));
    const Window other({.size = {50, 50}});
    CHECK(eventually([&] { return !window.focused() && !heard.held(Key::W); }));
    xdotool("keyup w");
    window.requestFocus();
    CHECK(eventually([&] { return window.focused(); }));
}
