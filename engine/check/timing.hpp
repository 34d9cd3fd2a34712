// A short benchmark: enough to show a driver on which an optimisation costs more than it saves.
#pragma once

#include <sprite9/device.hpp>

namespace sprite9::check {

inline constexpr int kTimedSprites = 10000;

struct Timing {
    double milliseconds = 0;  ///< Of a frame, until the GPU has finished it.
    std::size_t drawCalls = 0;
};

/// Small sprites of several textures at 1280x720, in runs of normal and additive blending.
Timing timeFrames(Device& device, Optimizations optimizations);

}  // namespace sprite9::check
