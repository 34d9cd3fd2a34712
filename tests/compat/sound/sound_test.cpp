#include <dsound.h>

#include "../../audio/wav_file.hpp"
#include "mixer.hpp"
#include "support/checks.hpp"
#include "support/temp_folder.hpp"

namespace sprite9::test {
namespace {

using namespace std::string_literals;

struct SoundFixture : MixerFixture {
    SoundFixture() {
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

TEST_CASE_FIXTURE(SoundFixture, "events are set as the play cursor passes their offsets, and when the buffer stops") {
    IDirectSoundNotify* notify = nullptr;
    CHECK(buffer->QueryInterface(IID_PPV_ARGS(&notify)) == E_NOINTERFACE);
    desc.dwFlags = DSBCAPS_CTRLPOSITIONNOTIFY;
    IDirectSoundBuffer* stream = nullptr;
    sound->CreateSoundBuffer(&desc, &stream, nullptr);
    REQUIRE(stream->QueryInterface(IID_PPV_ARGS(&notify)) == S_OK);
    std::array<DSBPOSITIONNOTIFY, 3> positions{{{0, nullptr}, {2, nullptr}, {DSBPN_OFFSETSTOP, nullptr}}};
    for (DSBPOSITIONNOTIFY& position : positions) position.hEventNotify = CreateEvent(nullptr, FALSE, FALSE, nullptr);
    const auto setAfter = [&](std::size_t frames) {
        listen(frames);
        std::string which;
        for (const auto& position : positions)
            which += WaitForSingleObject(position.hEventNotify, 0) == WAIT_OBJECT_0 ? 'x' : '.';
        return which;
    };
    const DSBPOSITIONNOTIFY pastTheEnd{4, positions[0].hEventNotify};
    CHECK(notify->SetNotificationPositions(1, &pastTheEnd) == DSERR_INVALIDPARAM);
    CHECK(notify->SetNotificationPositions(3, positions.data()) == DS_OK);

    stream->Play(0, 0, DSBPLAY_LOOPING);
    CHECK(notify->SetNotificationPositions(0, nullptr) == DSERR_INVALIDCALL);
    CHECK(notify->Release() == 1);
    CHECK(setAfter(2) == "x..");
    CHECK(setAfter(1) == ".x.");
    CHECK(setAfter(2) == "x..");
    stream->Stop();
    CHECK(setAfter(4) == "..x");
    stream->Play(0, 0, 0);
    CHECK(setAfter(8) == ".xx");
    stream->Release();
    for (const auto& position : positions) CloseHandle(position.hEventNotify);
}

TEST_CASE_FIXTURE(SoundFixture, "a device has one primary buffer, whose volume is that of all the others") {
    DSBUFFERDESC primaryDesc{sizeof desc, DSBCAPS_PRIMARYBUFFER, 0, 0, nullptr, GUID_NULL};
    IDirectSoundBuffer* first = nullptr;
    IDirectSoundBuffer* second = nullptr;
    sound->CreateSoundBuffer(&primaryDesc, &first, nullptr);
    primaryDesc.dwFlags |= DSBCAPS_CTRLVOLUME;
    sound->CreateSoundBuffer(&primaryDesc, &second, nullptr);
    CHECK(first == second);
    CHECK(second->SetVolume(-2000) == DS_OK);
    buffer->Play(0, 0, 0);
    CHECK(listen(1)[0] == doctest::Approx(0.025));
    first->SetVolume(0);
    first->Release();
    second->Release();
}

TEST_CASE_FIXTURE(SoundFixture, "waveOutSetVolume sets each side of all that plays") {
    waveOutSetVolume(nullptr, MAKELONG(0x3333, 0));
    DWORD volume = 0;
    CHECK((waveOutGetVolume(nullptr, &volume) == MMSYSERR_NOERROR && volume == 0x3333));
    buffer->Play(0, 0, 0);
    const Heard heard = listen(1);
    CHECK(heard[0] == doctest::Approx(0.05));
    CHECK(heard[1] == 0);
    waveOutSetVolume(nullptr, MAXDWORD);
}

TEST_CASE("the default device is listed first, with no id") {
    std::string listed;
    const auto list = [](GUID* id, LPCSTR name, LPCSTR /*module*/, void* to) {
        *static_cast<std::string*>(to) += name + (id != nullptr ? " with an id."s : ", "s);
        return TRUE;
    };
    CHECK(DirectSoundEnumerateA(list, &listed) == DS_OK);
    CHECK(listed == "Primary Sound Driver, Speakers with an id.");
}

TEST_CASE("multimedia timers fire until they are killed") {
    struct Count {
        HANDLE done = CreateEvent(nullptr, FALSE, FALSE, nullptr);
        int calls = 0;
    } count;
    const auto tick = [](UINT id, UINT /*message*/, DWORD_PTR user, DWORD_PTR /*first*/, DWORD_PTR /*second*/) {
        auto& counted = *reinterpret_cast<Count*>(user);  // NOLINT(performance-no-int-to-ptr)
        if (++counted.calls == 3 && timeKillEvent(id) == TIMERR_NOERROR) SetEvent(counted.done);
    };
    const UINT id =
        timeSetEvent(1, 0, tick, reinterpret_cast<DWORD_PTR>(&count), TIME_PERIODIC | TIME_KILL_SYNCHRONOUS);
    REQUIRE(id != 0);
    WaitForSingleObject(count.done, INFINITE);
    CHECK(timeKillEvent(id) == MMSYSERR_INVALPARAM);
    // One thread runs the timers in order, so the first would have fired again before this one.
    REQUIRE(timeSetEvent(5, 0, reinterpret_cast<LPTIMECALLBACK>(count.done), 0, TIME_CALLBACK_EVENT_SET) != 0);
    WaitForSingleObject(count.done, INFINITE);
    CHECK(count.calls == 3);
    CHECK(timeSetEvent(0, 0, tick, 0, TIME_ONESHOT) == 0);
    CloseHandle(count.done);
}

TEST_CASE_FIXTURE(SoundFixture, "PlaySound finds a resource by its number, and fails for one that is not there") {
    static const std::string kWave = wavFile({}, "\0\x40"s);
    sprite9AddResource("WAVE", "#100", kWave.data(), kWave.size());
    CHECK(PlaySound(MAKEINTRESOURCEW(100), nullptr, SND_RESOURCE | SND_ASYNC) == TRUE);
    CHECK(listen(1) == Heard{0.5F, 0.5F});
    CHECK(PlaySound(MAKEINTRESOURCEA(101), nullptr, SND_RESOURCE | SND_ASYNC) == FALSE);
    CHECK(PlaySound(L"JUMP", nullptr, SND_RESOURCE) == FALSE);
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
