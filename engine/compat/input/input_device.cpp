#include <algorithm>
#include <utility>

#include "compat/input/devices.hpp"
#include "compat/win32/events/pump.hpp"
#include "compat/win32/windows/cursor.hpp"

namespace sprite9::win32 {

HRESULT InputDevice::GetCapabilities(DIDEVCAPS* caps) {
    if (caps == nullptr) return E_POINTER;
    const std::vector<DeviceObject> all = objects();
    const auto count = [&](DWORD kinds) {
        return static_cast<DWORD>(
            std::count_if(all.begin(), all.end(), [&](auto& object) { return (object.type & kinds) != 0; }));
    };
    *caps = {};
    caps->dwSize = sizeof *caps;
    caps->dwFlags = DIDC_ATTACHED;
    caps->dwDevType = deviceType();
    caps->dwAxes = count(DIDFT_AXIS);
    caps->dwButtons = count(DIDFT_BUTTON);
    caps->dwPOVs = count(DIDFT_POV);
    return DI_OK;
}

template <class Char>
HRESULT InputDevice::listObjects(BOOL (*callback)(const Sprite9DeviceObject<Char>*, void*), void* context,
                                 DWORD kinds) {
    if (callback == nullptr) return DIERR_INVALIDPARAM;
    for (const DeviceObject& object : objects()) {
        if (kinds != DIDFT_ALL && (object.type & kinds & 0xFF) == 0) continue;
        const Sprite9DeviceObject<Char> described{sizeof described, object.kind, object.offset, object.type, 0, {}};
        if (callback(&described, context) == DIENUM_STOP) break;
    }
    return DI_OK;
}

HRESULT InputDevice::EnumObjects(BOOL (*callback)(const DIDEVICEOBJECTINSTANCEA*, void*), void* context, DWORD kinds) {
    return listObjects(callback, context, kinds);
}

HRESULT InputDevice::EnumObjects(BOOL (*callback)(const DIDEVICEOBJECTINSTANCEW*, void*), void* context, DWORD kinds) {
    return listObjects(callback, context, kinds);
}

std::vector<InputDevice::AxisSettings*> InputDevice::axesNamed(const DIPROPHEADER& header) {
    std::vector<AxisSettings*> named;
    for (const DeviceObject& object : objects()) {
        const bool isNamed =
            header.dwHow == DIPH_DEVICE || header.dwObj == (header.dwHow == DIPH_BYID ? object.type : object.offset);
        if (isNamed && (object.type & DIDFT_AXIS) != 0) named.push_back(&axes_[object.offset / sizeof(LONG)]);
    }
    return named;
}

HRESULT InputDevice::GetProperty(REFGUID property, DIPROPHEADER* value) {
    if (value == nullptr) return DIERR_INVALIDPARAM;
    if (property == DIPROP_BUFFERSIZE) {
        reinterpret_cast<DIPROPDWORD*>(value)->dwData = bufferSize_;
        return DI_OK;
    }
    if (property != DIPROP_RANGE) return sprite9Unsupported("this property of GetProperty"), DIERR_UNSUPPORTED;
    const auto axes = axesNamed(*value);
    if (axes.empty()) return DIERR_OBJECTNOTFOUND;
    *reinterpret_cast<DIPROPRANGE*>(value) = {*value, axes[0]->least, axes[0]->most};
    return DI_OK;
}

HRESULT InputDevice::SetProperty(REFGUID property, const DIPROPHEADER* value) {
    if (value == nullptr) return DIERR_INVALIDPARAM;
    const DWORD number = reinterpret_cast<const DIPROPDWORD*>(value)->dwData;
    if (property == DIPROP_BUFFERSIZE || property == DIPROP_AXISMODE) {
        (property == DIPROP_BUFFERSIZE ? bufferSize_ : axisMode_) = number;
        return DI_OK;
    }
    if (property != DIPROP_RANGE && property != DIPROP_DEADZONE && property != DIPROP_SATURATION) {
        return sprite9Unsupported("this property of SetProperty"), DIERR_UNSUPPORTED;
    }
    if (property != DIPROP_RANGE && number > 10000) return DIERR_INVALIDPARAM;
    const auto axes = axesNamed(*value);
    for (AxisSettings* axis : axes) {
        if (property == DIPROP_RANGE) {
            axis->least = reinterpret_cast<const DIPROPRANGE*>(value)->lMin;
            axis->most = reinterpret_cast<const DIPROPRANGE*>(value)->lMax;
        } else {
            (property == DIPROP_DEADZONE ? axis->deadZone : axis->saturation) = number;
        }
    }
    return axes.empty() ? DIERR_OBJECTNOTFOUND : DI_OK;
}

HRESULT InputDevice::Acquire() {
    if (formatSize_ == 0) return DIERR_INVALIDPARAM;
    if (std::exchange(isAcquired_, true)) return S_FALSE;
    setOwnsMouse(isExclusive_);
    // What came before does not count.
    lastTaken_ = inputState().lastSequence;
    std::vector<BYTE> ignored(formatSize_);
    read(ignored);
    return DI_OK;
}

HRESULT InputDevice::Unacquire() {
    setOwnsMouse(false);
    return std::exchange(isAcquired_, false) ? DI_OK : DI_NOEFFECT;
}

HRESULT InputDevice::GetDeviceState(DWORD size, void* state) {
    if (!isAcquired_) return DIERR_NOTACQUIRED;
    if (state == nullptr || size != formatSize_) return DIERR_INVALIDPARAM;
    pumpEventsIfDue();
    memset(state, 0, size);
    read({static_cast<BYTE*>(state), size});
    return DI_OK;
}

HRESULT InputDevice::GetDeviceData(DWORD size, DIDEVICEOBJECTDATA* events, DWORD* count, DWORD flags) {
    if (count == nullptr || size != sizeof(DIDEVICEOBJECTDATA)) return DIERR_INVALIDPARAM;
    const DWORD room = std::exchange(*count, 0);
    if (deviceType() == DI8DEVTYPE_GAMEPAD) return sprite9Unsupported("a joystick's GetDeviceData"), DIERR_UNSUPPORTED;
    if (bufferSize_ == 0) return DIERR_NOTBUFFERED;
    if (!isAcquired_) return DIERR_NOTACQUIRED;
    pumpEventsIfDue();

    const InputSource source = deviceType() == DI8DEVTYPE_MOUSE ? InputSource::Mouse : InputSource::Keyboard;
    DWORD taken = lastTaken_;
    for (const InputChange& change : inputState().changes) {
        if (change.source != source || change.data.dwSequence <= lastTaken_ || *count == room) continue;
        if (events != nullptr) events[*count] = change.data;
        ++*count;
        taken = change.data.dwSequence;
    }
    if ((flags & DIGDD_PEEK) == 0) lastTaken_ = taken;
    return DI_OK;
}

HRESULT InputDevice::SetDataFormat(const DIDATAFORMAT* format) {
    if (format == nullptr || !acceptsFormat(format->dwDataSize)) return DIERR_INVALIDPARAM;
    if (isAcquired_) return DIERR_ACQUIRED;
    formatSize_ = format->dwDataSize;
    return DI_OK;
}

/// Only the mouse can be had exclusively, and only in the foreground: the user can still switch to another window.
HRESULT InputDevice::SetCooperativeLevel(HWND /*window*/, DWORD flags) {
    isExclusive_ = (flags & DISCL_EXCLUSIVE) != 0 && deviceType() == DI8DEVTYPE_MOUSE;
    setOwnsMouse(isAcquired_ && isExclusive_);
    return DI_OK;
}

void InputDevice::setOwnsMouse(bool owns) {
    if (std::exchange(ownsMouse_, owns) != owns) cursor().changeOwnerCount(owns ? 1 : -1);
}

HRESULT InputDevice::Poll() { return isAcquired_ ? DI_OK : DIERR_NOTACQUIRED; }

}  // namespace sprite9::win32
