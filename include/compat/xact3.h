// XACT 3, which plays the cues of sound banks, on XAudio2. There is no 3D sound, reverb or auditioning.
#pragma once

#include "xaudio2.h"

typedef WORD XACTINDEX, XACTVARIABLEINDEX, XACTCATEGORY;
typedef BYTE XACTNOTIFICATIONTYPE, XACTLOOPCOUNT;
typedef FLOAT XACTVARIABLEVALUE, XACTVOLUME;
typedef LONG XACTTIME;
typedef SHORT XACTPITCH;

#define XACT_CONTENT_VERSION 46
#define XACT_ENGINE_LOOKAHEAD_DEFAULT 250
#define XACTINDEX_INVALID 0xFFFF
#define XACTVARIABLEINDEX_INVALID 0xFFFF
#define XACTCATEGORY_INVALID 0xFFFF
#define XACTLOOPCOUNT_INFINITE 0xFF
#define XACTVOLUME_MIN 0.0f
#define XACTVOLUME_MAX 16777216.0f
#define XACTPITCH_MIN (-1200)
#define XACTPITCH_MAX 1200

#define XACT_FLAG_API_AUDITION_MODE 0x1
#define XACT_FLAG_API_DEBUG_MODE 0x2
#define XACT_FLAG_MANAGEDATA 0x1
#define XACT_FLAG_GLOBAL_SETTINGS_MANAGEDATA XACT_FLAG_MANAGEDATA
#define XACT_FLAG_API_CREATE_MANAGEDATA XACT_FLAG_MANAGEDATA
#define XACT_FLAG_STOP_RELEASE 0x0
#define XACT_FLAG_STOP_IMMEDIATE 0x1
#define XACT_FLAG_ENGINE_STOP_IMMEDIATE XACT_FLAG_STOP_IMMEDIATE
#define XACT_FLAG_SOUNDBANK_STOP_IMMEDIATE XACT_FLAG_STOP_IMMEDIATE
#define XACT_FLAG_CUE_STOP_RELEASE XACT_FLAG_STOP_RELEASE
#define XACT_FLAG_CUE_STOP_IMMEDIATE XACT_FLAG_STOP_IMMEDIATE
#define XACT_FLAG_BACKGROUND_MUSIC 0x2
#define XACT_FLAG_UNITS_MS 0x4
#define XACT_FLAG_UNITS_SAMPLES 0x8
#define XACT_FLAG_NOTIFICATION_PERSIST 0x1

#define XACT_STATE_CREATED 0x1
#define XACT_STATE_PREPARING 0x2
#define XACT_STATE_PREPARED 0x4
#define XACT_STATE_PLAYING 0x8
#define XACT_STATE_STOPPING 0x10
#define XACT_STATE_STOPPED 0x20
#define XACT_STATE_PAUSED 0x40
#define XACT_STATE_INUSE 0x80
#define XACT_STATE_PREPAREFAILED 0x80000000
#define XACT_CUESTATE_CREATED XACT_STATE_CREATED
#define XACT_CUESTATE_PREPARING XACT_STATE_PREPARING
#define XACT_CUESTATE_PREPARED XACT_STATE_PREPARED
#define XACT_CUESTATE_PLAYING XACT_STATE_PLAYING
#define XACT_CUESTATE_STOPPING XACT_STATE_STOPPING
#define XACT_CUESTATE_STOPPED XACT_STATE_STOPPED
#define XACT_CUESTATE_PAUSED XACT_STATE_PAUSED
#define XACT_SOUNDBANKSTATE_INUSE XACT_STATE_INUSE
#define XACT_WAVEBANKSTATE_INUSE XACT_STATE_INUSE
#define XACT_WAVEBANKSTATE_PREPARED XACT_STATE_PREPARED
#define XACT_WAVEBANKSTATE_PREPAREFAILED XACT_STATE_PREPAREFAILED

#define XACTNOTIFICATIONTYPE_CUEPREPARED 1
#define XACTNOTIFICATIONTYPE_CUEPLAY 2
#define XACTNOTIFICATIONTYPE_CUESTOP 3
#define XACTNOTIFICATIONTYPE_CUEDESTROYED 4
#define XACTNOTIFICATIONTYPE_MARKER 5
#define XACTNOTIFICATIONTYPE_SOUNDBANKDESTROYED 6
#define XACTNOTIFICATIONTYPE_WAVEBANKDESTROYED 7
#define XACTNOTIFICATIONTYPE_WAVEBANKPREPARED 17

