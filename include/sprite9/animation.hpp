#pragma once

#include <vector>

#include <sprite9/frame.hpp>

namespace sprite9 {

enum class Playback {
    Loop,
    PingPong,  ///< There and back, showing each end once: 0 1 2 1 0 1 ...
    Once,      ///< Stays on the last frame.
};

/// Frames in time. It has no clock of its own, so one Animation serves any number of characters.
struct Animation {
    std::vector<Frame> frames{};
    Playback playback = Playback::Loop;

    /// The length of one cycle.
    double seconds() const;
    /// What shows that long after the start. Throws when there are no frames.
    const Frame& at(double time) const;
};

}  // namespace sprite9
