// The multimedia timer, PlaySound, MCI, wave formats, and reading RIFF files.
#pragma once

#include "sprite9/base.h"
#include "sprite9/mci.h"

typedef UINT MMRESULT;
typedef DWORD FOURCC;
typedef char* HPSTR;
DECLARE_HANDLE(HMMIO);
DECLARE_HANDLE(HWAVEOUT);

#define MMSYSERR_NOERROR 0
#define MMSYSERR_ERROR 1
#define MMSYSERR_INVALHANDLE 5
#define MMSYSERR_NOTSUPPORTED 8
#define MMSYSERR_INVALPARAM 11
#define TIMERR_NOERROR 0
#define TIMERR_NOCANDO 97
#define MMIOERR_FILENOTFOUND 257
#define MMIOERR_CANNOTWRITE 262
#define MMIOERR_CHUNKNOTFOUND 265
#define MAXERRORLENGTH 256

// The clock is always finer than a millisecond.
inline DWORD timeGetTime() { return GetTickCount(); }
inline MMRESULT timeBeginPeriod(UINT period) { return period > 0 ? TIMERR_NOERROR : TIMERR_NOCANDO; }
inline MMRESULT timeEndPeriod(UINT period) { return timeBeginPeriod(period); }

#define TIME_ONESHOT 0
#define TIME_PERIODIC 1
#define TIME_CALLBACK_FUNCTION 0
#define TIME_CALLBACK_EVENT_SET 0x10
#define TIME_CALLBACK_EVENT_PULSE 0x20
#define TIME_KILL_SYNCHRONOUS 0x100

typedef struct timecaps_tag {
    UINT wPeriodMin, wPeriodMax;
} TIMECAPS, *LPTIMECAPS;
typedef void TIMECALLBACK(UINT id, UINT message, DWORD_PTR user, DWORD_PTR, DWORD_PTR);
typedef TIMECALLBACK* LPTIMECALLBACK;

MMRESULT timeGetDevCaps(TIMECAPS* caps, UINT size);
MMRESULT timeSetEvent(UINT delay, UINT resolution, LPTIMECALLBACK callback, DWORD_PTR user, UINT flags);
MMRESULT timeKillEvent(UINT id);

#define SND_SYNC 0
#define SND_ASYNC 0x01
#define SND_NODEFAULT 0x02
#define SND_MEMORY 0x04
#define SND_LOOP 0x08
#define SND_NOSTOP 0x10
#define SND_PURGE 0x40
#define SND_NOWAIT 0x2000
#define SND_ALIAS 0x10000
#define SND_FILENAME 0x20000
#define SND_RESOURCE 0x40004

BOOL PlaySound(Sprite9Text sound, HMODULE module, DWORD flags);
inline BOOL sndPlaySound(Sprite9Text sound, UINT flags) { return PlaySound(sound, nullptr, flags); }

inline UINT waveOutGetNumDevs() { return 1; }
/// Of all that the program plays: the left side in the low word, and the right in the high one.
MMRESULT waveOutSetVolume(HWAVEOUT device, DWORD volume);
MMRESULT waveOutGetVolume(HWAVEOUT device, DWORD* volume);

#define WAVE_FORMAT_PCM 1
#define WAVE_FORMAT_ADPCM 2
#define WAVE_FORMAT_IEEE_FLOAT 3
#define WAVE_FORMAT_EXTENSIBLE 0xFFFE

#pragma pack(push, 1)
typedef struct waveformat_tag {
    WORD wFormatTag, nChannels;
    DWORD nSamplesPerSec, nAvgBytesPerSec;
    WORD nBlockAlign;
} WAVEFORMAT, *LPWAVEFORMAT;

typedef struct pcmwaveformat_tag {
    WAVEFORMAT wf;
    WORD wBitsPerSample;
} PCMWAVEFORMAT, *LPPCMWAVEFORMAT;

