// The constants and structures of XAudio2: those of version 2.9, and those that only 2.7 has.
#pragma once

#include "../mmreg.h"

#define XAUDIO2_E_INVALID_CALL ((HRESULT)0x88960001)
#define XAUDIO2_E_XMA_DECODER_ERROR ((HRESULT)0x88960002)
#define XAUDIO2_E_XAPO_CREATION_FAILED ((HRESULT)0x88960003)
#define XAUDIO2_E_DEVICE_INVALIDATED ((HRESULT)0x88960004)

#define XAUDIO2_MAX_BUFFER_BYTES 0x80000000
#define XAUDIO2_MAX_QUEUED_BUFFERS 64
#define XAUDIO2_MAX_AUDIO_CHANNELS 64
#define XAUDIO2_MIN_SAMPLE_RATE 1000
#define XAUDIO2_MAX_SAMPLE_RATE 200000
#define XAUDIO2_MAX_VOLUME_LEVEL 16777216.0f
#define XAUDIO2_MIN_FREQ_RATIO (1 / 1024.0f)
#define XAUDIO2_MAX_FREQ_RATIO 1024.0f
#define XAUDIO2_DEFAULT_FREQ_RATIO 2.0f
#define XAUDIO2_MAX_FILTER_ONEOVERQ 1.5f
#define XAUDIO2_MAX_FILTER_FREQUENCY 1.0f
#define XAUDIO2_DEFAULT_FILTER_TYPE LowPassFilter
#define XAUDIO2_DEFAULT_FILTER_FREQUENCY XAUDIO2_MAX_FILTER_FREQUENCY
#define XAUDIO2_DEFAULT_FILTER_ONEOVERQ 1.0f
#define XAUDIO2_MAX_LOOP_COUNT 254
#define XAUDIO2_LOOP_INFINITE 255
#define XAUDIO2_NO_LOOP_REGION 0
#define XAUDIO2_COMMIT_NOW 0
#define XAUDIO2_COMMIT_ALL 0
#define XAUDIO2_INVALID_OPSET 0xFFFFFFFF
#define XAUDIO2_DEFAULT_CHANNELS 0
#define XAUDIO2_DEFAULT_SAMPLERATE 0
#define XAUDIO2_QUANTUM_NUMERATOR 1
#define XAUDIO2_QUANTUM_DENOMINATOR 100
#define XAUDIO2_QUANTUM_MS 10.0f

#define XAUDIO2_DEBUG_ENGINE 0x1
#define XAUDIO2_VOICE_NOPITCH 0x2
#define XAUDIO2_VOICE_NOSRC 0x4
#define XAUDIO2_VOICE_USEFILTER 0x8
#define XAUDIO2_VOICE_MUSIC 0x10
#define XAUDIO2_PLAY_TAILS 0x20
#define XAUDIO2_END_OF_STREAM 0x40
#define XAUDIO2_SEND_USEFILTER 0x80
#define XAUDIO2_VOICE_NOSAMPLESPLAYED 0x100

#define XAUDIO2_LOG_ERRORS 0x1
#define XAUDIO2_LOG_WARNINGS 0x2
#define XAUDIO2_LOG_INFO 0x4
#define XAUDIO2_LOG_DETAIL 0x8
#define XAUDIO2_LOG_API_CALLS 0x10
#define XAUDIO2_LOG_FUNC_CALLS 0x20
#define XAUDIO2_LOG_TIMING 0x40
#define XAUDIO2_LOG_LOCKS 0x80
#define XAUDIO2_LOG_MEMORY 0x100
#define XAUDIO2_LOG_STREAMING 0x1000

#define SPEAKER_MONO 0x4
#define SPEAKER_STEREO 0x3
#define SPEAKER_2POINT1 0xB
#define SPEAKER_SURROUND 0x107
#define SPEAKER_QUAD 0x33
#define SPEAKER_4POINT1 0x3B
#define SPEAKER_5POINT1 0x3F
#define SPEAKER_7POINT1 0xFF
#define SPEAKER_5POINT1_SURROUND 0x60F
#define SPEAKER_7POINT1_SURROUND 0x63F

typedef UINT32 XAUDIO2_PROCESSOR;
#define XAUDIO2_ANY_PROCESSOR 0xFFFFFFFF
#define XAUDIO2_DEFAULT_PROCESSOR 1
#define XAUDIO2_USE_DEFAULT_PROCESSOR 0

