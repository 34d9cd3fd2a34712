#include <xact3.h>

#include <set>

#include "bank_files.hpp"
#include "mixer.hpp"
#include "support/checks.hpp"
#include "support/temp_folder.hpp"

namespace sprite9::test {
namespace {

struct XactFixture : MixerFixture {
    // The waves. The first three each last for one pass.
    static constexpr std::size_t kHalf = 0;
    static constexpr std::size_t kQuarter = 1;
    static constexpr std::size_t kEighth = 2;
    static constexpr std::size_t kRamp = 3;
    static constexpr std::size_t kAdpcm = 4;
    static constexpr std::size_t kWma = 5;

    XactFixture() { XACT3CreateEngine(0, &engine); }
    XactFixture(const XactFixture&) = delete;
    XactFixture& operator=(const XactFixture&) = delete;
    ~XactFixture() { engine->Release(); }

    /// A notification's context is the list that its type is added to.
    static void note(const XACT_NOTIFICATION* notification) {
        static_cast<std::vector<int>*>(notification->pvContext)->push_back(notification->type);
    }

    void load(const std::vector<banks::Cue>& cues, banks::Limit music = {}) {
        std::string settings = banks::settingsFile(music, cueVariable);
        XACT_RUNTIME_PARAMETERS parameters{};
        parameters.pGlobalSettingsBuffer = settings.data();
        parameters.globalSettingsBufferSize = sizeOf(settings);
        parameters.fnNotificationCallback = note;
        REQUIRE(engine->Initialize(&parameters) == S_OK);
        REQUIRE(engine->CreateInMemoryWaveBank(waveFile.data(), sizeOf(waveFile), 0, 0, &waves) == S_OK);
        const std::string soundFile = banks::soundBank(cues);
        REQUIRE(engine->CreateSoundBank(soundFile.data(), sizeOf(soundFile), 0, 0, &sounds) == S_OK);
    }

    static DWORD sizeOf(const std::string& file) { return static_cast<DWORD>(file.size()); }
    static banks::Sound forever(std::size_t wave, std::size_t category = 1) {
        return {.events = {banks::playEvent(wave, XACTLOOPCOUNT_INFINITE)}, .category = category};
    }

    IXACT3Cue* play(const char* name) const {
        IXACT3Cue* cue = nullptr;
        REQUIRE(sounds->Play(sounds->GetCueIndex(name), 0, 0, &cue) == S_OK);
        return cue;
    }

    template <class Object>
    static DWORD stateOf(Object* object) {
        DWORD state = 0;
        object->GetState(&state);
        return state;
    }

    /// The first sample of each pass.
    static Heard passes(int count) {
        Heard heard;
        for (int i = 0; i < count; ++i) heard.push_back(listen(kPass)[0]);
        return heard;
    }

