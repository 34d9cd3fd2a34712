// The wave formats beyond plain PCM, and the speakers of an extensible one.
#pragma once

#include "mmsystem.h"

#define WAVE_FORMAT_UNKNOWN 0
#define WAVE_FORMAT_IMA_ADPCM 0x11
#define WAVE_FORMAT_MPEGLAYER3 0x55
#define WAVE_FORMAT_WMAUDIO2 0x161
#define WAVE_FORMAT_WMAUDIO3 0x162

#define SPEAKER_FRONT_LEFT 0x1
#define SPEAKER_FRONT_RIGHT 0x2
#define SPEAKER_FRONT_CENTER 0x4
#define SPEAKER_LOW_FREQUENCY 0x8
#define SPEAKER_BACK_LEFT 0x10
#define SPEAKER_BACK_RIGHT 0x20
#define SPEAKER_FRONT_LEFT_OF_CENTER 0x40
#define SPEAKER_FRONT_RIGHT_OF_CENTER 0x80
#define SPEAKER_BACK_CENTER 0x100
#define SPEAKER_SIDE_LEFT 0x200
#define SPEAKER_SIDE_RIGHT 0x400

DEFINE_GUID(KSDATAFORMAT_SUBTYPE_PCM, 1, 0, 0x10, 0x80, 0, 0, 0xAA, 0, 0x38, 0x9B, 0x71);
DEFINE_GUID(KSDATAFORMAT_SUBTYPE_ADPCM, 2, 0, 0x10, 0x80, 0, 0, 0xAA, 0, 0x38, 0x9B, 0x71);
DEFINE_GUID(KSDATAFORMAT_SUBTYPE_IEEE_FLOAT, 3, 0, 0x10, 0x80, 0, 0, 0xAA, 0, 0x38, 0x9B, 0x71);

#pragma pack(push, 1)
typedef struct adpcmcoef_tag {
    short iCoef1, iCoef2;
} ADPCMCOEFSET;

typedef struct adpcmwaveformat_tag {
    WAVEFORMATEX wfx;
    WORD wSamplesPerBlock, wNumCoef;
    __extension__ ADPCMCOEFSET aCoef[0];
} ADPCMWAVEFORMAT;
#pragma pack(pop)
typedef WAVEFORMATEXTENSIBLE WAVEFORMATPCMEX, *PWAVEFORMATEXTENSIBLE;
