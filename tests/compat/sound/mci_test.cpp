#include <digitalv.h>
#include <windows.h>

#include <atomic>
#include <thread>

#include "../../audio/wav_file.hpp"
#include "compat/win32/base/handles.hpp"
#include "compat/win32/windows/queue.hpp"
#include "mixer.hpp"
#include "support/checks.hpp"
#include "support/temp_folder.hpp"

namespace sprite9::test {
namespace {

struct MciFixture : MixerFixture {
    static constexpr std::size_t kMillisecond = kRate / 1000;

    /// The file holds 0.25, 0.5 and 0.75, each for a millisecond.
    MciFixture() {
        const std::string samples =
            std::string(kMillisecond, '\xA0') + std::string(kMillisecond, '\xC0') + std::string(kMillisecond, '\xE0');
        folder.write("My Music/Steps.wav", wavFile({.bits = 8}, samples));
        REQUIRE(send("OPEN \"" + file + "\" type MPEGVideo alias Song") == 0);
    }
    MciFixture(const MciFixture&) = delete;
    MciFixture& operator=(const MciFixture&) = delete;
    ~MciFixture() {
        send("close all");
        notices();
    }

    MCIERROR send(const std::string& command) const { return mciSendString(command.c_str(), nullptr, 0, window); }

    static std::string ask(const std::string& item) {
        std::array<char, 16> reply{};
        CHECK(mciSendString(("status song " + item).c_str(), reply.data(), reply.size(), nullptr) == 0);
        return reply.data();
    }

    /// The left sample at the start of each millisecond.
    static Heard steps(int count) {
        Heard heard;
        for (int i = 0; i < count; ++i) heard.push_back(listen(kMillisecond)[0]);
        return heard;
    }

    using Notices = std::vector<WPARAM>;
    Notices notices() const {
        Notices reasons;
        while (const auto queued =
                   win32::messageQueue().peek({window, MM_MCINOTIFY, MM_MCINOTIFY}, win32::Removal::Remove)) {
            reasons.push_back(queued->message.wParam);
        }
        return reasons;
    }