#define XACTENGINE_E_OUTOFMEMORY E_OUTOFMEMORY
#define XACTENGINE_E_INVALIDARG E_INVALIDARG
#define XACTENGINE_E_NOTIMPL E_NOTIMPL
#define XACTENGINE_E_FAIL E_FAIL
#define XACTENGINE_E_ALREADYINITIALIZED ((HRESULT)0x8AC70001)
#define XACTENGINE_E_NOTINITIALIZED ((HRESULT)0x8AC70002)
#define XACTENGINE_E_NONOTIFICATIONCALLBACK ((HRESULT)0x8AC70004)
#define XACTENGINE_E_INVALIDUSAGE ((HRESULT)0x8AC70006)
#define XACTENGINE_E_INVALIDDATA ((HRESULT)0x8AC70007)
#define XACTENGINE_E_INSTANCELIMITFAILTOPLAY ((HRESULT)0x8AC70008)
#define XACTENGINE_E_INVALIDVARIABLEINDEX ((HRESULT)0x8AC7000A)
#define XACTENGINE_E_INVALIDCATEGORY ((HRESULT)0x8AC7000B)
#define XACTENGINE_E_INVALIDCUEINDEX ((HRESULT)0x8AC7000C)
#define XACTENGINE_E_INVALIDWAVEINDEX ((HRESULT)0x8AC7000D)
#define XACTENGINE_E_READFILE ((HRESULT)0x8AC70010)
#define XACTENGINE_E_NOWAVEBANK ((HRESULT)0x8AC70013)

struct IXACT3SoundBank;
struct IXACT3WaveBank;
struct IXACT3Cue;
struct IXACT3Wave;

typedef struct XACT_NOTIFICATION_DESCRIPTION {
    XACTNOTIFICATIONTYPE type;
    BYTE flags;
    IXACT3SoundBank* pSoundBank;
    IXACT3WaveBank* pWaveBank;
    IXACT3Cue* pCue;
    IXACT3Wave* pWave;
    XACTINDEX cueIndex, waveIndex;
    void* pvContext;
} XACT_NOTIFICATION_DESCRIPTION;

typedef struct XACT_NOTIFICATION_CUE {
    XACTINDEX cueIndex;
    IXACT3SoundBank* pSoundBank;
    IXACT3Cue* pCue;
} XACT_NOTIFICATION_CUE;

typedef struct XACT_NOTIFICATION_SOUNDBANK {
    IXACT3SoundBank* pSoundBank;
} XACT_NOTIFICATION_SOUNDBANK;

typedef struct XACT_NOTIFICATION_WAVEBANK {
    IXACT3WaveBank* pWaveBank;
} XACT_NOTIFICATION_WAVEBANK;

typedef struct XACT_NOTIFICATION {
    XACTNOTIFICATIONTYPE type;
    LONG timeStamp;
    void* pvContext;
    union {
        XACT_NOTIFICATION_CUE cue;
        XACT_NOTIFICATION_SOUNDBANK soundBank;
        XACT_NOTIFICATION_WAVEBANK waveBank;
    };
} XACT_NOTIFICATION;
typedef void (*XACT_NOTIFICATION_CALLBACK)(const XACT_NOTIFICATION* notification);

typedef struct XACT_FILEIO_CALLBACKS {
    BOOL (*readFileCallback)(HANDLE, void*, DWORD, DWORD*, struct _OVERLAPPED*);
    BOOL (*getOverlappedResultCallback)(HANDLE, struct _OVERLAPPED*, DWORD*, BOOL);
} XACT_FILEIO_CALLBACKS;

typedef struct XACT_RUNTIME_PARAMETERS {
    DWORD lookAheadTime;
    void* pGlobalSettingsBuffer;
    DWORD globalSettingsBufferSize, globalSettingsFlags, globalSettingsAllocAttributes;
    XACT_FILEIO_CALLBACKS fileIOCallbacks;
    XACT_NOTIFICATION_CALLBACK fnNotificationCallback;
    PWSTR pRendererID;
    IXAudio2* pXAudio2;
    IXAudio2MasteringVoice* pMasteringVoice;
} XACT_RUNTIME_PARAMETERS;

typedef struct XACT_STREAMING_PARAMETERS {
    HANDLE file;
    DWORD offset, flags;
    WORD packetSize;
} XACT_STREAMING_PARAMETERS, XACT_WAVEBANK_STREAMING_PARAMETERS;

typedef struct XACT_RENDERER_DETAILS {
    WCHAR rendererID[255], displayName[255];
    BOOL defaultDevice;
} XACT_RENDERER_DETAILS;

typedef struct XACT_CUE_PROPERTIES {
    CHAR friendlyName[255];
    BOOL interactive;
    XACTINDEX iaVariableIndex, numVariations;
    BYTE maxInstances, currentInstances;
} XACT_CUE_PROPERTIES;

struct IXACT3Cue {
    virtual HRESULT Play() = 0;
    virtual HRESULT Stop(DWORD flags) = 0;
    virtual HRESULT GetState(DWORD* state) = 0;
    virtual HRESULT Destroy() = 0;
    virtual HRESULT SetMatrixCoefficients(UINT32 inputs, UINT32 outputs, float* levels) = 0;
    virtual XACTVARIABLEINDEX GetVariableIndex(PCSTR name) = 0;
    virtual HRESULT SetVariable(XACTVARIABLEINDEX variable, XACTVARIABLEVALUE value) = 0;
    virtual HRESULT GetVariable(XACTVARIABLEINDEX variable, XACTVARIABLEVALUE* value) = 0;
    virtual HRESULT Pause(BOOL isPaused) = 0;
};