    std::string waveFile =
        banks::waveBank({{std::string(kPass, '\xC0')},
                         {std::string(kPass, '\xA0')},
                         {std::string(kPass, '\x90')},
                         {.samples = "\x90\xA0\xB0\xC0", .loopBegin = 1, .loopLength = 2},
                         {banks::u8(0) + banks::u16(16) + banks::u16(0x2000) + banks::u16(0x4000) + banks::zeros(15),
                          2 | 1 << 2 | kRate << 5},
                         {"....", 3 | 1 << 2 | kRate << 5}});
    std::string cueVariable = "Distance";
    IXACT3Engine* engine = nullptr;
    IXACT3WaveBank* waves = nullptr;
    IXACT3SoundBank* sounds = nullptr;
    std::vector<int> told;
};

TEST_CASE_FIXTURE(XactFixture, "a cue plays its wave at the sound's volume and pitch, and ends without DoWork") {
    load({{{{.wave = kHalf, .volume = banks::kQuarterVolume}}},
          {{{.wave = kRamp, .cents = 1200}}},
          {{{.wave = kAdpcm}}}});
    CHECK(sounds->Play(sounds->GetCueIndex("a"), 0, 0, nullptr) == S_OK);
    CHECK(stateOf(sounds) == XACT_SOUNDBANKSTATE_INUSE);
    CHECK(passes(2) == Heard{0.125F, 0});
    CHECK(stateOf(sounds) == 0);

    IXACT3Cue* cue = nullptr;
    sounds->Prepare(1, 0, 0, &cue);
    CHECK((passes(1) == Heard{0} && stateOf(cue) == XACT_CUESTATE_PREPARED));
    cue->Play();
    CHECK(stateOf(cue) == XACT_CUESTATE_PLAYING);
    CHECK(leftOf(startOfPass(3)) == Heard{0.125F, 0.375F, 0});
    play("c");
    CHECK(leftOf(startOfPass(3)) == Heard{0.5F, 0.25F, 0.25F});
    CHECK(stateOf(cue) == XACT_CUESTATE_STOPPED);
    CHECK(cue->Play() == XACTENGINE_E_INVALIDUSAGE);
}

TEST_CASE_FIXTURE(XactFixture,
                  "events start on time, loop through the wave's region, and may choose anew for each loop") {
    using namespace banks;
    const std::string marker = eventHead(9) + u32(1);
    const std::string choices =
        u16(2) + u16(0x40) + u32(0) + u16(kHalf) + u8(0) + u16(0xFF00) + u16(kEighth) + u8(0) + u16(0xFF00);
    const std::string chosen = eventHead(3) + u8(0) + u8(2) + u32(0) + choices;
    const std::string varied = eventHead(4) + u8(0) + u16(kRamp) + zeros(6) + u16(1200) + u16(1200) + u8(90) + u8(90) +
                               zeros(16) + u16(0x3000);
    load({{{{.events = {marker, playEvent(kRamp, 1, 20)}}}}, {{{.events = {chosen}}}}, {{{.events = {varied}}}}});
    play("a");
    CHECK(passes(2) == Heard{0, 0});
    CHECK(leftOf(startOfPass(7)) == Heard{0.125F, 0.25F, 0.375F, 0.25F, 0.375F, 0.5F, 0});
    play("b");
    CHECK(passes(4) == Heard{0.5F, 0.125F, 0.5F, 0});
    play("c");
    CHECK(leftOf(startOfPass(2)) == Heard{0.125F / 4, 0.375F / 4});
}

TEST_CASE_FIXTURE(XactFixture, "a cue takes its sounds in order, or shuffles them") {
    const std::vector<banks::Sound> three{{.wave = kHalf}, {.wave = kQuarter}, {.wave = kEighth}};
    load({{.sounds = three, .order = 0}, {.sounds = three, .order = 4}});
    const auto hear = [&](const char* name, int times) {
        Heard heard;
        for (int i = 0; i < times; ++i) heard.push_back((play(name), passes(1)[0]));
        return heard;
    };
    CHECK(hear("a", 4) == Heard{0.5F, 0.25F, 0.125F, 0.5F});
    const Heard shuffled = hear("b", 30);
    CHECK(std::adjacent_find(shuffled.begin(), shuffled.end()) == shuffled.end());
    for (auto round = shuffled.begin(); round != shuffled.end(); round += 3)
        CHECK(std::set(round, round + 3).size() == 3);
}

TEST_CASE_FIXTURE(XactFixture, "a category's volume, pause and stop reach the categories in it") {
    load({{{forever(kHalf, 2)}}, {{forever(kEighth)}}});
    const XACTCATEGORY music = engine->GetCategory("Music");
    const XACTCATEGORY global = engine->GetCategory("Global");
    IXACT3Cue* song = play("a");
    play("b");
    engine->SetVolume(music, 0.5F);
    engine->SetVolume(global, 0.5F);
    CHECK(passes(1) == Heard{0.125F + 0.0625F});
    engine->Pause(music, TRUE);
    CHECK(passes(1) == Heard{0.0625F});
    CHECK(stateOf(song) == (XACT_CUESTATE_PLAYING | XACT_CUESTATE_PAUSED));
    engine->Pause(global, FALSE);
    sounds->Stop(1, XACT_FLAG_SOUNDBANK_STOP_IMMEDIATE);
    CHECK(passes(1) == Heard{0.125F});
    engine->Stop(global, 0);
    CHECK(passes(1) == Heard{0});
    CHECK(engine->Stop(engine->GetCategory("Speech"), 0) == XACTENGINE_E_INVALIDCATEGORY);
}

TEST_CASE_FIXTURE(XactFixture, "a cue that meets a limit fails, waits or replaces another") {
    SUBCASE("failing") {
        load({{{forever(kHalf)}, {.count = 1}}});
        play("a");
        CHECK(sounds->Play(0, 0, 0, nullptr) == XACTENGINE_E_INSTANCELIMITFAILTOPLAY);
        CHECK(passes(1) == Heard{0.5F});
    }
    SUBCASE("waiting") {
        load({{{{.wave = kHalf, .category = 2}}}, {{{.wave = kEighth, .category = 2}}}}, {.count = 1, .whenFull = 1});
        play("a");
        play("b");
        CHECK(passes(3) == Heard{0.5F, 0.125F, 0});
    }
    SUBCASE("replacing the oldest, with a crossfade") {
        load({{{forever(kHalf, 2)}}, {{forever(kEighth, 2)}}},
             {.count = 1, .whenFull = 2, .fadeIn = 20, .fadeOut = 20});
        IXACT3Cue* first = play("a");
        play("b");
        CHECK(stateOf(first) == XACT_CUESTATE_STOPPING);
        CHECK(passes(3) == Heard{0.5F, 0.25F + 0.0625F, 0.125F});
    }
    SUBCASE("replacing the lowest priority") {
        banks::Sound minor = forever(kEighth, 2);
        minor.priority = 9;
        load({{{forever(kQuarter, 2)}}, {{minor}}}, {.count = 2, .whenFull = 4});
        for (const char* name : {"a", "b", "a"}) play(name);
        CHECK(passes(1) == Heard{0.5F});
    }
    SUBCASE("replacing the quietest") {
        banks::Sound quiet = forever(kHalf, 2);
        quiet.volume = banks::kQuarterVolume;
        load({{{forever(kQuarter, 2)}}, {{quiet}}}, {.count = 2, .whenFull = 3});
        for (const char* name : {"a", "b", "a"}) play(name);
        CHECK(passes(1) == Heard{0.5F});
    }
}

TEST_CASE_FIXTURE(XactFixture, "variables move a sound's volume and pitch along their curves") {
    load({{{{.wave = kHalf, .curve = banks::kDistanceCurve}}}, {{{.wave = kRamp, .curve = banks::kSpeedCurve}}}});
    IXACT3Cue* cue = play("a");
    CHECK(cue->SetVariable(cue->GetVariableIndex("Distance"), 5) == S_OK);
    CHECK(passes(1)[0] == doctest::Approx(0.05));
    CHECK(cue->GetVariableIndex("Speed") == XACTVARIABLEINDEX_INVALID);

    float speed = 0;
    engine->SetGlobalVariable(engine->GetGlobalVariableIndex("Speed"), 3);
    CHECK((engine->GetGlobalVariable(0, &speed) == S_OK && speed == 1));
    play("b");
    CHECK(leftOf(startOfPass(2)) == Heard{0.125F, 0.375F});
}

TEST_CASE_FIXTURE(XactFixture, "AttackTime and ReleaseTime count milliseconds from a cue's start and from its stop") {
    banks::Sound sound = forever(kHalf);
    sound.curve = banks::kDistanceCurve;
    SUBCASE("attack") {
        cueVariable = "AttackTime";
        load({{{sound}}});
        play("a");
        CHECK(passes(1) == Heard{0.5F});
        CHECK(passes(1)[0] == doctest::Approx(0.005));
    }
    SUBCASE("release") {
        cueVariable = "ReleaseTime";
        load({{{sound}}});
        IXACT3Cue* cue = play("a");
        CHECK(passes(2) == Heard{0.5F, 0.5F});
        cue->Stop(XACT_FLAG_STOP_RELEASE);
        CHECK(stateOf(cue) == XACT_CUESTATE_STOPPING);
        CHECK(passes(2) == Heard{0.5F, 0});
    }
}

TEST_CASE_FIXTURE(XactFixture, "DoWork and ShutDown deliver the notifications that were asked for") {
    load({{{{.wave = kHalf}}}, {{{.wave = kHalf}}}});
    const auto ask = [&](XACTNOTIFICATIONTYPE type, BYTE flags, XACTINDEX cue) {
        const XACT_NOTIFICATION_DESCRIPTION wish{type, flags, sounds, nullptr, nullptr, nullptr, cue, 0, &told};
        return engine->RegisterNotification(&wish);
    };
    ask(XACTNOTIFICATIONTYPE_CUEPLAY, 0, XACTINDEX_INVALID);
    ask(XACTNOTIFICATIONTYPE_CUESTOP, XACT_FLAG_NOTIFICATION_PERSIST, 1);
    ask(XACTNOTIFICATIONTYPE_WAVEBANKDESTROYED, 0, 0);
    CHECK(ask(XACTNOTIFICATIONTYPE_MARKER, 0, 0) == E_NOTIMPL);
    for (const XACTINDEX cue : {0, 1, 1}) sounds->Play(cue, 0, 0, nullptr);
    passes(2);
    CHECK(told.empty());
    engine->DoWork();
    engine->ShutDown();
    CHECK(told == std::vector{XACTNOTIFICATIONTYPE_CUEPLAY, XACTNOTIFICATIONTYPE_CUESTOP, XACTNOTIFICATIONTYPE_CUESTOP,
                              XACTNOTIFICATIONTYPE_WAVEBANKDESTROYED});
}

TEST_CASE_FIXTURE(XactFixture, "a streaming bank is read from a file, and its waves play by themselves too") {
    load({{{forever(kHalf)}}});
    IXACT3Cue* cue = play("a");
    waves->Destroy();
    CHECK(stateOf(cue) == XACT_CUESTATE_STOPPED);
    CHECK(sounds->Play(0, 0, 0, nullptr) == XACTENGINE_E_NOWAVEBANK);

    const TempFolder folder;
    folder.write("packed", "ahead" + waveFile);
    HANDLE file = CreateFile((folder.path / "packed").c_str(), GENERIC_READ, 0, nullptr, OPEN_EXISTING, 0, nullptr);
    const XACT_STREAMING_PARAMETERS from{file, 5, 0, 64};
    REQUIRE(engine->CreateStreamingWaveBank(&from, &waves) == S_OK);
    CloseHandle(file);
    CHECK(stateOf(waves) == XACT_WAVEBANKSTATE_PREPARED);
    cue = play("a");
    std::array right{0.0F, 1.0F};
    cue->SetMatrixCoefficients(1, 2, right.data());
    CHECK(startOfPass(1) == Heard{0, 0.5F});
    cue->Destroy();

    IXACT3Wave* wave = nullptr;
    REQUIRE(waves->Play(waves->GetWaveIndex("3"), XACT_FLAG_UNITS_SAMPLES, 2, 0, &wave) == S_OK);
    wave->SetVolume(2);
    CHECK(leftOf(startOfPass(3)) == Heard{0.75F, 1, 0});
}

TEST_CASE_FIXTURE(XactFixture, "a compact bank's waves end where the next starts, less their padding") {
    using namespace banks;
    const std::string description =
        u32(0x20000) + u32(2) + bankName("Waves") + u32(4) + u32(0) + u32(4) + u32(kPlainFormat);
    waveFile = waveBankOf({description, u32(0 | 3 << 21) + u32(1 | 2 << 21), "", "", "\xC0...\xA0\x90.."});
    load({{{{.wave = 0}}}, {{{.wave = 1}}}});
    play("a");
    CHECK(leftOf(startOfPass(2)) == Heard{0.5F, 0});
    play("b");
    CHECK(leftOf(startOfPass(3)) == Heard{0.25F, 0.125F, 0});
}

TEST_CASE_FIXTURE(XactFixture, "what XACT cannot play is refused") {
    CHECK(engine->CreateInMemoryWaveBank(waveFile.data(), sizeOf(waveFile), 0, 0, &waves) ==
          XACTENGINE_E_NOTINITIALIZED);
    const std::vector<banks::Cue> cues{{{{.wave = kWma}}}, {{{.wave = 9}}}};
    load(cues);
    CHECK(sounds->Play(0, 0, 0, nullptr) == XACTENGINE_E_INVALIDDATA);
    CHECK(sounds->Play(1, 0, 0, nullptr) == XACTENGINE_E_INVALIDWAVEINDEX);
    CHECK(sounds->Play(sounds->GetCueIndex("missing"), 0, 0, nullptr) == XACTENGINE_E_INVALIDCUEINDEX);
    CHECK(engine->CreateSoundBank(waveFile.data(), sizeOf(waveFile), 0, 0, &sounds) == XACTENGINE_E_INVALIDDATA);
    for (const DWORD size : {0U, 20U, 100U, sizeOf(waveFile) - 1}) {
        CHECK(engine->CreateInMemoryWaveBank(waveFile.data(), size, 0, 0, &waves) == XACTENGINE_E_INVALIDDATA);
    }
}

}  // namespace
}  // namespace sprite9::test
