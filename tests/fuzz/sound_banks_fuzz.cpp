// The input is tried as each of XACT's files, beside good ones of the other kinds.
#include <xact3.h>

#include "../compat/sound/bank_files.hpp"
#include "compat/sound/output.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    namespace banks = sprite9::test::banks;
    auto& mixer = sprite9::win32::sharedMixer({.output = sprite9::AudioOutput::Memory, .sampleRate = 8000});
    const std::string input(reinterpret_cast<const char*>(data), size);
    const auto orElse = [&](const char* signature, const std::string& good) {
        return input.starts_with(signature) ? input : good;
    };
    std::string settings = orElse("XGSF", banks::settingsFile({}));
    const std::string waves = orElse("WBND", banks::waveBank({{"abcd"}, {"efgh"}}));
    const std::string sounds = orElse("SDBK", banks::soundBank({{{{.curve = banks::kSpeedCurve}}}}));

    IXACT3Engine* engine = nullptr;
    XACT3CreateEngine(0, &engine);
    XACT_RUNTIME_PARAMETERS parameters{};
    parameters.pGlobalSettingsBuffer = settings.data();
    parameters.globalSettingsBufferSize = static_cast<DWORD>(settings.size());
    engine->Initialize(&parameters);
    IXACT3WaveBank* waveBank = nullptr;
    IXACT3SoundBank* soundBank = nullptr;
    engine->CreateInMemoryWaveBank(waves.data(), static_cast<DWORD>(waves.size()), 0, 0, &waveBank);
    engine->CreateSoundBank(sounds.data(), static_cast<DWORD>(sounds.size()), 0, 0, &soundBank);
    std::vector<float> samples(320);
    for (XACTINDEX i = 0; i < 8; ++i) {
        if (waveBank != nullptr) waveBank->Play(i, 0, 0, 1, nullptr);
        if (soundBank != nullptr) soundBank->Play(i % 4, 0, 0, nullptr);
        if (i == 5) engine->Stop(0, 0);
        mixer.mix(samples);
    }
    engine->Release();
    return 0;
}
