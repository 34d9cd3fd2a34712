// MCI, for playing sound files. It is part of <mmsystem.h>.
#pragma once

#include "base.h"

typedef DWORD MCIERROR;
typedef UINT MCIDEVICEID;

#define MCIERR_INVALID_DEVICE_ID 257
#define MCIERR_UNRECOGNIZED_KEYWORD 259
#define MCIERR_UNRECOGNIZED_COMMAND 261
#define MCIERR_HARDWARE 262
#define MCIERR_INVALID_DEVICE_NAME 263
#define MCIERR_DEVICE_OPEN 265
#define MCIERR_CANNOT_LOAD_DRIVER 266
#define MCIERR_MISSING_COMMAND_STRING 267
#define MCIERR_PARAM_OVERFLOW 268
#define MCIERR_BAD_INTEGER 270
#define MCIERR_MISSING_PARAMETER 273
#define MCIERR_UNSUPPORTED_FUNCTION 274
#define MCIERR_FILE_NOT_FOUND 275
#define MCIERR_INTERNAL 277
#define MCIERR_CANNOT_USE_ALL 279
#define MCIERR_OUTOFRANGE 282
#define MCIERR_DUPLICATE_ALIAS 289
#define MCIERR_MISSING_DEVICE_NAME 292
#define MCIERR_BAD_TIME_FORMAT 293
#define MCIERR_NO_CLOSING_QUOTE 294
#define MCIERR_INVALID_FILE 296
#define MCIERR_NULL_PARAMETER_BLOCK 297
#define MCIERR_DEVICE_NOT_INSTALLED 306

#define MM_MCINOTIFY 0x3B9
#define MCI_NOTIFY_SUCCESSFUL 1
#define MCI_NOTIFY_SUPERSEDED 2
#define MCI_NOTIFY_ABORTED 4
#define MCI_NOTIFY_FAILURE 8

#define MCI_OPEN 0x803
#define MCI_CLOSE 0x804
#define MCI_PLAY 0x806
#define MCI_SEEK 0x807
#define MCI_STOP 0x808
#define MCI_PAUSE 0x809
#define MCI_SET 0x80D
#define MCI_STATUS 0x814
#define MCI_RESUME 0x855

#define MCI_ALL_DEVICE_ID ((MCIDEVICEID)-1)
#define MCI_DEVTYPE_CD_AUDIO 516
#define MCI_DEVTYPE_DIGITAL_VIDEO 520
#define MCI_DEVTYPE_WAVEFORM_AUDIO 522
#define MCI_DEVTYPE_SEQUENCER 523
#define MCI_MODE_NOT_READY 524
#define MCI_MODE_STOP 525
#define MCI_MODE_PLAY 526
#define MCI_MODE_SEEK 528
#define MCI_MODE_PAUSE 529
#define MCI_MODE_OPEN 530
#define MCI_FORMAT_MILLISECONDS 0
#define MCI_FORMAT_BYTES 8
#define MCI_FORMAT_SAMPLES 9
#define MCI_FORMAT_TMSF 10

#define MCI_NOTIFY 0x1
#define MCI_WAIT 0x2
#define MCI_FROM 0x4
#define MCI_TO 0x8
#define MCI_TRACK 0x10
#define MCI_OPEN_SHAREABLE 0x100
#define MCI_OPEN_ELEMENT 0x200
#define MCI_OPEN_ALIAS 0x400
#define MCI_OPEN_TYPE_ID 0x1000
#define MCI_OPEN_TYPE 0x2000
#define MCI_SEEK_TO_START 0x100
#define MCI_SEEK_TO_END 0x200
#define MCI_STATUS_ITEM 0x100
#define MCI_STATUS_START 0x200
#define MCI_SET_TIME_FORMAT 0x400
#define MCI_SET_AUDIO 0x800
#define MCI_SET_ON 0x2000
#define MCI_SET_OFF 0x4000
#define MCI_SET_AUDIO_ALL 0
#define MCI_SET_AUDIO_LEFT 1
#define MCI_SET_AUDIO_RIGHT 2

