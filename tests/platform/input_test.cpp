#include <sprite9/input.hpp>

#include "support/checks.hpp"

using namespace sprite9;

namespace {

/// Pressed, held and released, as in "PH-".
template <class Source, class Button>
std::string stateOf(const Source& source, Button button) {
    return {source.pressed(button) ? 'P' : '-', source.held(button) ? 'H' : '-', source.released(button) ? 'R' : '-'};
}

}  // namespace

TEST_CASE("a key is pressed for one frame, held until it goes up, and released for one frame") {
    Input input;
    input.apply(KeyEvent{Key::A, ButtonAction::Press});
    CHECK(stateOf(input, Key::A) == "PH-");
    CHECK(stateOf(input, Key::B) == "---");
    input.beginFrame();
    input.apply(KeyEvent{Key::A, ButtonAction::Repeat});
    CHECK(stateOf(input, Key::A) == "-H-");
    input.beginFrame();
    input.apply(KeyEvent{Key::A, ButtonAction::Release});
    CHECK(stateOf(input, Key::A) == "--R");
    input.beginFrame();
    CHECK(stateOf(input, Key::A) == "---");
}

TEST_CASE("a tap within one frame is not lost") {
    Input input;
    input.apply(MouseButtonEvent{MouseButton::Right, ButtonAction::Press});
    input.apply(MouseButtonEvent{MouseButton::Right, ButtonAction::Release});
    CHECK(stateOf(input, MouseButton::Right) == "P-R");
}

TEST_CASE("a key that was never down is not released") {
    Input input;
    input.apply(KeyEvent{Key::Enter, ButtonAction::Release});
    CHECK(stateOf(input, Key::Enter) == "---");
}

TEST_CASE("text, motion and the wheel add up over a frame, and the position stays") {
    Input input;
    for (const char* text : {"é", "日本"}) {
        input.apply(TextEvent{text});
        input.apply(WheelEvent{{0, 1.5F}});
        input.apply(MouseMoveEvent{.position = {10, 20}, .motion = {1, -2}});
    }
    CHECK(input.text() == "é日本");
    CHECK(input.wheel() == glm::vec2(0, 3));
    CHECK(input.mouseMotion() == glm::vec2(2, -4));
    input.beginFrame();
    CHECK(input.text().empty());
    CHECK(input.wheel() == glm::vec2(0));
    CHECK(input.mouseMotion() == glm::vec2(0));
    CHECK(input.mousePosition() == glm::vec2(10, 20));
}

TEST_CASE("an unplugged gamepad lets go of everything") {
    Input input;
    input.apply(GamepadButtonEvent{1, GamepadButton::Start, ButtonAction::Press});
    input.apply(GamepadAxisEvent{1, GamepadAxis::LeftY, -0.5F});
    const Gamepad& pad = input.gamepad(1);
    CHECK(pad.connected());
    CHECK_FALSE(input.gamepad(0).connected());
    CHECK(stateOf(pad, GamepadButton::Start) == "PH-");
    input.beginFrame();
    CHECK(pad.axis(GamepadAxis::LeftY) == -0.5F);

    input.apply(GamepadConnectionEvent{.gamepad = 1, .connected = false});
    CHECK_FALSE(pad.connected());
    CHECK(stateOf(pad, GamepadButton::Start) == "--R");
    CHECK(pad.axis(GamepadAxis::LeftY) == 0);
    CHECK_ERROR(input.gamepad(4), InvalidArgument, "no gamepad 4");
}
