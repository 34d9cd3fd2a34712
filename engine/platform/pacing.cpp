#include "platform/pacing.hpp"

#include <algorithm>
#include <cmath>
#include <thread>

namespace sprite9::platform {

Pacing pacingFor(std::optional<double> wanted, Display display) {
    constexpr double kUsualRate = 60;
    const double blanks = display.refreshRate;
    const double rate = wanted.value_or(blanks > 0 ? blanks : kUsualRate);
    if (!display.canWaitForBlanks) return {0, rate};
    if (blanks <= 0) return {1, wanted ? rate : rate + 1};

    // Every nth blank is the smoothest clock. The monitor's rate is rounded, so the timer stays just out of its way.
    const double blanksPerFrame = std::round(blanks / rate);
    if (blanksPerFrame >= 1 && std::abs(blanks - rate * blanksPerFrame) <= blanksPerFrame) {
        return {static_cast<int>(blanksPerFrame), (blanks + 0.5) / blanksPerFrame};
    }
    return {blanks > rate ? 1 : 0, rate};  // A slower monitor would hold the game back.
}

void FrameTimer::wait(double framesPerSecond) {
    const auto frame = std::chrono::round<std::chrono::nanoseconds>(std::chrono::duration<double>(1 / framesPerSecond));
    frameEnd_ = std::max(frameEnd_ + frame, std::chrono::steady_clock::now());
    std::this_thread::sleep_until(frameEnd_);
}

}  // namespace sprite9::platform