    TempFolder folder;
    std::string file = folder.path.string() + "\\my music\\STEPS.WAV";
    HWND window = win32::toHandle<HWND>(7);
};

TEST_CASE_FIXTURE(MciFixture, "a device plays, pauses, seeks, and stays at its end") {
    CHECK((ask("length") == "3" && ask("mode") == "stopped" && ask("ready") == "true"));
    send("play song");
    CHECK(steps(1) == Heard{0.25F});
    send("pause song");
    CHECK(steps(1) == Heard{0});
    CHECK((ask("position") == "1" && ask("mode") == "paused"));
    send("resume song");
    CHECK(ask("mode") == "playing");
    CHECK(steps(3) == Heard{0.5F, 0.75F, 0});
    send("play song");
    CHECK(steps(1) == Heard{0});
    CHECK((ask("position") == "3" && ask("mode") == "stopped"));
    send("seek song to 2");
    send("play song repeat");
    CHECK(steps(3) == Heard{0.75F, 0.25F, 0.5F});
    send("seek song to start");
    CHECK(ask("mode") == "stopped");
    send("set song time format samples");
    send("play song from 24 to 48");
    CHECK(steps(2) == Heard{0.5F, 0});
    CHECK((ask("position") == "48" && ask("time format") == "samples"));
}

TEST_CASE_FIXTURE(MciFixture, "each side of a device has a volume, in thousandths") {
    send("play song");
    send("setaudio song volume to 500");
    CHECK(listen(1) == Heard{0.125F, 0.125F});
    send("setaudio song left volume to 250");
    CHECK(listen(1) == Heard{0.0625F, 0.125F});
    CHECK((ask("volume") == "375" && ask("right volume") == "500"));
    send("set song audio right off");
    CHECK(listen(1) == Heard{0.0625F, 0});
}

TEST_CASE_FIXTURE(MciFixture, "a notification says whether the play ended, was cut short or was taken over") {
    send("play song notify");
    send("pause song");
    send("resume song");
    steps(2);
    CHECK(notices().empty());
    steps(2);
    CHECK(notices() == Notices{MCI_NOTIFY_SUCCESSFUL});
    send("play song from 0 notify");
    send("play song notify");
    send("stop song notify");
    CHECK(notices() == Notices{MCI_NOTIFY_SUPERSEDED, MCI_NOTIFY_ABORTED, MCI_NOTIFY_SUCCESSFUL});
}

TEST_CASE_FIXTURE(MciFixture, "play with wait returns when the file has ended") {
    std::atomic<bool> isDone = false;
    std::thread mixing([&] {
        while (!isDone) listen(1), std::this_thread::yield();
    });
    send("play song wait");
    CHECK(ask("position") == "3");
    isDone = true;
    mixing.join();
}

TEST_CASE_FIXTURE(MciFixture, "a file that is played without open closes when it ends") {
    for (int time = 0; time < 2; ++time) {
        CHECK(send("play \"" + file + "\"") == 0);
        CHECK(mciGetDeviceID(file.c_str()) == 2);
        CHECK(steps(4) == Heard{0.25F, 0.5F, 0.75F, 0});
        CHECK(mciGetDeviceID(file.c_str()) == 0);
    }
    send("play song");
    CHECK(send("close all") == 0);
    CHECK((steps(1) == Heard{0} && mciGetDeviceID(L"song") == 0));
}

TEST_CASE_FIXTURE(MciFixture, "messages do what strings do") {
    const auto address = [](auto& parameters) { return reinterpret_cast<DWORD_PTR>(&parameters); };
    const std::wstring name(file.begin(), file.end());
    MCI_OPEN_PARMSW open{0, 0, win32::toHandle<LPCWSTR>(MCI_DEVTYPE_WAVEFORM_AUDIO), name.c_str(), nullptr};
    const DWORD flags = MCI_OPEN_ELEMENT | MCI_OPEN_TYPE | MCI_OPEN_TYPE_ID;
    CHECK(mciSendCommandW(0, MCI_OPEN, flags, static_cast<DWORD>(address(open)) | 1U) == MCIERR_NULL_PARAMETER_BLOCK);
    REQUIRE(mciSendCommandW(0, MCI_OPEN, flags, address(open)) == 0);
    const MCIDEVICEID id = open.wDeviceID;

    MCI_DGV_SETAUDIO_PARMS audio{0, MCI_DGV_SETAUDIO_VOLUME, 500, 0, nullptr, nullptr};
    CHECK(mciSendCommand(id, MCI_SETAUDIO, MCI_DGV_SETAUDIO_ITEM | MCI_DGV_SETAUDIO_VALUE, address(audio)) == 0);
    MCI_PLAY_PARMS play{reinterpret_cast<DWORD_PTR>(window), 2, 0};
    CHECK(mciSendCommand(id, MCI_PLAY, MCI_FROM | MCI_DGV_PLAY_REPEAT | MCI_NOTIFY, address(play)) == 0);
    CHECK(steps(2) == Heard{0.375F, 0.125F});
    MCI_STATUS_PARMS status{0, 0, MCI_STATUS_POSITION, 0};
    CHECK((mciSendCommand(id, MCI_STATUS, MCI_STATUS_ITEM, address(status)) == 0 && status.dwReturn == 1));
    CHECK(mciSendCommand(id, MCI_SEEK, MCI_SEEK_TO_END, 0) == 0);
    CHECK(notices() == Notices{MCI_NOTIFY_ABORTED});
    CHECK(mciSendCommand(id, MCI_CLOSE, 0, 0) == 0);
    CHECK(mciSendCommand(id, MCI_PLAY, 0, 0) == MCIERR_INVALID_DEVICE_ID);
}

TEST_CASE_FIXTURE(MciFixture, "a bad command gives an error that has a sentence") {
    folder.write("tune.mid", "MThd");
    const std::vector<std::pair<std::string, MCIERROR>> commands{
        {" ", MCIERR_MISSING_COMMAND_STRING},
        {"record song", MCIERR_UNRECOGNIZED_COMMAND},
        {"play", MCIERR_MISSING_DEVICE_NAME},
        {"play other", MCIERR_INVALID_DEVICE_NAME},
        {"play \"song", MCIERR_NO_CLOSING_QUOTE},
        {"play song loudly", MCIERR_UNRECOGNIZED_KEYWORD},
        {"play song from", MCIERR_MISSING_PARAMETER},
        {"play song from -1", MCIERR_BAD_INTEGER},
        {"play song from 2 to 1", MCIERR_OUTOFRANGE},
        {"seek song to 4", MCIERR_OUTOFRANGE},
        {"setaudio song volume to 1001", MCIERR_OUTOFRANGE},
        {"set song time format tmsf", MCIERR_BAD_TIME_FORMAT},
        {"status all mode", MCIERR_CANNOT_USE_ALL},
        {"open missing.mp3", MCIERR_FILE_NOT_FOUND},
        {"open other.wav alias SONG", MCIERR_DUPLICATE_ALIAS},
        {"open sequencer!tune.mid", MCIERR_DEVICE_NOT_INSTALLED},
        {"open \"" + (folder.path / "tune.mid").string() + "\"", MCIERR_INVALID_FILE}};
    std::array<char, MAXERRORLENGTH> text{};
    for (const auto& command : commands) {
        CAPTURE(command.first);
        CHECK(send(command.first) == command.second);
        CHECK(mciGetErrorString(command.second, text.data(), text.size()) == TRUE);
    }
    CHECK(std::string(text.data()).find("MIDI") != std::string::npos);
    CHECK(mciSendString("status song mode", text.data(), 4, nullptr) == MCIERR_PARAM_OVERFLOW);
}

}  // namespace
}  // namespace sprite9::test
