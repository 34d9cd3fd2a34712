#include <dsound.h>

#include "../../audio/wav_file.hpp"
#include "compat/sound/output.hpp"
#include "support/checks.hpp"
#include "support/temp_folder.hpp"

namespace sprite9::test {
namespace {

using namespace std::string_literals;
using Heard = std::vector<float>;

struct SoundFixture {
    SoundFixture() {
        win32::sharedMixer({.output = AudioOutput::Memory, .sampleRate = 24000});
        DirectSoundCreate8(nullptr, &sound, nullptr);
        desc.lpwfxFormat = &format;
        sound->CreateSoundBuffer(&desc, &buffer, nullptr);
        void* bytes = nullptr;
        DWORD size = 0;
        buffer->Lock(0, 0, &bytes, &size, nullptr, nullptr, DSBLOCK_ENTIREBUFFER);
        memcpy(bytes, "\xA0\xC0\x40\x00", size);  // 0.25, 0.5, -0.5, -1
        buffer->Unlock(bytes, size, nullptr, 0);
    }
    SoundFixture(const SoundFixture&) = delete;
    SoundFixture& operator=(const SoundFixture&) = delete;
    ~SoundFixture() {
        buffer->Release();
        sound->Release();
    }

    static Heard listen(std::size_t frames) {
        Heard samples(2 * frames);
        win32::sharedMixer().mix(samples);
        return samples;
    }

    DWORD status() const {
        DWORD flags = 0;
        buffer->GetStatus(&flags);
        return flags;
    }

    WAVEFORMATEX format{WAVE_FORMAT_PCM, 1, 24000, 24000, 1, 8, 0};
    DSBUFFERDESC desc{sizeof desc, DSBCAPS_CTRLVOLUME | DSBCAPS_CTRLPAN | DSBCAPS_CTRLFREQUENCY, 4, 0, nullptr,
                      GUID_NULL};
    IDirectSound8* sound = nullptr;
    IDirectSoundBuffer* buffer = nullptr;
};

TEST_CASE_FIXTURE(SoundFixture, "a buffer stops where it is, and rewinds when it runs out") {
    buffer->Play(0, 0, 0);
    CHECK(listen(1) == Heard{0.25F, 0.25F});
    buffer->Stop();
    DWORD position = 0;
    buffer->GetCurrentPosition(&position, nullptr);
    CHECK((position == 1 && status() == 0));
    buffer->Play(0, 0, 0);
    CHECK(listen(4) == Heard{0.5F, 0.5F, -0.5F, -0.5F, -1, -1, 0, 0});
    CHECK(status() == 0);
    buffer->Play(0, 0, DSBPLAY_LOOPING);
    CHECK(listen(5)[8] == 0.25F);
    CHECK(status() == (DSBSTATUS_PLAYING | DSBSTATUS_LOOPING));
}

TEST_CASE_FIXTURE(SoundFixture, "volume and pan are in hundredths of a decibel, and a duplicate has them too") {
    buffer->SetVolume(-2000);
    buffer->SetPan(2000);
    buffer->SetFrequency(48000);
    IDirectSoundBuffer* copy = nullptr;
    REQUIRE(sound->DuplicateSoundBuffer(buffer, &copy) == DS_OK);
    copy->Play(0, 0, 0);
    const Heard heard = listen(2);
    CHECK(heard[0] == doctest::Approx(0.0025));
    CHECK(heard[1] == doctest::Approx(0.025));
    CHECK(heard[3] == doctest::Approx(-0.05));
    copy->Release();
}

TEST_CASE_FIXTURE(SoundFixture, "a lock wraps around, and what is wrong is refused") {
    std::array<void*, 2> parts{};
    std::array<DWORD, 2> sizes{};
    CHECK(buffer->Lock(3, 3, parts.data(), sizes.data(), &parts[1], &sizes[1], 0) == DS_OK);
    CHECK(sizes == std::array<DWORD, 2>{1, 2});
    CHECK(buffer->Lock(0, 5, parts.data(), sizes.data(), nullptr, nullptr, 0) == DSERR_INVALIDPARAM);
    CHECK(buffer->SetVolume(1) == DSERR_INVALIDPARAM);
    IDirectSoundBuffer* other = nullptr;
    desc.dwFlags = 0;
    sound->CreateSoundBuffer(&desc, &other, nullptr);
    CHECK(other->SetPan(0) == DSERR_CONTROLUNAVAIL);
    other->Release();
    format.nChannels = 0;
    CHECK(sound->CreateSoundBuffer(&desc, &other, nullptr) == DSERR_BADFORMAT);
}

TEST_CASE_FIXTURE(SoundFixture, "PlaySound and the mmio calls read a WAV file") {
    const TempFolder folder;
    const std::string wav = wavFile({}, "\0\x40\0\x20"s);
    folder.write("Sounds/Hit.wav", wav);
    const std::string name = folder.path.string() + "\\sounds\\HIT.WAV";
    CHECK(PlaySound(name.c_str(), nullptr, SND_ASYNC | SND_LOOP) == TRUE);
    CHECK(listen(3) == Heard{0.5F, 0.5F, 0.25F, 0.25F, 0.5F, 0.5F});
    CHECK(PlaySound(wav.data(), nullptr, SND_ASYNC | SND_MEMORY | SND_NOSTOP) == FALSE);
    CHECK(PlaySound(wav.data(), nullptr, SND_ASYNC | SND_MEMORY) == TRUE);
    CHECK(listen(1) == Heard{0.5F, 0.5F});
    CHECK(PlaySound("missing.wav", nullptr, SND_ASYNC) == FALSE);
    CHECK(listen(1) == Heard{0, 0});

    HMMIO file = mmioOpen(name.c_str(), nullptr, MMIO_READ);
    MMCKINFO form{0, 0, mmioFOURCC('W', 'A', 'V', 'E'), 0, 0};
    MMCKINFO chunk{mmioStringToFOURCC("fmt", 0), 0, 0, 0, 0};
    PCMWAVEFORMAT header{};
    CHECK(mmioDescend(file, &form, nullptr, MMIO_FINDRIFF) == MMSYSERR_NOERROR);
    CHECK(mmioDescend(file, &chunk, &form, MMIO_FINDCHUNK) == MMSYSERR_NOERROR);
    CHECK((mmioRead(file, reinterpret_cast<char*>(&header), sizeof header) == 16 && header.wBitsPerSample == 16));
    mmioAscend(file, &chunk, 0);
    CHECK(mmioDescend(file, &chunk, &form, MMIO_FINDCHUNK) == MMIOERR_CHUNKNOTFOUND);
    chunk.ckid = mmioFOURCC('d', 'a', 't', 'a');
    mmioDescend(file, &chunk, &form, MMIO_FINDCHUNK);
    MMIOINFO info{};
    mmioGetInfo(file, &info, 0);
    CHECK(std::string(info.pchNext, info.pchEndRead) == "\0\x40\0\x20"s);
    CHECK(mmioClose(file, 0) == MMSYSERR_NOERROR);
    CHECK(mmioRead(file, info.pchNext, 1) == -1);
}

}  // namespace
}  // namespace sprite9::test
