#pragma once

#include <string>

namespace sprite9 {

/// What a device draws over each frame as it is presented. The overlay's own sprites are not counted.
struct Overlay {
    bool counters = false;     ///< The frame's FrameStats.
    bool frameGraph = false;   ///< The time between the latest presents.
    bool tintBatches = false;  ///< Gives each draw call a colour of its own.
    std::string text{};        ///< Lines of the program's own, in ASCII, shown in capitals at the bottom left.
};

}  // namespace sprite9
