#pragma once

#include <array>

#include "audio/mixer.hpp"
#include "compat/sound/mci/request.hpp"

namespace sprite9::win32::mci {

/// One open file, which MCI calls a device. The mixer's lock guards what its track shares.
class Player {
public:
    Player(MCIDEVICEID id, std::shared_ptr<audio::Source> source);
    Player(const Player&) = delete;
    Player& operator=(const Player&) = delete;
    ~Player() { stop(); }

    void play(const Request& request);
    void pause();
    void resume();
    void stop();
    void seek(const Request& request);
    void set(const Request& request);
    DWORD status(const Request& request) const;
    /// MCI_MODE_PLAY, MCI_MODE_PAUSE or MCI_MODE_STOP.
    DWORD mode() const;

    /// For a command that is done at once and asks to be notified.
    void notifyDone(HWND window);

private:
    struct Ending;
    struct Level {
        DWORD volume;
        Audibility audibility = Audibility::On;
    };

    DWORD unitsPerSecond() const;
    DWORD timeOf(double frame) const;
    std::size_t frameAt(DWORD time) const;
    void applyLevels();

    std::shared_ptr<audio::Track> track_;
    std::shared_ptr<Ending> ending_;
    DWORD timeFormat_ = MCI_FORMAT_MILLISECONDS;
    std::array<Level, 2> levels_;  ///< Left and right.
};

}  // namespace sprite9::win32::mci
