// Virtual keys, and raw input.
#pragma once

#include "base.h"

#define VK_LBUTTON 0x01
#define VK_RBUTTON 0x02
#define VK_CANCEL 0x03
#define VK_MBUTTON 0x04
#define VK_XBUTTON1 0x05
#define VK_XBUTTON2 0x06
#define VK_BACK 0x08
#define VK_TAB 0x09
#define VK_CLEAR 0x0C
#define VK_RETURN 0x0D
#define VK_SHIFT 0x10
#define VK_CONTROL 0x11
#define VK_MENU 0x12
#define VK_PAUSE 0x13
#define VK_CAPITAL 0x14
#define VK_HANGUL 0x15
#define VK_KANJI 0x19
#define VK_ESCAPE 0x1B
#define VK_SPACE 0x20
#define VK_PRIOR 0x21
#define VK_NEXT 0x22
#define VK_END 0x23
#define VK_HOME 0x24
#define VK_LEFT 0x25
#define VK_UP 0x26
#define VK_RIGHT 0x27
#define VK_DOWN 0x28
#define VK_SELECT 0x29
#define VK_PRINT 0x2A
#define VK_EXECUTE 0x2B
#define VK_SNAPSHOT 0x2C
#define VK_INSERT 0x2D
#define VK_DELETE 0x2E
#define VK_HELP 0x2F
#define VK_LWIN 0x5B
#define VK_RWIN 0x5C
#define VK_APPS 0x5D
#define VK_NUMPAD0 0x60
#define VK_NUMPAD1 0x61
#define VK_NUMPAD2 0x62
#define VK_NUMPAD3 0x63
#define VK_NUMPAD4 0x64
#define VK_NUMPAD5 0x65
#define VK_NUMPAD6 0x66
#define VK_NUMPAD7 0x67
#define VK_NUMPAD8 0x68
#define VK_NUMPAD9 0x69
#define VK_MULTIPLY 0x6A
#define VK_ADD 0x6B
#define VK_SEPARATOR 0x6C
#define VK_SUBTRACT 0x6D
#define VK_DECIMAL 0x6E
#define VK_DIVIDE 0x6F
#define VK_F1 0x70
#define VK_F2 0x71
#define VK_F3 0x72
#define VK_F4 0x73
#define VK_F5 0x74
#define VK_F6 0x75
#define VK_F7 0x76
#define VK_F8 0x77
#define VK_F9 0x78
#define VK_F10 0x79
#define VK_F11 0x7A
#define VK_F12 0x7B
#define VK_F13 0x7C
#define VK_F14 0x7D
#define VK_F15 0x7E
#define VK_F16 0x7F
#define VK_F17 0x80
#define VK_F18 0x81
#define VK_F19 0x82
#define VK_F20 0x83
#define VK_F21 0x84
#define VK_F22 0x85
#define VK_F23 0x86
#define VK_F24 0x87
#define VK_NUMLOCK 0x90
#define VK_SCROLL 0x91
#define VK_LSHIFT 0xA0
#define VK_RSHIFT 0xA1
#define VK_LCONTROL 0xA2
#define VK_RCONTROL 0xA3
#define VK_LMENU 0xA4
#define VK_RMENU 0xA5
#define VK_BROWSER_BACK 0xA6
#define VK_BROWSER_FORWARD 0xA7
#define VK_OEM_1 0xBA
#define VK_OEM_PLUS 0xBB
#define VK_OEM_COMMA 0xBC
#define VK_OEM_MINUS 0xBD
#define VK_OEM_PERIOD 0xBE
#define VK_OEM_2 0xBF
#define VK_OEM_3 0xC0
#define VK_OEM_4 0xDB
#define VK_OEM_5 0xDC
#define VK_OEM_6 0xDD
#define VK_OEM_7 0xDE
#define VK_OEM_8 0xDF
#define VK_OEM_102 0xE2

SHORT GetAsyncKeyState(int key);
SHORT GetKeyState(int key);
BOOL GetKeyboardState(BYTE* keys);

#define MAPVK_VK_TO_VSC 0
#define MAPVK_VSC_TO_VK 1
#define MAPVK_VK_TO_CHAR 2
#define MAPVK_VSC_TO_VK_EX 3

// Virtual keys are those of a US keyboard.
DECLARE_HANDLE(HKL);
inline HKL GetKeyboardLayout(DWORD) { return (HKL)0x04090409; }
UINT MapVirtualKey(UINT code, UINT mapping);
inline UINT MapVirtualKeyEx(UINT code, UINT mapping, HKL) { return MapVirtualKey(code, mapping); }
#define MapVirtualKeyA MapVirtualKey
#define MapVirtualKeyW MapVirtualKey
#define MapVirtualKeyExA MapVirtualKeyEx
#define MapVirtualKeyExW MapVirtualKeyEx

#define RID_INPUT 0x10000003
#define RIM_TYPEMOUSE 0
#define RIM_TYPEKEYBOARD 1
#define MOUSE_MOVE_RELATIVE 0
#define MOUSE_MOVE_ABSOLUTE 1
#define RIDEV_REMOVE 0x01
#define RIDEV_NOLEGACY 0x30
#define RIDEV_INPUTSINK 0x100
#define RI_KEY_MAKE 0
#define RI_KEY_BREAK 1
#define RI_KEY_E0 2
#define RI_MOUSE_LEFT_BUTTON_DOWN 0x001
#define RI_MOUSE_LEFT_BUTTON_UP 0x002
#define RI_MOUSE_RIGHT_BUTTON_DOWN 0x004
#define RI_MOUSE_RIGHT_BUTTON_UP 0x008
#define RI_MOUSE_MIDDLE_BUTTON_DOWN 0x010
#define RI_MOUSE_MIDDLE_BUTTON_UP 0x020
#define RI_MOUSE_BUTTON_4_DOWN 0x040
#define RI_MOUSE_BUTTON_4_UP 0x080
#define RI_MOUSE_BUTTON_5_DOWN 0x100
#define RI_MOUSE_BUTTON_5_UP 0x200
#define RI_MOUSE_WHEEL 0x400

DECLARE_HANDLE(HRAWINPUT);

typedef struct tagRAWINPUTDEVICE {
    USHORT usUsagePage, usUsage;
    DWORD dwFlags;
    HWND hwndTarget;
} RAWINPUTDEVICE;

/// It has the 16 bytes that it has on Win32, since games read a RAWINPUT into a buffer of 40.
typedef struct tagRAWINPUTHEADER {
    DWORD dwType, dwSize, hDevice, wParam;
} RAWINPUTHEADER;

typedef struct tagRAWMOUSE {
    USHORT usFlags;
    union {
        ULONG ulButtons;
        __extension__ struct { USHORT usButtonFlags, usButtonData; };
    };
    ULONG ulRawButtons;
    LONG lLastX, lLastY;
    ULONG ulExtraInformation;
} RAWMOUSE;

typedef struct tagRAWKEYBOARD {
    USHORT MakeCode, Flags, Reserved, VKey;
    UINT Message;
    ULONG ExtraInformation;
} RAWKEYBOARD;

typedef struct tagRAWINPUT {
    RAWINPUTHEADER header;
    union {
        RAWMOUSE mouse;
        RAWKEYBOARD keyboard;
    } data;
} RAWINPUT, *PRAWINPUT, *LPRAWINPUT;

BOOL RegisterRawInputDevices(const RAWINPUTDEVICE* devices, UINT count, UINT size);
UINT GetRawInputData(HRAWINPUT input, UINT command, void* to, UINT* size, UINT headerSize);
