// DirectInput 8: the keyboard, the mouse, and the engine's gamepads as joysticks. There is no force feedback.
#pragma once

#include "sprite9/dinput_effects.h"
#include "sprite9/dinput_keys.h"
#include "sprite9/dinput_types.h"

#ifndef DIRECTINPUT_VERSION
#define DIRECTINPUT_VERSION 0x0800
#endif

SPRITE9_INTERFACE(IDirectInput8, 0xBF798030, 0x483A, 0x4DA2, 0xAA, 0x99, 0x5D, 0x64, 0xED, 0x36, 0x97, 0x00);
SPRITE9_INTERFACE(IDirectInputDevice8, 0x54D41080, 0xDC15, 0x4833, 0xA4, 0x1B, 0x74, 0x8F, 0x73, 0xA3, 0x81, 0x79);

DEFINE_GUID(CLSID_DirectInput8, 0x25E609E4, 0xB259, 0x11CF, 0xBF, 0xC7, 0x44, 0x45, 0x53, 0x54, 0x00, 0x00);

struct IDirectInputDevice8 : IUnknown {
    virtual HRESULT GetCapabilities(DIDEVCAPS* caps) = 0;
    virtual HRESULT EnumObjects(BOOL (*callback)(const DIDEVICEOBJECTINSTANCEA*, void*), void* context,
                                DWORD kinds) = 0;
    virtual HRESULT EnumObjects(BOOL (*callback)(const DIDEVICEOBJECTINSTANCEW*, void*), void* context,
                                DWORD kinds) = 0;
    virtual HRESULT GetProperty(REFGUID property, DIPROPHEADER* value) = 0;
    virtual HRESULT SetProperty(REFGUID property, const DIPROPHEADER* value) = 0;
    virtual HRESULT Acquire() = 0;
    virtual HRESULT Unacquire() = 0;
    virtual HRESULT GetDeviceState(DWORD size, void* state) = 0;
    virtual HRESULT GetDeviceData(DWORD size, DIDEVICEOBJECTDATA* events, DWORD* count, DWORD flags) = 0;
    virtual HRESULT SetDataFormat(const DIDATAFORMAT* format) = 0;
    virtual HRESULT SetCooperativeLevel(HWND window, DWORD flags) = 0;
    virtual HRESULT Poll() = 0;

    HRESULT CreateEffect(REFGUID, const DIEFFECT*, IDirectInputEffect** effect, IUnknown*) {
        if (effect != nullptr) *effect = nullptr;
        return sprite9Unsupported("IDirectInputDevice8::CreateEffect"), DIERR_UNSUPPORTED;
    }
    HRESULT SendForceFeedbackCommand(DWORD) {
        return sprite9Unsupported("IDirectInputDevice8::SendForceFeedbackCommand"), DIERR_UNSUPPORTED;
    }
    /// There are none to list.
    template <class Char>
    HRESULT EnumEffects(BOOL (*)(const Sprite9EffectInfo<Char>*, void*), void*, DWORD) {
        return DI_OK;
    }
};
typedef IDirectInputDevice8 IDirectInputDevice8A, IDirectInputDevice8W, IDirectInputDevice;
typedef IDirectInputDevice8 *LPDIRECTINPUTDEVICE8, *LPDIRECTINPUTDEVICE8A, *LPDIRECTINPUTDEVICE8W;
typedef IDirectInputDevice8 *LPDIRECTINPUTDEVICE, *LPDIRECTINPUTDEVICEA;

struct IDirectInput8 : IUnknown {
    virtual HRESULT CreateDevice(REFGUID id, IDirectInputDevice8** device, IUnknown* outer) = 0;
    virtual HRESULT EnumDevices(DWORD kind, BOOL (*callback)(const DIDEVICEINSTANCEA*, void*), void* context,
                                DWORD flags) = 0;
    virtual HRESULT EnumDevices(DWORD kind, BOOL (*callback)(const DIDEVICEINSTANCEW*, void*), void* context,
                                DWORD flags) = 0;
    /// One from CoCreateInstance is ready as it is.
    HRESULT Initialize(HINSTANCE, DWORD) { return DI_OK; }
};
typedef IDirectInput8 IDirectInput8A, IDirectInput8W, IDirectInput;
typedef IDirectInput8 *LPDIRECTINPUT8, *LPDIRECTINPUT8A, *LPDIRECTINPUT8W, *LPDIRECTINPUT;
#define IID_IDirectInput8A IID_IDirectInput8
#define IID_IDirectInput8W IID_IDirectInput8

HRESULT DirectInput8Create(HINSTANCE instance, DWORD version, REFIID id, void** input, IUnknown* outer);
