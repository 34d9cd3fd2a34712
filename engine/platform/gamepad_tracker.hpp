// The system only tells how gamepads are now. This turns that into events, and gives each pad its number.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <vector>

#include <sprite9/event.hpp>

namespace sprite9::platform {

struct GamepadReading {
    int id = 0;                      ///< The system's name for the pad.
    std::array<bool, 15> buttons{};  ///< By GamepadButton.
    std::array<float, 6> axes{};     ///< By GamepadAxis.
};

class GamepadTracker {
public:
    /// Takes a reading of every connected pad, and appends what has changed.
    void update(std::span<const GamepadReading> readings, std::vector<Event>& events);

private:
    std::array<std::optional<GamepadReading>, kMaxGamepads> pads_;
};

}  // namespace sprite9::platform
