// The events that a DirectSound buffer sets as it plays.
#pragma once

#include <vector>

#include <windows.h>

#include "audio/mixer.hpp"

namespace sprite9::win32 {

struct PositionEvents final : audio::TrackListener {
    struct Mark {
        double frame;
        HANDLE event;
    };

    void played(double first, double last) override {
        for (const Mark& mark : marks) {
            const double next = mark.frame >= first ? mark.frame : mark.frame + frames;
            if (next < last) SetEvent(mark.event);
        }
    }

    void ended() override {
        for (HANDLE event : atStop) SetEvent(event);
    }

    double frames = 0;  ///< The length of the buffer.
    std::vector<Mark> marks;
    std::vector<HANDLE> atStop;
};

}  // namespace sprite9::win32
