#include <sprite9/loop.hpp>

#include <algorithm>
#include <cmath>
#include <utility>

#include <sprite9/error.hpp>
#include <sprite9/window.hpp>

namespace sprite9 {

Loop::Loop(Window& window, const LoopDesc& desc) : window_(&window), desc_(desc), input_(window.input()) {
    if (!(desc.stepsPerSecond > 0 && desc.maxFrameSeconds > 0) ||
        !std::isfinite(desc.stepsPerSecond * desc.maxFrameSeconds)) {
        throw Error(ErrorCode::InvalidArgument,
                    "a loop's stepsPerSecond and maxFrameSeconds must be finite and above 0");
    }
}

bool Loop::nextFrame() {
    const auto now = std::chrono::steady_clock::now();
    const auto last = std::exchange(lastFrame_, now);
    if (!last || window_->headless()) return nextFrame(1 / desc_.stepsPerSecond);
    return nextFrame(std::chrono::duration<double>(now - *last).count());
}

bool Loop::nextFrame(double seconds) {
    const bool open = window_->poll();
    // Input that no step has seen yet is kept, and this frame's is added to it.
    forgetSeenInput();
    for (const Event& event : window_->events()) input_.apply(event);

    // Whole steps that were left untaken, as in a pause, are not made up for.
    stepsDue_ -= std::floor(stepsDue_);
    if (seconds > 0) {
        stepsDue_ +=
            std::min(seconds * desc_.stepsPerSecond, std::max(desc_.maxFrameSeconds * desc_.stepsPerSecond, 1.0));
    }
    // Frames that add up to a step must make one, whichever way they were rounded.
    if (const double whole = std::round(stepsDue_); std::abs(stepsDue_ - whole) < 1e-9) stepsDue_ = whole;
    return open;
}

bool Loop::nextStep() {
    if (stepsDue_ < 1) return false;
    stepsDue_ -= 1;
    ++steps_;
    forgetSeenInput();
    inputSeen_ = true;
    return true;
}

float Loop::alpha() const { return std::min(static_cast<float>(stepsDue_), std::nextafter(1.0F, 0.0F)); }

void Loop::forgetSeenInput() {
    if (std::exchange(inputSeen_, false)) input_.beginFrame();
}

}  // namespace sprite9
