// Finding and making DirectInput's devices.
#include <string>

#include "compat/input/devices.hpp"
#include "compat/win32/base/text.hpp"
#include "compat/win32/events/pump.hpp"

namespace sprite9::win32 {
namespace {

struct AttachedDevice {
    GUID id;
    DWORD kind;  ///< A DI8DEVCLASS_ value.
    DWORD type;
    std::string name;
};

/// A gamepad's id is GUID_Joystick plus its number.
std::vector<AttachedDevice> attachedDevices() {
    pumpEvents();
    std::vector<AttachedDevice> devices{{GUID_SysMouse, DI8DEVCLASS_POINTER, DI8DEVTYPE_MOUSE, "Mouse"},
                                        {GUID_SysKeyboard, DI8DEVCLASS_KEYBOARD, DI8DEVTYPE_KEYBOARD, "Keyboard"}};
    GUID id = GUID_Joystick;
    for (std::size_t pad = 0; pad < kMaxGamepads; ++pad, ++id.Data1) {
        if (!inputState().gamepads.gamepad(pad).connected()) continue;
        devices.push_back({id, DI8DEVCLASS_GAMECTRL, DI8DEVTYPE_GAMEPAD, "Gamepad " + std::to_string(pad + 1)});
    }
    return devices;
}

template <class Char>
HRESULT listDevices(DWORD kind, BOOL (*callback)(const Sprite9DeviceInstance<Char>*, void*), void* context,
                    DWORD flags) {
    if (callback == nullptr) return DIERR_INVALIDPARAM;
    if ((flags & DIEDFL_FORCEFEEDBACK) != 0) return DI_OK;
    if (kind == DI8DEVTYPE_JOYSTICK) kind = DI8DEVCLASS_GAMECTRL;
    for (const AttachedDevice& device : attachedDevices()) {
        if (kind != DI8DEVCLASS_ALL && kind != device.kind && kind != device.type) continue;
        Sprite9DeviceInstance<Char> described{sizeof described, device.id, device.id, device.type, {}, {},
                                              GUID_NULL,        0,         0};
        store(described.tszInstanceName, MAX_PATH, device.name);
        store(described.tszProductName, MAX_PATH, device.name);
        if (callback(&described, context) == DIENUM_STOP) break;
    }
    return DI_OK;
}

class DirectInput final : public compat::ComObject<IDirectInput8> {
public:
    HRESULT CreateDevice(REFGUID id, IDirectInputDevice8** device, IUnknown* /*outer*/) override {
        if (device == nullptr) return E_POINTER;
        *device = nullptr;
        for (const AttachedDevice& attached : attachedDevices()) {
            if (attached.id != id) continue;
            if (attached.type == DI8DEVTYPE_MOUSE) *device = newMouse();
            if (attached.type == DI8DEVTYPE_KEYBOARD) *device = newKeyboard();
            if (attached.type == DI8DEVTYPE_GAMEPAD) *device = newJoystick(id.Data1 - GUID_Joystick.Data1);
        }
        return *device != nullptr ? DI_OK : DIERR_DEVICENOTREG;
    }

    HRESULT EnumDevices(DWORD kind, BOOL (*callback)(const DIDEVICEINSTANCEA*, void*), void* context,
                        DWORD flags) override {
        return listDevices(kind, callback, context, flags);
    }

    HRESULT EnumDevices(DWORD kind, BOOL (*callback)(const DIDEVICEINSTANCEW*, void*), void* context,
                        DWORD flags) override {
        return listDevices(kind, callback, context, flags);
    }
};

}  // namespace
}  // namespace sprite9::win32

HRESULT DirectInput8Create(HINSTANCE /*instance*/, DWORD /*version*/, REFIID id, void** input, IUnknown* /*outer*/) {
    const sprite9::compat::Reference<IDirectInput8> created(new sprite9::win32::DirectInput);
    return created->QueryInterface(id, input);
}
