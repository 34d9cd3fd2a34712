#include "platform/glfw_input.hpp"

#include <array>

namespace sprite9::platform::glfw {
namespace {

/// Keys that count up without gaps both in GLFW and in Key.
struct KeyRun {
    int first;
    int last;
    Key key;
};

constexpr std::array kKeyRuns{
    KeyRun{GLFW_KEY_A, GLFW_KEY_Z, Key::A},
    KeyRun{GLFW_KEY_0, GLFW_KEY_9, Key::Digit0},
    KeyRun{GLFW_KEY_F1, GLFW_KEY_F24, Key::F1},
    KeyRun{GLFW_KEY_KP_0, GLFW_KEY_KP_EQUAL, Key::Keypad0},
};

}  // namespace

Key toKey(int key) {
    for (const KeyRun& run : kKeyRuns) {
        if (key >= run.first && key <= run.last) return static_cast<Key>(static_cast<int>(run.key) + key - run.first);
    }
    switch (key) {
        case GLFW_KEY_SPACE: return Key::Space;
        case GLFW_KEY_ENTER: return Key::Enter;
        case GLFW_KEY_ESCAPE: return Key::Escape;
        case GLFW_KEY_TAB: return Key::Tab;
        case GLFW_KEY_BACKSPACE: return Key::Backspace;
        case GLFW_KEY_LEFT: return Key::Left;
        case GLFW_KEY_RIGHT: return Key::Right;
        case GLFW_KEY_UP: return Key::Up;
        case GLFW_KEY_DOWN: return Key::Down;
        case GLFW_KEY_INSERT: return Key::Insert;
        case GLFW_KEY_DELETE: return Key::Delete;
        case GLFW_KEY_HOME: return Key::Home;
        case GLFW_KEY_END: return Key::End;
        case GLFW_KEY_PAGE_UP: return Key::PageUp;
        case GLFW_KEY_PAGE_DOWN: return Key::PageDown;
        case GLFW_KEY_GRAVE_ACCENT: return Key::Grave;
        case GLFW_KEY_MINUS: return Key::Minus;
        case GLFW_KEY_EQUAL: return Key::Equal;
        case GLFW_KEY_LEFT_BRACKET: return Key::LeftBracket;
        case GLFW_KEY_RIGHT_BRACKET: return Key::RightBracket;
        case GLFW_KEY_BACKSLASH: return Key::Backslash;
        case GLFW_KEY_SEMICOLON: return Key::Semicolon;
        case GLFW_KEY_APOSTROPHE: return Key::Apostrophe;
        case GLFW_KEY_COMMA: return Key::Comma;
        case GLFW_KEY_PERIOD: return Key::Period;
        case GLFW_KEY_SLASH: return Key::Slash;
        case GLFW_KEY_WORLD_1: return Key::IsoBackslash;
        case GLFW_KEY_CAPS_LOCK: return Key::CapsLock;
        case GLFW_KEY_SCROLL_LOCK: return Key::ScrollLock;
        case GLFW_KEY_NUM_LOCK: return Key::NumLock;
        case GLFW_KEY_PRINT_SCREEN: return Key::PrintScreen;
        case GLFW_KEY_PAUSE: return Key::Pause;
        case GLFW_KEY_MENU: return Key::Menu;
        case GLFW_KEY_LEFT_SHIFT: return Key::LeftShift;
        case GLFW_KEY_RIGHT_SHIFT: return Key::RightShift;
        case GLFW_KEY_LEFT_CONTROL: return Key::LeftControl;
        case GLFW_KEY_RIGHT_CONTROL: return Key::RightControl;
        case GLFW_KEY_LEFT_ALT: return Key::LeftAlt;
        case GLFW_KEY_RIGHT_ALT: return Key::RightAlt;
        case GLFW_KEY_LEFT_SUPER: return Key::LeftSuper;
        case GLFW_KEY_RIGHT_SUPER: return Key::RightSuper;
        default: return Key::Unknown;
    }
}

ButtonAction toAction(int action) {
    if (action == GLFW_REPEAT) return ButtonAction::Repeat;
    return action == GLFW_PRESS ? ButtonAction::Press : ButtonAction::Release;
}

std::optional<MouseButton> toMouseButton(int button) {
    if (button < GLFW_MOUSE_BUTTON_1 || button > GLFW_MOUSE_BUTTON_5) return std::nullopt;
    return static_cast<MouseButton>(button);
}

GamepadReading toReading(int joystick, const GLFWgamepadstate& state) {
    // GamepadButton and GamepadAxis are in GLFW's order.
    GamepadReading reading{.id = joystick};
    for (std::size_t i = 0; i < reading.buttons.size(); ++i) reading.buttons[i] = state.buttons[i] == GLFW_PRESS;
    for (std::size_t i = 0; i < reading.axes.size(); ++i) {
        const bool isTrigger = i >= GLFW_GAMEPAD_AXIS_LEFT_TRIGGER;
        reading.axes[i] = isTrigger ? (state.axes[i] + 1) / 2 : state.axes[i];
    }
    return reading;
}

glm::vec2 pixelsPerUnit(Size size, Size pixelSize) {
    return glm::vec2(pixelSize.width, pixelSize.height) / glm::vec2(size.width, size.height);
}

}  // namespace sprite9::platform::glfw