struct IXACT3Wave {
    virtual HRESULT Destroy() = 0;
    virtual HRESULT Play() = 0;
    virtual HRESULT Stop(DWORD flags) = 0;
    virtual HRESULT Pause(BOOL isPaused) = 0;
    virtual HRESULT GetState(DWORD* state) = 0;
    virtual HRESULT SetPitch(XACTPITCH cents) = 0;
    virtual HRESULT SetVolume(XACTVOLUME volume) = 0;
    virtual HRESULT SetMatrixCoefficients(UINT32 inputs, UINT32 outputs, float* levels) = 0;
};

struct IXACT3SoundBank {
    virtual XACTINDEX GetCueIndex(PCSTR name) = 0;
    virtual HRESULT GetNumCues(XACTINDEX* count) = 0;
    virtual HRESULT GetCueProperties(XACTINDEX index, XACT_CUE_PROPERTIES* properties) = 0;
    virtual HRESULT Prepare(XACTINDEX index, DWORD flags, XACTTIME offset, IXACT3Cue** cue) = 0;
    /// Without `cue`, the cue is destroyed when it stops.
    virtual HRESULT Play(XACTINDEX index, DWORD flags, XACTTIME offset, IXACT3Cue** cue) = 0;
    virtual HRESULT Stop(XACTINDEX index, DWORD flags) = 0;
    virtual HRESULT Destroy() = 0;
    virtual HRESULT GetState(DWORD* state) = 0;
};

struct IXACT3WaveBank {
    virtual HRESULT Destroy() = 0;
    virtual HRESULT GetNumWaves(XACTINDEX* count) = 0;
    virtual XACTINDEX GetWaveIndex(PCSTR name) = 0;
    virtual HRESULT Prepare(XACTINDEX index, DWORD flags, DWORD offset, XACTLOOPCOUNT loops, IXACT3Wave** wave) = 0;
    virtual HRESULT Play(XACTINDEX index, DWORD flags, DWORD offset, XACTLOOPCOUNT loops, IXACT3Wave** wave) = 0;
    virtual HRESULT Stop(XACTINDEX index, DWORD flags) = 0;
    virtual HRESULT GetState(DWORD* state) = 0;
};

SPRITE9_INTERFACE(IXACT3Engine, 0xB1EE676A, 0xD9CD, 0x4D2A, 0x89, 0xA8, 0xFA, 0x53, 0xEB, 0x9E, 0x48, 0x0B);

struct IXACT3Engine : IUnknown {
    virtual HRESULT GetRendererCount(XACTINDEX* count) = 0;
    virtual HRESULT GetRendererDetails(XACTINDEX index, XACT_RENDERER_DETAILS* details) = 0;
    virtual HRESULT GetFinalMixFormat(WAVEFORMATEXTENSIBLE* format) = 0;
    virtual HRESULT Initialize(const XACT_RUNTIME_PARAMETERS* parameters) = 0;
    virtual HRESULT ShutDown() = 0;
    /// Delivers notifications. Cues play and end without it.
    virtual HRESULT DoWork() = 0;
    virtual HRESULT CreateSoundBank(const void* file, DWORD size, DWORD flags, DWORD attributes,
                                    IXACT3SoundBank** bank) = 0;
    virtual HRESULT CreateInMemoryWaveBank(const void* file, DWORD size, DWORD flags, DWORD attributes,
                                           IXACT3WaveBank** bank) = 0;
    virtual HRESULT CreateStreamingWaveBank(const XACT_STREAMING_PARAMETERS* parameters, IXACT3WaveBank** bank) = 0;
    virtual HRESULT RegisterNotification(const XACT_NOTIFICATION_DESCRIPTION* description) = 0;
    virtual HRESULT UnRegisterNotification(const XACT_NOTIFICATION_DESCRIPTION* description) = 0;
    virtual XACTCATEGORY GetCategory(PCSTR name) = 0;
    virtual HRESULT Stop(XACTCATEGORY category, DWORD flags) = 0;
    virtual HRESULT SetVolume(XACTCATEGORY category, XACTVOLUME volume) = 0;
    virtual HRESULT Pause(XACTCATEGORY category, BOOL isPaused) = 0;
    virtual XACTVARIABLEINDEX GetGlobalVariableIndex(PCSTR name) = 0;
    virtual HRESULT SetGlobalVariable(XACTVARIABLEINDEX variable, XACTVARIABLEVALUE value) = 0;
    virtual HRESULT GetGlobalVariable(XACTVARIABLEINDEX variable, XACTVARIABLEVALUE* value) = 0;
};

HRESULT XACT3CreateEngine(DWORD flags, IXACT3Engine** engine);
