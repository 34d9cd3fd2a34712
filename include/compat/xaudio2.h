// XAudio2, on sprite9::audio. Code for version 2.7 and code for 2.8 or 2.9 both compile. There are no effects.
#pragma once

#include <math.h>

#include "sprite9/xaudio2_types.h"
#include "windows.h"

// Callback classes are often declared with these.
#ifndef THIS_
#define THIS_
#define THIS void
#endif

SPRITE9_INTERFACE(IXAudio2, 0x8BCF1F58, 0x9FE7, 0x4583, 0x8A, 0xC6, 0xE2, 0xAD, 0xC4, 0x65, 0xC8, 0xBB);
DEFINE_GUID(CLSID_XAudio2, 0x5A508685, 0xA254, 0x4FBA, 0x9B, 0x82, 0x9A, 0x24, 0xB0, 0x03, 0x06, 0xAF);
DEFINE_GUID(CLSID_XAudio2_Debug, 0xDB05EA35, 0x0329, 0x4D4B, 0xA5, 0x3A, 0x6D, 0xEA, 0xD0, 0x3D, 0x38, 0x52);

/// Callbacks run on the mixer's thread, and may make any call.
struct IXAudio2EngineCallback {
    virtual void OnProcessingPassStart() = 0;
    virtual void OnProcessingPassEnd() = 0;
    virtual void OnCriticalError(HRESULT error) = 0;
};

struct IXAudio2VoiceCallback {
    virtual void OnVoiceProcessingPassStart(UINT32 bytesRequired) = 0;
    virtual void OnVoiceProcessingPassEnd() = 0;
    virtual void OnStreamEnd() = 0;
    virtual void OnBufferStart(void* context) = 0;
    virtual void OnBufferEnd(void* context) = 0;
    virtual void OnLoopEnd(void* context) = 0;
    virtual void OnVoiceError(void* context, HRESULT error) = 0;
};

/// Here and below, `set` is an operation set, and 0 is XAUDIO2_COMMIT_NOW.
struct IXAudio2Voice {
    virtual void GetVoiceDetails(XAUDIO2_VOICE_DETAILS* details) = 0;
    virtual HRESULT SetOutputVoices(const XAUDIO2_VOICE_SENDS* sends) = 0;
    virtual HRESULT SetEffectChain(const XAUDIO2_EFFECT_CHAIN* chain) = 0;
    virtual HRESULT EnableEffect(UINT32 effect, UINT32 set = 0) = 0;
    virtual HRESULT DisableEffect(UINT32 effect, UINT32 set = 0) = 0;
    virtual void GetEffectState(UINT32 effect, BOOL* isEnabled) = 0;
    virtual HRESULT SetEffectParameters(UINT32 effect, const void* parameters, UINT32 size, UINT32 set = 0) = 0;
    virtual HRESULT GetEffectParameters(UINT32 effect, void* parameters, UINT32 size) = 0;
    virtual HRESULT SetFilterParameters(const XAUDIO2_FILTER_PARAMETERS* filter, UINT32 set = 0) = 0;
    virtual void GetFilterParameters(XAUDIO2_FILTER_PARAMETERS* filter) = 0;
    virtual HRESULT SetOutputFilterParameters(IXAudio2Voice* to, const XAUDIO2_FILTER_PARAMETERS* filter,
                                              UINT32 set = 0) = 0;
    virtual void GetOutputFilterParameters(IXAudio2Voice* to, XAUDIO2_FILTER_PARAMETERS* filter) = 0;
    virtual HRESULT SetVolume(float volume, UINT32 set = 0) = 0;
    virtual void GetVolume(float* volume) = 0;
    virtual HRESULT SetChannelVolumes(UINT32 channels, const float* volumes, UINT32 set = 0) = 0;
    virtual void GetChannelVolumes(UINT32 channels, float* volumes) = 0;
    virtual HRESULT SetOutputMatrix(IXAudio2Voice* to, UINT32 inputs, UINT32 outputs, const float* levels,
                                    UINT32 set = 0) = 0;
    virtual void GetOutputMatrix(IXAudio2Voice* to, UINT32 inputs, UINT32 outputs, float* levels) = 0;
    virtual void DestroyVoice() = 0;
};

struct IXAudio2SourceVoice : IXAudio2Voice {
    virtual HRESULT Start(UINT32 flags = 0, UINT32 set = 0) = 0;
    virtual HRESULT Stop(UINT32 flags = 0, UINT32 set = 0) = 0;
    virtual HRESULT SubmitSourceBuffer(const XAUDIO2_BUFFER* buffer, const XAUDIO2_BUFFER_WMA* wma = nullptr) = 0;
    virtual HRESULT FlushSourceBuffers() = 0;
    virtual HRESULT Discontinuity() = 0;
    virtual HRESULT ExitLoop(UINT32 set = 0) = 0;
    virtual void GetState(XAUDIO2_VOICE_STATE* state, UINT32 flags = 0) = 0;
    virtual HRESULT SetFrequencyRatio(float ratio, UINT32 set = 0) = 0;
    virtual void GetFrequencyRatio(float* ratio) = 0;
    virtual HRESULT SetSourceSampleRate(UINT32 rate) = 0;
};

