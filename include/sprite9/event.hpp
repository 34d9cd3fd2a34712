#pragma once

#include <cstddef>
#include <string>
#include <variant>

#include <glm/vec2.hpp>

#include <sprite9/button_states.hpp>
#include <sprite9/gamepad.hpp>
#include <sprite9/geometry.hpp>
#include <sprite9/key.hpp>
#include <sprite9/mouse_button.hpp>

namespace sprite9 {

struct KeyEvent {
    Key key = Key::Unknown;
    ButtonAction action = ButtonAction::Press;
};

/// What was typed, after the keyboard's layout, Shift and dead keys have had their say.
struct TextEvent {
    std::string text{};  ///< UTF-8.
};

struct MouseButtonEvent {
    MouseButton button = MouseButton::Left;
    ButtonAction action = ButtonAction::Press;
};

struct MouseMoveEvent {
    glm::vec2 position{};  ///< In the window's Units, from its top left.
    glm::vec2 motion{};    ///< How far the user moved it. Zero when the program did.
};

struct WheelEvent {
    glm::vec2 steps{};  ///< Positive y is away from the user, and positive x is to the left.
};

struct GamepadConnectionEvent {
    std::size_t gamepad = 0;
    bool connected = true;
};

struct GamepadButtonEvent {
    std::size_t gamepad = 0;
    GamepadButton button = GamepadButton::A;
    ButtonAction action = ButtonAction::Press;
};

struct GamepadAxisEvent {
    std::size_t gamepad = 0;
    GamepadAxis axis = GamepadAxis::LeftX;
    float value = 0;
};

struct ResizeEvent {
    Size pixelSize{};
};

struct FocusEvent {
    bool focused = true;
};

/// The user or the program has asked the window to close.
struct CloseEvent {};

/// Something that happened to a window. More kinds may be added, so give a visitor a catch-all.
using Event = std::variant<KeyEvent, TextEvent, MouseButtonEvent, MouseMoveEvent, WheelEvent, GamepadConnectionEvent,
                           GamepadButtonEvent, GamepadAxisEvent, ResizeEvent, FocusEvent, CloseEvent>;

}  // namespace sprite9
