#include "platform/glfw_input.hpp"

#include <set>

#include "support/checks.hpp"

using namespace sprite9;
namespace glfw = platform::glfw;

TEST_CASE("every Key comes from exactly one of GLFW's") {
    std::multiset<Key> keys;
    for (int code = GLFW_KEY_UNKNOWN; code <= GLFW_KEY_LAST; ++code) keys.insert(glfw::toKey(code));
    for (int key = static_cast<int>(Key::A); key <= static_cast<int>(Key::RightSuper); ++key) {
        CAPTURE(key);
        CHECK(keys.count(static_cast<Key>(key)) == 1);
    }
    CHECK(glfw::toKey(GLFW_KEY_UNKNOWN) == Key::Unknown);
    CHECK(glfw::toKey(GLFW_KEY_F12) == Key::F12);
    CHECK(glfw::toKey(GLFW_KEY_KP_DIVIDE) == Key::KeypadDivide);
    CHECK(glfw::toKey(GLFW_KEY_KP_ENTER) == Key::KeypadEnter);
}

TEST_CASE("a gamepad's triggers rest at 0 and its sticks keep their range") {
    GLFWgamepadstate state{};
    state.buttons[GLFW_GAMEPAD_BUTTON_DPAD_LEFT] = GLFW_PRESS;
    state.axes[GLFW_GAMEPAD_AXIS_RIGHT_Y] = -1;
    state.axes[GLFW_GAMEPAD_AXIS_LEFT_TRIGGER] = -1;
    state.axes[GLFW_GAMEPAD_AXIS_RIGHT_TRIGGER] = 1;
    const platform::GamepadReading reading = glfw::toReading(2, state);
    CHECK(reading.buttons[static_cast<std::size_t>(GamepadButton::Left)]);
    CHECK(reading.axes == std::array<float, 6>{0, 0, 0, -1, 0, 1});
}

TEST_CASE("on a high-DPI display a unit spans several pixels") {
    CHECK(glfw::pixelsPerUnit({640, 360}, {1280, 540}) == glm::vec2(2, 1.5F));
}
