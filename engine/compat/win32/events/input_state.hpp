// All the input so far, which GetAsyncKeyState, DirectInput and XInput each read in their own way.
#pragma once

#include <array>
#include <cstdint>
#include <deque>

#include <dinput.h>

#include <sprite9/input.hpp>

#include "compat/win32/windows/queue.hpp"

namespace sprite9::win32 {

struct ButtonRecord {
    bool isDown = false;
    unsigned presses = 0;
    ULONGLONG pressedAt = 0;

    void set(bool down);
    /// Whether it is down, or was tapped just now and after `seenPresses`, which is then brought up to date. So a tap
    /// between two frames is not lost to a game that polls.
    bool poll(unsigned& seenPresses) const;
};

enum class InputSource { Keyboard, Mouse };

struct InputChange {
    InputSource source;
    DIDEVICEOBJECTDATA data;
};

struct InputState {
    void apply(const Event& event);
    KeyStates keyStates() const;

    std::array<ButtonRecord, 256> virtualKeys;
    std::array<ButtonRecord, 256> scanCodes;
    std::array<ButtonRecord, 8> mouseButtons;
    std::array<double, 3> mouseTravel{};  ///< x, y and the wheel.
    Input gamepads;
    DWORD gamepadChanges = 0;

    std::deque<InputChange> changes;  ///< The latest, oldest first.
    DWORD lastSequence = 0;
};

InputState& inputState();

}  // namespace sprite9::win32