struct IXAudio2SubmixVoice : IXAudio2Voice {};

struct IXAudio2MasteringVoice : IXAudio2Voice {
    virtual HRESULT GetChannelMask(DWORD* mask) = 0;
};

/// A device as version 2.7 names it, by its index, or as later versions do, by its id.
struct Sprite9AudioDevice {
    Sprite9AudioDevice(const WCHAR* name = nullptr) : id(name) {}
    Sprite9AudioDevice(decltype(nullptr)) {}
    template <class Integer, class = std::enable_if_t<std::is_integral<Integer>::value>>
    Sprite9AudioDevice(Integer number) : index(static_cast<UINT32>(number)) {}

    const WCHAR* id = nullptr;
    UINT32 index = 0;
};

struct IXAudio2 : IUnknown {
    // Only version 2.7 has these three.
    virtual HRESULT GetDeviceCount(UINT32* count) = 0;
    virtual HRESULT GetDeviceDetails(UINT32 index, XAUDIO2_DEVICE_DETAILS* details) = 0;
    virtual HRESULT Initialize(UINT32 flags = 0, XAUDIO2_PROCESSOR processor = XAUDIO2_DEFAULT_PROCESSOR) = 0;

    virtual HRESULT RegisterForCallbacks(IXAudio2EngineCallback* callback) = 0;
    virtual void UnregisterForCallbacks(IXAudio2EngineCallback* callback) = 0;
    virtual HRESULT CreateSourceVoice(IXAudio2SourceVoice** voice, const WAVEFORMATEX* format, UINT32 flags = 0,
                                      float greatestRatio = XAUDIO2_DEFAULT_FREQ_RATIO,
                                      IXAudio2VoiceCallback* callback = nullptr,
                                      const XAUDIO2_VOICE_SENDS* sends = nullptr,
                                      const XAUDIO2_EFFECT_CHAIN* effects = nullptr) = 0;
    virtual HRESULT CreateSubmixVoice(IXAudio2SubmixVoice** voice, UINT32 channels, UINT32 rate, UINT32 flags = 0,
                                      UINT32 stage = 0, const XAUDIO2_VOICE_SENDS* sends = nullptr,
                                      const XAUDIO2_EFFECT_CHAIN* effects = nullptr) = 0;
    virtual HRESULT CreateMasteringVoice(IXAudio2MasteringVoice** voice, UINT32 channels = XAUDIO2_DEFAULT_CHANNELS,
                                         UINT32 rate = XAUDIO2_DEFAULT_SAMPLERATE, UINT32 flags = 0,
                                         Sprite9AudioDevice device = {}, const XAUDIO2_EFFECT_CHAIN* effects = nullptr,
                                         AUDIO_STREAM_CATEGORY category = AudioCategory_GameEffects) = 0;
    virtual HRESULT StartEngine() = 0;
    virtual void StopEngine() = 0;
    virtual HRESULT CommitChanges(UINT32 set) = 0;
    virtual void GetPerformanceData(XAUDIO2_PERFORMANCE_DATA* data) = 0;
    virtual void SetDebugConfiguration(const XAUDIO2_DEBUG_CONFIGURATION* debug, void* reserved = nullptr) = 0;
};

HRESULT XAudio2Create(IXAudio2** engine, UINT32 flags = 0, XAUDIO2_PROCESSOR processor = XAUDIO2_DEFAULT_PROCESSOR);

#ifdef XAUDIO2_HELPER_FUNCTIONS
inline float XAudio2DecibelsToAmplitudeRatio(float decibels) { return powf(10, decibels / 20); }
inline float XAudio2AmplitudeRatioToDecibels(float ratio) { return ratio == 0 ? -__FLT_MAX__ : 20 * log10f(ratio); }
inline float XAudio2SemitonesToFrequencyRatio(float semitones) { return exp2f(semitones / 12); }
inline float XAudio2FrequencyRatioToSemitones(float ratio) { return 12 * log2f(ratio); }
inline float XAudio2CutoffFrequencyToRadians(float cutoff, UINT32 rate) {
    const float turns = cutoff / static_cast<float>(rate);
    return 6 * turns >= 1 ? XAUDIO2_MAX_FILTER_FREQUENCY : 2 * sinf(acosf(-1) * turns);
}
inline float XAudio2RadiansToCutoffFrequency(float radians, float rate) {
    return rate * asinf(radians / 2) / acosf(-1);
}
#endif
