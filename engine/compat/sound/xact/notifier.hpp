// The notifications that a game has asked for, and those that wait for DoWork.
#pragma once

#include <deque>
#include <memory>
#include <optional>
#include <vector>

#include <xact3.h>

namespace sprite9::win32::xact {

/// What a notification is about. What does not apply is left out.
struct Subject {
    IXACT3SoundBank* soundBank = nullptr;
    IXACT3WaveBank* waveBank = nullptr;
    IXACT3Cue* cue = nullptr;
    XACTINDEX index = XACTINDEX_INVALID;
};

struct Notice {
    XACT_NOTIFICATION notification;
    std::shared_ptr<void> subject;  ///< Kept until the game has been told.
};

class Notifier {
public:
    void add(const XACT_NOTIFICATION_DESCRIPTION& wish);
    void remove(const XACT_NOTIFICATION_DESCRIPTION& wish);
    void post(XACTNOTIFICATIONTYPE type, const Subject& subject, std::shared_ptr<void> object);
    std::optional<Notice> take();

private:
    std::vector<XACT_NOTIFICATION_DESCRIPTION> wishes_;
    std::deque<Notice> notices_;
};

}  // namespace sprite9::win32::xact