#define MCI_STATUS_LENGTH 1
#define MCI_STATUS_POSITION 2
#define MCI_STATUS_NUMBER_OF_TRACKS 3
#define MCI_STATUS_MODE 4
#define MCI_STATUS_MEDIA_PRESENT 5
#define MCI_STATUS_TIME_FORMAT 6
#define MCI_STATUS_READY 7
#define MCI_STATUS_CURRENT_TRACK 8

#pragma pack(push, 1)
typedef struct tagMCI_GENERIC_PARMS {
    DWORD_PTR dwCallback;
} MCI_GENERIC_PARMS, *LPMCI_GENERIC_PARMS;

template <class Char>
struct Sprite9MciOpen {
    DWORD_PTR dwCallback;
    MCIDEVICEID wDeviceID;
    const Char *lpstrDeviceType, *lpstrElementName, *lpstrAlias;
};
typedef Sprite9MciOpen<CHAR> MCI_OPEN_PARMSA;
typedef Sprite9MciOpen<WCHAR> MCI_OPEN_PARMSW;
typedef Sprite9MciOpen<TCHAR> MCI_OPEN_PARMS, *LPMCI_OPEN_PARMS;

typedef struct {
    DWORD_PTR dwCallback;
    MCIDEVICEID wDeviceID;
    const TCHAR *lpstrDeviceType, *lpstrElementName, *lpstrAlias;
    DWORD dwBufferSeconds;
} MCI_WAVE_OPEN_PARMS;

typedef struct tagMCI_PLAY_PARMS {
    DWORD_PTR dwCallback;
    DWORD dwFrom, dwTo;
} MCI_PLAY_PARMS, *LPMCI_PLAY_PARMS;

typedef struct tagMCI_SEEK_PARMS {
    DWORD_PTR dwCallback;
    DWORD dwTo;
} MCI_SEEK_PARMS, *LPMCI_SEEK_PARMS;

typedef struct tagMCI_STATUS_PARMS {
    DWORD_PTR dwCallback, dwReturn;
    DWORD dwItem, dwTrack;
} MCI_STATUS_PARMS, *LPMCI_STATUS_PARMS;

typedef struct tagMCI_SET_PARMS {
    DWORD_PTR dwCallback;
    DWORD dwTimeFormat, dwAudio;
} MCI_SET_PARMS, *LPMCI_SET_PARMS;
#pragma pack(pop)

MCIERROR mciSendString(Sprite9Text command, Sprite9TextBuffer reply, UINT size, HWND notified);
BOOL mciGetErrorString(MCIERROR error, Sprite9TextBuffer to, UINT size);
MCIDEVICEID mciGetDeviceID(Sprite9Text name);
MCIERROR mciSendCommandA(MCIDEVICEID device, UINT command, DWORD_PTR flags, DWORD_PTR parameters);
MCIERROR mciSendCommandW(MCIDEVICEID device, UINT command, DWORD_PTR flags, DWORD_PTR parameters);

/// A pointer that was cast to DWORD has lost half of its bits. It is reported, and taken as null.
template <class Integer>
std::enable_if_t<sizeof(Integer) < sizeof(DWORD_PTR), DWORD_PTR> sprite9CutPointer(Integer address) {
    return address != 0 ? sprite9Unsupported("mciSendCommand with a pointer cast to DWORD, and not to DWORD_PTR,") : 0;
}
template <class Integer, class = decltype(sprite9CutPointer(Integer()))>
MCIERROR mciSendCommandA(MCIDEVICEID device, UINT command, DWORD_PTR flags, Integer parameters) {
    return mciSendCommandA(device, command, flags, sprite9CutPointer(parameters));
}
template <class Integer, class = decltype(sprite9CutPointer(Integer()))>
MCIERROR mciSendCommandW(MCIDEVICEID device, UINT command, DWORD_PTR flags, Integer parameters) {
    return mciSendCommandW(device, command, flags, sprite9CutPointer(parameters));
}

#define mciSendCommand SPRITE9_AW(mciSendCommand)
#define mciSendStringA mciSendString
#define mciSendStringW mciSendString
#define mciGetErrorStringA mciGetErrorString
#define mciGetErrorStringW mciGetErrorString
#define mciGetDeviceIDA mciGetDeviceID
#define mciGetDeviceIDW mciGetDeviceID
