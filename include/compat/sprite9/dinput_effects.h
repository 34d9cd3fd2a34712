// DirectInput's force feedback. No device has any, so a game never gets an effect.
#pragma once

#include "dinput_types.h"

#define DIEFF_OBJECTIDS 0x01
#define DIEFF_OBJECTOFFSETS 0x02
#define DIEFF_CARTESIAN 0x10
#define DIEFF_POLAR 0x20
#define DIEFF_SPHERICAL 0x40
#define DIEB_NOTRIGGER 0xFFFFFFFF
#define DIEP_DURATION 0x01
#define DIEP_SAMPLEPERIOD 0x02
#define DIEP_GAIN 0x04
#define DIEP_TRIGGERBUTTON 0x08
#define DIEP_AXES 0x20
#define DIEP_DIRECTION 0x40
#define DIEP_ENVELOPE 0x80
#define DIEP_TYPESPECIFICPARAMS 0x100
#define DIEP_ALLPARAMS 0x3FF
#define DIEP_START 0x20000000
#define DIEP_NORESTART 0x40000000
#define DIEP_NODOWNLOAD 0x80000000
#define DIES_SOLO 1
#define DIES_NODOWNLOAD 0x80000000
#define DIEGES_PLAYING 1
#define DIEFT_ALL 0
#define DIEFT_CONSTANTFORCE 1
#define DIEFT_RAMPFORCE 2
#define DIEFT_PERIODIC 3
#define DIEFT_CONDITION 4
#define DIEFT_GETTYPE(type) LOBYTE(type)
#define DISFFC_RESET 0x01
#define DISFFC_STOPALL 0x02
#define DISFFC_PAUSE 0x04
#define DISFFC_CONTINUE 0x08
#define DISFFC_SETACTUATORSON 0x10
#define DISFFC_SETACTUATORSOFF 0x20
#define DIDOI_FFACTUATOR 1
#define DIDFT_FFACTUATOR 0x1000000
#define DIPROPAUTOCENTER_OFF 0
#define DIPROPAUTOCENTER_ON 1

#define SPRITE9_EFFECT_GUID(name, number) \
    DEFINE_GUID(name, 0x13541C20 + number, 0x8E33, 0x11D0, 0x9A, 0xD0, 0x00, 0xA0, 0xC9, 0xA0, 0x6E, 0x35)
SPRITE9_EFFECT_GUID(GUID_ConstantForce, 0);
SPRITE9_EFFECT_GUID(GUID_RampForce, 1);
SPRITE9_EFFECT_GUID(GUID_Square, 2);
SPRITE9_EFFECT_GUID(GUID_Sine, 3);
SPRITE9_EFFECT_GUID(GUID_Triangle, 4);
SPRITE9_EFFECT_GUID(GUID_SawtoothUp, 5);
SPRITE9_EFFECT_GUID(GUID_SawtoothDown, 6);
SPRITE9_EFFECT_GUID(GUID_Spring, 7);
SPRITE9_EFFECT_GUID(GUID_Damper, 8);
SPRITE9_EFFECT_GUID(GUID_Inertia, 9);
SPRITE9_EFFECT_GUID(GUID_Friction, 10);
SPRITE9_EFFECT_GUID(GUID_CustomForce, 11);
DEFINE_GUID(DIPROP_FFGAIN, 7, 0, 0, 0);

typedef struct DICONSTANTFORCE {
    LONG lMagnitude;
} DICONSTANTFORCE, *LPDICONSTANTFORCE;

typedef struct DIRAMPFORCE {
    LONG lStart, lEnd;
} DIRAMPFORCE, *LPDIRAMPFORCE;

typedef struct DIPERIODIC {
    DWORD dwMagnitude;
    LONG lOffset;
    DWORD dwPhase, dwPeriod;
} DIPERIODIC, *LPDIPERIODIC;

typedef struct DICONDITION {
    LONG lOffset, lPositiveCoefficient, lNegativeCoefficient;
    DWORD dwPositiveSaturation, dwNegativeSaturation;
    LONG lDeadBand;
} DICONDITION, *LPDICONDITION;

typedef struct DIENVELOPE {
    DWORD dwSize, dwAttackLevel, dwAttackTime, dwFadeLevel, dwFadeTime;
} DIENVELOPE, *LPDIENVELOPE;

typedef struct DIEFFECT {
    DWORD dwSize, dwFlags, dwDuration, dwSamplePeriod, dwGain, dwTriggerButton, dwTriggerRepeatInterval, cAxes;
    DWORD* rgdwAxes;
    LONG* rglDirection;
    DIENVELOPE* lpEnvelope;
    DWORD cbTypeSpecificParams;
    void* lpvTypeSpecificParams;
    DWORD dwStartDelay;
} DIEFFECT, *LPDIEFFECT;
typedef const DIEFFECT* LPCDIEFFECT;

template <class Char>
struct Sprite9EffectInfo {
    DWORD dwSize;
    GUID guid;
    DWORD dwEffType, dwStaticParams, dwDynamicParams;
    Char tszName[MAX_PATH];
};
typedef Sprite9EffectInfo<CHAR> DIEFFECTINFOA;
typedef Sprite9EffectInfo<WCHAR> DIEFFECTINFOW;
typedef SPRITE9_AW(DIEFFECTINFO) DIEFFECTINFO, *LPDIEFFECTINFO;
typedef const DIEFFECTINFO* LPCDIEFFECTINFO;

SPRITE9_INTERFACE(IDirectInputEffect, 0xE7E1F7C0, 0x88D2, 0x11D0, 0x9A, 0xD0, 0x00, 0xA0, 0xC9, 0xA0, 0x6E, 0x35);
typedef struct IDirectInputEffect : IUnknown {
    virtual HRESULT GetParameters(DIEFFECT* effect, DWORD flags) = 0;
    virtual HRESULT SetParameters(const DIEFFECT* effect, DWORD flags) = 0;
    virtual HRESULT Start(DWORD iterations, DWORD flags) = 0;
    virtual HRESULT Stop() = 0;
    virtual HRESULT GetEffectStatus(DWORD* flags) = 0;
    virtual HRESULT Download() = 0;
    virtual HRESULT Unload() = 0;
} * LPDIRECTINPUTEFFECT;
