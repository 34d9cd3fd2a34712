#include "compat/input/devices.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace sprite9::win32 {
namespace {

constexpr BYTE kButtonDown = 0x80;

std::vector<DeviceObject> describeObjects(DWORD axes, DWORD axisType, DWORD buttons, DWORD firstButton) {
    constexpr std::array kAxisKinds{GUID_XAxis, GUID_YAxis, GUID_ZAxis, GUID_RxAxis, GUID_RyAxis};
    std::vector<DeviceObject> objects;
    for (DWORD i = 0; i < axes; ++i) objects.push_back({kAxisKinds[i], i * 4, axisType | i << 8});
    for (DWORD i = 0; i < buttons; ++i) objects.push_back({GUID_Button, firstButton + i, DIDFT_PSHBUTTON | i << 8});
    return objects;
}

class KeyboardDevice final : public InputDevice {
    DWORD deviceType() const override { return DI8DEVTYPE_KEYBOARD; }
    std::vector<DeviceObject> objects() const override { return describeObjects(0, 0, 256, 0); }
    bool acceptsFormat(DWORD size) const override { return size == c_dfDIKeyboard.dwDataSize; }

    void read(std::span<BYTE> state) override {
        for (std::size_t i = 0; i < state.size(); ++i)
            state[i] = inputState().scanCodes[i].poll(seenPresses_[i]) ? kButtonDown : 0;
    }

    std::array<unsigned, 256> seenPresses_{};
};

class MouseDevice final : public InputDevice {
    DWORD deviceType() const override { return DI8DEVTYPE_MOUSE; }
    std::vector<DeviceObject> objects() const override { return describeObjects(3, DIDFT_RELAXIS, 5, DIMOFS_BUTTON0); }
    bool acceptsFormat(DWORD size) const override {
        return size == sizeof(DIMOUSESTATE) || size == sizeof(DIMOUSESTATE2);
    }

    LONG takeTravel(std::size_t axis) {
        const long long total = std::llround(inputState().mouseTravel[axis]);
        const long long before = std::exchange(seenTravel_[axis], total);
        return static_cast<LONG>(hasAbsoluteAxes() ? total : total - before);
    }

    void read(std::span<BYTE> state) override {
        DIMOUSESTATE2 mouse{takeTravel(0), takeTravel(1), takeTravel(2), {}};
        for (std::size_t i = 0; i < seenPresses_.size(); ++i)
            mouse.rgbButtons[i] = inputState().mouseButtons[i].poll(seenPresses_[i]) ? kButtonDown : 0;
        memcpy(state.data(), &mouse, state.size());
    }

    std::array<long long, 3> seenTravel_{};
    std::array<unsigned, 8> seenPresses_{};
};

/// Laid out as an Xbox controller is under DirectInput, where the triggers share the z axis.
class JoystickDevice final : public InputDevice {
public:
    explicit JoystickDevice(std::size_t gamepad) : gamepad_(gamepad) {}

private:
    static constexpr std::array kButtons{
        GamepadButton::A,          GamepadButton::B,           GamepadButton::X,    GamepadButton::Y,
        GamepadButton::LeftBumper, GamepadButton::RightBumper, GamepadButton::Back, GamepadButton::Start,
        GamepadButton::LeftStick,  GamepadButton::RightStick};

    DWORD deviceType() const override { return DI8DEVTYPE_GAMEPAD; }
    bool acceptsFormat(DWORD size) const override { return size == sizeof(DIJOYSTATE) || size == sizeof(DIJOYSTATE2); }

    std::vector<DeviceObject> objects() const override {
        std::vector<DeviceObject> all = describeObjects(5, DIDFT_ABSAXIS, kButtons.size(), DIJOFS_BUTTON0);
        all.push_back({GUID_POV, DIJOFS_POV(0), DIDFT_POV});
        return all;
    }

    LONG scaled(std::size_t axis, float value) const {
        const AxisSettings& settings = axisSettings(axis);
        const double live = std::max(1.0 * settings.saturation - settings.deadZone, 1.0);
        const double reach = std::clamp((std::abs(value) * 10000.0 - settings.deadZone) / live, 0.0, 1.0);
        return static_cast<LONG>(
            std::lround(std::lerp(1.0 * settings.least, 1.0 * settings.most, (std::copysign(reach, value) + 1) / 2)));
    }

    /// In hundredths of a degree, clockwise from up.
    static DWORD hatOf(const Gamepad& pad) {
        constexpr std::array<DWORD, 9> kAngles{31500, 0, 4500, 27000, MAXDWORD, 9000, 22500, 18000, 13500};
        const auto side = [&](GamepadButton less, GamepadButton more) {
            return 1 - (pad.held(less) ? 1 : 0) + (pad.held(more) ? 1 : 0);
        };
        return kAngles[3 * side(GamepadButton::Up, GamepadButton::Down) +
                       side(GamepadButton::Left, GamepadButton::Right)];
    }

    void read(std::span<BYTE> state) override {
        const Gamepad& pad = inputState().gamepads.gamepad(gamepad_);
        DIJOYSTATE joystick{scaled(0, pad.axis(GamepadAxis::LeftX)),
                            scaled(1, pad.axis(GamepadAxis::LeftY)),
                            scaled(2, pad.axis(GamepadAxis::LeftTrigger) - pad.axis(GamepadAxis::RightTrigger)),
                            scaled(3, pad.axis(GamepadAxis::RightX)),
                            scaled(4, pad.axis(GamepadAxis::RightY)),
                            0,
                            {},
                            {hatOf(pad), MAXDWORD, MAXDWORD, MAXDWORD},
                            {}};
        for (std::size_t i = 0; i < kButtons.size(); ++i)
            joystick.rgbButtons[i] = pad.held(kButtons[i]) ? kButtonDown : 0;
        memcpy(state.data(), &joystick, sizeof joystick);  // DIJOYSTATE2 begins the same.
    }

    std::size_t gamepad_;
};

}  // namespace

InputDevice* newKeyboard() { return new KeyboardDevice; }
InputDevice* newMouse() { return new MouseDevice; }
InputDevice* newJoystick(std::size_t gamepad) { return new JoystickDevice(gamepad); }

}  // namespace sprite9::win32
