#include <dinput.h>
#include <xinput.h>

#include "test_window.hpp"

namespace sprite9::test {
namespace {

struct InputFixture : TestWindow {
    InputFixture() {
        DirectInput8Create(nullptr, DIRECTINPUT_VERSION, IID_IDirectInput8, reinterpret_cast<void**>(&input), nullptr);
    }
    ~InputFixture() {
        if (device != nullptr) device->Release();
        input->Release();
    }

    void open(REFGUID id, const DIDATAFORMAT& format) {
        REQUIRE(input->CreateDevice(id, &device, nullptr) == DI_OK);
        const DIPROPDWORD buffer{{sizeof buffer, sizeof(DIPROPHEADER), 0, DIPH_DEVICE}, 16};
        REQUIRE(device->SetDataFormat(&format) == DI_OK);
        REQUIRE(device->SetProperty(DIPROP_BUFFERSIZE, &buffer.diph) == DI_OK);
        REQUIRE(device->Poll() == DIERR_NOTACQUIRED);
        REQUIRE(device->Acquire() == DI_OK);
    }

    template <class State>
    State state() {
        State result{};
        REQUIRE(device->GetDeviceState(sizeof result, &result) == DI_OK);
        return result;
    }

    IDirectInput8* input = nullptr;
    IDirectInputDevice8* device = nullptr;
};

TEST_CASE_FIXTURE(InputFixture, "the keyboard has a state and a buffer, and a tap is in both") {
    using Keys = std::array<BYTE, 256>;
    open(GUID_SysKeyboard, c_dfDIKeyboard);
    happen({keyDown(Key::Left), KeyEvent{Key::Left, ButtonAction::Repeat}, keyDown(Key::Z), keyUp(Key::Z)});
    Keys expected{};
    expected[0xCB] = expected[0x2C] = 0x80;
    CHECK(state<Keys>() == expected);
    expected[0x2C] = 0;
    CHECK(state<Keys>() == expected);

    std::array<DIDEVICEOBJECTDATA, 8> events{};
    DWORD count = 2;
    CHECK(device->GetDeviceData(sizeof events[0], events.data(), &count, 0) == DI_OK);
    CHECK((count == 2 && events[0].dwOfs == DIK_LEFT && events[1].dwOfs == DIK_Z && events[1].dwData == 0x80));
    count = 8;
    device->GetDeviceData(sizeof events[0], events.data(), &count, 0);
    CHECK((count == 1 && events[0].dwData == 0));
    CHECK(device->GetDeviceState(255, expected.data()) == DIERR_INVALIDPARAM);
    happen({keyUp(Key::Left)});
}

TEST_CASE_FIXTURE(TestWindow, "key state tells the sides apart and joins them") {
    happen({keyDown(Key::LeftShift), keyDown(Key::RightShift), keyUp(Key::LeftShift)});
    CHECK((GetKeyState(VK_SHIFT) < 0 && GetKeyState(VK_RSHIFT) < 0 && GetKeyState(VK_LSHIFT) >= 0));
    CHECK(static_cast<WORD>(GetAsyncKeyState(VK_RSHIFT)) == 0x8001);
    CHECK(static_cast<WORD>(GetAsyncKeyState(VK_RSHIFT)) == 0x8000);
    happen({keyUp(Key::RightShift)});
    CHECK(GetAsyncKeyState(VK_RSHIFT) == 0);
    CHECK(GetAsyncKeyState(-1) == 0);
}

TEST_CASE_FIXTURE(InputFixture, "the mouse moves by what is new, in DirectInput and in raw input") {
    open(GUID_SysMouse, c_dfDIMouse);
    RAWINPUTDEVICE raw{1, 2, 0, handle};
    RegisterRawInputDevices(&raw, 1, sizeof raw);
    happen({MouseMoveEvent{{}, {3, -4}}, MouseMoveEvent{{}, {2, 0}}, WheelEvent{{0, 1}}});
    const auto mouse = state<DIMOUSESTATE>();
    CHECK((mouse.lX == 5 && mouse.lY == -4 && mouse.lZ == 120));
    CHECK(state<DIMOUSESTATE>().lX == 0);

    REQUIRE(messages[0].message == WM_INPUT);
    RAWINPUT packet{};
    UINT size = 40;
    auto* const id = reinterpret_cast<HRAWINPUT>(messages[0].lParam);  // NOLINT(performance-no-int-to-ptr)
    CHECK(GetRawInputData(id, RID_INPUT, &packet, &size, sizeof(RAWINPUTHEADER)) == 40);
    CHECK((packet.header.dwType == RIM_TYPEMOUSE && packet.data.mouse.lLastY == -4));
    raw.dwFlags = RIDEV_REMOVE;
    RegisterRawInputDevices(&raw, 1, sizeof raw);
}

TEST_CASE_FIXTURE(InputFixture, "a gamepad is an XInput controller and a joystick") {
    XINPUT_STATE pad{};
    CHECK(XInputGetState(1, &pad) == ERROR_DEVICE_NOT_CONNECTED);
    happen({GamepadConnectionEvent{1, true}, GamepadButtonEvent{1, GamepadButton::B},
            GamepadButtonEvent{1, GamepadButton::Left}, GamepadAxisEvent{1, GamepadAxis::LeftY, -1},
            GamepadAxisEvent{1, GamepadAxis::LeftX, 0.125F}, GamepadAxisEvent{1, GamepadAxis::RightTrigger, 1}});
    CHECK(XInputGetState(1, &pad) == ERROR_SUCCESS);
    CHECK(pad.Gamepad.wButtons == 0x2004);
    CHECK((pad.Gamepad.sThumbLY == 32767 && pad.Gamepad.sThumbLX == 4096 && pad.Gamepad.bRightTrigger == 255));

    GUID found = GUID_NULL;
    const LPDIENUMDEVICESCALLBACK take = [](const DIDEVICEINSTANCE* each, void* id) {
        *static_cast<GUID*>(id) = each->guidInstance;
        return DIENUM_STOP;
    };
    input->EnumDevices(DI8DEVCLASS_GAMECTRL, take, &found, DIEDFL_ATTACHEDONLY);
    open(found, c_dfDIJoystick2);
    const DIPROPRANGE range{{sizeof range, sizeof(DIPROPHEADER), 0, DIPH_DEVICE}, -1000, 1000};
    device->SetProperty(DIPROP_RANGE, &range.diph);
    const auto stick = state<DIJOYSTATE2>();
    CHECK((stick.lX == 125 && stick.lY == -1000 && stick.rgdwPOV[0] == 27000 && stick.rgbButtons[1] == 0x80));
    const DIPROPDWORD deadZone{{sizeof deadZone, sizeof(DIPROPHEADER), DIJOFS_X, DIPH_BYOFFSET}, 2000};
    device->SetProperty(DIPROP_DEADZONE, &deadZone.diph);
    CHECK(state<DIJOYSTATE2>().lX == 0);
    happen({GamepadConnectionEvent{1, false}});
}

}  // namespace
}  // namespace sprite9::test
