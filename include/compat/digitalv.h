// What MCI's digital video devices add for sound: repeating, and the volume.
#pragma once

#include "mmsystem.h"

#define MCI_SETAUDIO 0x873
#define MCI_DGV_PLAY_REPEAT 0x10000
#define MCI_DGV_SETAUDIO_LEFT 0x200000
#define MCI_DGV_SETAUDIO_RIGHT 0x400000
#define MCI_DGV_SETAUDIO_ITEM 0x800000
#define MCI_DGV_SETAUDIO_VALUE 0x1000000
#define MCI_DGV_SETAUDIO_VOLUME 0x4002
#define MCI_DGV_STATUS_VOLUME 0x4019
#define MCI_DGV_STATUS_LEFT 0x80000
#define MCI_DGV_STATUS_RIGHT 0x100000

#pragma pack(push, 1)
template <class Char>
struct Sprite9MciSetAudio {
    DWORD_PTR dwCallback;
    DWORD dwItem, dwValue, dwOver;
    Char *lpstrAlgorithm, *lpstrQuality;
};
#pragma pack(pop)
typedef Sprite9MciSetAudio<CHAR> MCI_DGV_SETAUDIO_PARMSA;
typedef Sprite9MciSetAudio<WCHAR> MCI_DGV_SETAUDIO_PARMSW;
typedef Sprite9MciSetAudio<TCHAR> MCI_DGV_SETAUDIO_PARMS;
