#include <cmath>
#include <utility>

#include <xinput.h>

#include "compat/win32/events/input_state.hpp"
#include "compat/win32/events/pump.hpp"

using namespace sprite9::win32;

namespace {

using sprite9::GamepadAxis;
using sprite9::GamepadButton;

bool isXInputEnabled = true;

/// In the order of GamepadButton.
constexpr std::array<WORD, 15> kXInputButtons{XINPUT_GAMEPAD_A,
                                              XINPUT_GAMEPAD_B,
                                              XINPUT_GAMEPAD_X,
                                              XINPUT_GAMEPAD_Y,
                                              XINPUT_GAMEPAD_LEFT_SHOULDER,
                                              XINPUT_GAMEPAD_RIGHT_SHOULDER,
                                              XINPUT_GAMEPAD_BACK,
                                              XINPUT_GAMEPAD_START,
                                              0,
                                              XINPUT_GAMEPAD_LEFT_THUMB,
                                              XINPUT_GAMEPAD_RIGHT_THUMB,
                                              XINPUT_GAMEPAD_DPAD_UP,
                                              XINPUT_GAMEPAD_DPAD_RIGHT,
                                              XINPUT_GAMEPAD_DPAD_DOWN,
                                              XINPUT_GAMEPAD_DPAD_LEFT};

DWORD checkPad(DWORD user, const void* argument) {
    if (user >= XUSER_MAX_COUNT || argument == nullptr) return ERROR_BAD_ARGUMENTS;
    pumpEventsIfDue();
    return inputState().gamepads.gamepad(user).connected() ? ERROR_SUCCESS : ERROR_DEVICE_NOT_CONNECTED;
}

XINPUT_GAMEPAD toXInput(const sprite9::Gamepad& pad) {
    const auto trigger = [&](GamepadAxis axis) { return static_cast<BYTE>(std::lround(pad.axis(axis) * 255)); };
    const auto stick = [](float value) {
        return static_cast<SHORT>(std::lround(value * (value < 0 ? 32768.0F : 32767.0F)));
    };
    XINPUT_GAMEPAD state{0,
                         trigger(GamepadAxis::LeftTrigger),
                         trigger(GamepadAxis::RightTrigger),
                         stick(pad.axis(GamepadAxis::LeftX)),
                         stick(-pad.axis(GamepadAxis::LeftY)),
                         stick(pad.axis(GamepadAxis::RightX)),
                         stick(-pad.axis(GamepadAxis::RightY))};
    for (std::size_t i = 0; i < kXInputButtons.size(); ++i) {
        if (pad.held(static_cast<GamepadButton>(i))) state.wButtons |= kXInputButtons[i];
    }
    return state;
}

}  // namespace

DWORD XInputGetState(DWORD user, XINPUT_STATE* state) {
    const DWORD result = checkPad(user, state);
    if (result != ERROR_SUCCESS) return result;
    *state = {inputState().gamepadChanges,
              isXInputEnabled ? toXInput(inputState().gamepads.gamepad(user)) : XINPUT_GAMEPAD{}};
    return result;
}

DWORD XInputSetState(DWORD user, XINPUT_VIBRATION* vibration) {
    const DWORD result = checkPad(user, vibration);
    if (result != ERROR_SUCCESS || (vibration->wLeftMotorSpeed == 0 && vibration->wRightMotorSpeed == 0)) return result;
    return sprite9Unsupported("XInputSetState"), ERROR_NOT_SUPPORTED;
}

DWORD XInputGetCapabilities(DWORD user, DWORD /*flags*/, XINPUT_CAPABILITIES* capabilities) {
    const DWORD result = checkPad(user, capabilities);
    if (result == ERROR_SUCCESS)
        *capabilities = {
            XINPUT_DEVTYPE_GAMEPAD, XINPUT_DEVSUBTYPE_GAMEPAD, 0, {0xF3FF, 0xFF, 0xFF, -1, -1, -1, -1}, {}};
    return result;
}

void XInputEnable(BOOL enable) { isXInputEnabled = enable != FALSE; }
