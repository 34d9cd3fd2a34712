// DirectInput's devices. One that is acquired stays so: without the focus, its keys are simply up.
#pragma once

#include <span>
#include <vector>

#include "compat/common/com_object.hpp"
#include "compat/win32/events/input_state.hpp"

namespace sprite9::win32 {

/// An axis, a button or a hat.
struct DeviceObject {
    GUID kind;
    DWORD offset;
    DWORD type;  ///< A DIDFT_ value, with the object's number above its low byte.
};

/// What the three kinds of device have in common.
class InputDevice : public compat::ComObject<IDirectInputDevice8> {
public:
    ~InputDevice() override { setOwnsMouse(false); }

    HRESULT GetCapabilities(DIDEVCAPS* caps) override;
    HRESULT EnumObjects(BOOL (*callback)(const DIDEVICEOBJECTINSTANCEA*, void*), void* context, DWORD kinds) override;
    HRESULT EnumObjects(BOOL (*callback)(const DIDEVICEOBJECTINSTANCEW*, void*), void* context, DWORD kinds) override;
    HRESULT GetProperty(REFGUID property, DIPROPHEADER* value) override;
    HRESULT SetProperty(REFGUID property, const DIPROPHEADER* value) override;
    HRESULT Acquire() override;
    HRESULT Unacquire() override;
    HRESULT GetDeviceState(DWORD size, void* state) override;
    HRESULT GetDeviceData(DWORD size, DIDEVICEOBJECTDATA* events, DWORD* count, DWORD flags) override;
    HRESULT SetDataFormat(const DIDATAFORMAT* format) override;
    HRESULT SetCooperativeLevel(HWND window, DWORD flags) override;
    HRESULT Poll() override;

protected:
    struct AxisSettings {
        LONG least = 0;
        LONG most = 0xFFFF;
        DWORD deadZone = 0;  ///< In ten-thousandths of the way from the middle.
        DWORD saturation = 10000;
    };

    virtual DWORD deviceType() const = 0;
    virtual std::vector<DeviceObject> objects() const = 0;
    virtual bool acceptsFormat(DWORD size) const = 0;
    /// `state` starts as zeros.
    virtual void read(std::span<BYTE> state) = 0;

    const AxisSettings& axisSettings(std::size_t axis) const { return axes_[axis]; }
    bool hasAbsoluteAxes() const { return axisMode_ == DIPROPAXISMODE_ABS; }

private:
    template <class Char>
    HRESULT listObjects(BOOL (*callback)(const Sprite9DeviceObject<Char>*, void*), void* context, DWORD kinds);
    /// The axes that a property's header names.
    std::vector<AxisSettings*> axesNamed(const DIPROPHEADER& header);
    void setOwnsMouse(bool owns);

    DWORD formatSize_ = 0;
    bool isExclusive_ = false;
    bool ownsMouse_ = false;
    bool isAcquired_ = false;
    DWORD bufferSize_ = 0;
    DWORD lastTaken_ = 0;  ///< The sequence number up to which changes have been handed out.
    DWORD axisMode_ = DIPROPAXISMODE_REL;
    std::array<AxisSettings, 6> axes_;
};

InputDevice* newKeyboard();
InputDevice* newMouse();
InputDevice* newJoystick(std::size_t gamepad);

}  // namespace sprite9::win32