typedef enum XAUDIO2_DEVICE_ROLE : UINT32 {
    NotDefaultDevice = 0,
    DefaultConsoleDevice = 1,
    DefaultMultimediaDevice = 2,
    DefaultCommunicationsDevice = 4,
    DefaultGameDevice = 8,
    GlobalDefaultDevice = 15,
} XAUDIO2_DEVICE_ROLE;

typedef enum XAUDIO2_FILTER_TYPE : UINT32 {
    LowPassFilter,
    BandPassFilter,
    HighPassFilter,
    NotchFilter,
    LowPassOnePoleFilter,
    HighPassOnePoleFilter,
} XAUDIO2_FILTER_TYPE;

typedef enum AUDIO_STREAM_CATEGORY : UINT32 {
    AudioCategory_Other = 0,
    AudioCategory_SoundEffects = 5,
    AudioCategory_GameEffects = 6,
    AudioCategory_GameMedia = 7,
    AudioCategory_Media = 11,
} AUDIO_STREAM_CATEGORY;

struct IXAudio2Voice;

#pragma pack(push, 1)
typedef struct XAUDIO2_DEVICE_DETAILS {
    WCHAR DeviceID[256], DisplayName[256];
    XAUDIO2_DEVICE_ROLE Role;
    WAVEFORMATEXTENSIBLE OutputFormat;
} XAUDIO2_DEVICE_DETAILS;

typedef struct XAUDIO2_VOICE_DETAILS {
    UINT32 CreationFlags, ActiveFlags, InputChannels, InputSampleRate;
} XAUDIO2_VOICE_DETAILS;

typedef struct XAUDIO2_SEND_DESCRIPTOR {
    UINT32 Flags;
    IXAudio2Voice* pOutputVoice;
} XAUDIO2_SEND_DESCRIPTOR;

typedef struct XAUDIO2_VOICE_SENDS {
    UINT32 SendCount;
    XAUDIO2_SEND_DESCRIPTOR* pSends;
} XAUDIO2_VOICE_SENDS;

typedef struct XAUDIO2_EFFECT_DESCRIPTOR {
    IUnknown* pEffect;
    BOOL InitialState;
    UINT32 OutputChannels;
} XAUDIO2_EFFECT_DESCRIPTOR;

typedef struct XAUDIO2_EFFECT_CHAIN {
    UINT32 EffectCount;
    XAUDIO2_EFFECT_DESCRIPTOR* pEffectDescriptors;
} XAUDIO2_EFFECT_CHAIN;

typedef struct XAUDIO2_FILTER_PARAMETERS {
    XAUDIO2_FILTER_TYPE Type;
    float Frequency, OneOverQ;
} XAUDIO2_FILTER_PARAMETERS;

typedef struct XAUDIO2_BUFFER {
    UINT32 Flags, AudioBytes;
    const BYTE* pAudioData;
    UINT32 PlayBegin, PlayLength, LoopBegin, LoopLength, LoopCount;
    void* pContext;
} XAUDIO2_BUFFER;

typedef struct XAUDIO2_BUFFER_WMA {
    const UINT32* pDecodedPacketCumulativeBytes;
    UINT32 PacketCount;
} XAUDIO2_BUFFER_WMA;

typedef struct XAUDIO2_VOICE_STATE {
    void* pCurrentBufferContext;
    UINT32 BuffersQueued;
    UINT64 SamplesPlayed;
} XAUDIO2_VOICE_STATE;

typedef struct XAUDIO2_PERFORMANCE_DATA {
    UINT64 AudioCyclesSinceLastQuery, TotalCyclesSinceLastQuery;
    UINT32 MinimumCyclesPerQuantum, MaximumCyclesPerQuantum, MemoryUsageInBytes, CurrentLatencyInSamples;
    UINT32 GlitchesSinceEngineStarted, ActiveSourceVoiceCount, TotalSourceVoiceCount, ActiveSubmixVoiceCount;
    UINT32 ActiveResamplerCount, ActiveMatrixMixCount, ActiveXmaSourceVoices, ActiveXmaStreams;
} XAUDIO2_PERFORMANCE_DATA;

typedef struct XAUDIO2_DEBUG_CONFIGURATION {
    UINT32 TraceMask, BreakMask;
    BOOL LogThreadID, LogFileline, LogFunctionName, LogTiming;
} XAUDIO2_DEBUG_CONFIGURATION;
#pragma pack(pop)