typedef struct tWAVEFORMATEX {
    WORD wFormatTag, nChannels;
    DWORD nSamplesPerSec, nAvgBytesPerSec;
    WORD nBlockAlign, wBitsPerSample, cbSize;
} WAVEFORMATEX, *PWAVEFORMATEX, *LPWAVEFORMATEX;
typedef const WAVEFORMATEX* LPCWAVEFORMATEX;

typedef struct {
    WAVEFORMATEX Format;
    union {
        WORD wValidBitsPerSample, wSamplesPerBlock;
    } Samples;
    DWORD dwChannelMask;
    GUID SubFormat;
} WAVEFORMATEXTENSIBLE;
#pragma pack(pop)

#define mmioFOURCC MAKEFOURCC
#define FOURCC_RIFF mmioFOURCC('R', 'I', 'F', 'F')
#define FOURCC_LIST mmioFOURCC('L', 'I', 'S', 'T')
#define FOURCC_MEM mmioFOURCC('M', 'E', 'M', ' ')
#define MMIO_READ 0
#define MMIO_WRITE 1
#define MMIO_READWRITE 2
#define MMIO_FINDCHUNK 0x10
#define MMIO_FINDRIFF 0x20
#define MMIO_FINDLIST 0x40
#define MMIO_CREATERIFF 0x20
#define MMIO_CREATELIST 0x40
#define MMIO_DENYWRITE 0x20
#define MMIO_CREATE 0x1000
#define MMIO_ALLOCBUF 0x10000
#define MMIO_DIRTY 0x10000000

typedef struct _MMCKINFO {
    FOURCC ckid;
    DWORD cksize;
    FOURCC fccType;
    DWORD dwDataOffset, dwFlags;
} MMCKINFO, *LPMMCKINFO;

typedef struct _MMIOINFO {
    DWORD dwFlags;
    FOURCC fccIOProc;
    void* pIOProc;
    UINT wErrorRet;
    HANDLE htask;
    LONG cchBuffer;
    HPSTR pchBuffer, pchNext, pchEndRead, pchEndWrite;
    LONG lBufOffset, lDiskOffset;
    DWORD adwInfo[3], dwReserved1, dwReserved2;
    HMMIO hmmio;
} MMIOINFO, *LPMMIOINFO;

HMMIO mmioOpen(Sprite9Text path, MMIOINFO* info, DWORD flags);
MMRESULT mmioClose(HMMIO file, UINT flags);
LONG mmioRead(HMMIO file, HPSTR to, LONG size);
LONG mmioSeek(HMMIO file, LONG distance, int origin);
MMRESULT mmioDescend(HMMIO file, MMCKINFO* chunk, const MMCKINFO* parent, UINT flags);
MMRESULT mmioAscend(HMMIO file, MMCKINFO* chunk, UINT flags);
MMRESULT mmioGetInfo(HMMIO file, MMIOINFO* info, UINT flags);
MMRESULT mmioSetInfo(HMMIO file, const MMIOINFO* info, UINT flags);
MMRESULT mmioAdvance(HMMIO file, MMIOINFO* info, UINT flags);
FOURCC mmioStringToFOURCC(Sprite9Text text, UINT flags);
inline LONG mmioWrite(HMMIO, const char*, LONG) { return sprite9Unsupported("mmioWrite"), -1; }
inline MMRESULT mmioCreateChunk(HMMIO, MMCKINFO*, UINT) {
    return sprite9Unsupported("mmioCreateChunk"), MMIOERR_CANNOTWRITE;
}

#define PlaySoundA PlaySound
#define PlaySoundW PlaySound
#define sndPlaySoundA sndPlaySound
#define sndPlaySoundW sndPlaySound
#define mmioOpenA mmioOpen
#define mmioOpenW mmioOpen
#define mmioStringToFOURCCA mmioStringToFOURCC
#define mmioStringToFOURCCW mmioStringToFOURCC
