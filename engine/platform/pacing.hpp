// How a window with vsync keeps its frame rate: by the monitor's vertical blanks where it can, and else by a timer.
#pragma once

#include <chrono>
#include <optional>

namespace sprite9::platform {

struct Display {
    int refreshRate = 0;  ///< In whole hertz; 0 when it is not known.
    /// Whether a swap may wait for a blank. Where that could block for ever, the system shows whole frames anyway.
    bool canWaitForBlanks = true;
};

struct Pacing {
    int swapInterval = 0;  ///< How many blanks a swap waits for.
    /// What the timer holds the frames to. It runs beside the blanks too, since some drivers ignore the interval.
    double framesPerSecond = 0;
};

/// `wanted` is in frames a second. Unset, it is the monitor's own rate.
Pacing pacingFor(std::optional<double> wanted, Display display);

class FrameTimer {
public:
    /// Sleeps until the frame's time is up. A frame that was late is not made up for.
    void wait(double framesPerSecond);

private:
    std::chrono::steady_clock::time_point frameEnd_;
};

}  // namespace sprite9::platform
