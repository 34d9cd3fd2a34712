#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include <sprite9/button_states.hpp>

namespace sprite9 {

/// Gamepads are numbered from 0. Each takes the lowest free number and keeps it until it is unplugged.
inline constexpr std::size_t kMaxGamepads = 4;

/// Named as on an Xbox controller: A is the lower face button of every pad.
enum class GamepadButton : std::uint8_t {
    // clang-format off
    A, B, X, Y, LeftBumper, RightBumper, Back, Start, Guide, LeftStick, RightStick, Up, Right, Down, Left,
    // clang-format on
};

/// Sticks go from -1 (left, up) to 1 (right, down), with no dead zone. Triggers go from 0 to 1.
enum class GamepadAxis : std::uint8_t { LeftX, LeftY, RightX, RightY, LeftTrigger, RightTrigger };

/// One gamepad, as a part of Input. One that is not connected is at rest.
class Gamepad {
public:
    bool connected() const { return connected_; }

    bool pressed(GamepadButton button) const { return buttons_.pressed(button); }
    bool held(GamepadButton button) const { return buttons_.held(button); }
    bool released(GamepadButton button) const { return buttons_.released(button); }

    float axis(GamepadAxis which) const {
        const auto index = static_cast<std::size_t>(which);
        return index < axes_.size() ? axes_[index] : 0.0F;
    }

private:
    friend class Input;

    bool connected_ = false;
    detail::ButtonStates<GamepadButton> buttons_;
    std::array<float, 6> axes_{};
};

}  // namespace sprite9
