#pragma once

#include <chrono>
#include <cstdint>
#include <optional>

#include <sprite9/input.hpp>

namespace sprite9 {

class Window;

struct LoopDesc {
    double stepsPerSecond = 60;
    double maxFrameSeconds = 0.25;  ///< A longer frame counts as this long, so that a stall is not raced after.
};

/// Runs a game in steps of one length, whatever the frame rate:
///
///     while (loop.nextFrame()) {
///         while (loop.nextStep()) update(loop.input(), loop.stepSeconds());
///         draw(glm::mix(previous, current, loop.alpha()));
///     }
class Loop {
public:
    /// The window must stay where it is for as long as the loop is used.
    explicit Loop(Window& window, const LoopDesc& desc = {});

    /// Polls the window and adds the time since the last frame. False once the window is asked to close.
    /// The first frame, and every frame of a headless window, is one step long, so that scripted runs repeat exactly.
    bool nextFrame();
    /// The same with a clock of your own: for slow motion, replays and tests.
    bool nextFrame(double seconds);
    /// Takes a step if one is due.
    bool nextStep();

    /// The input of this step. Each press, release, character and motion is seen by exactly one step.
    const Input& input() const { return input_; }
    float stepSeconds() const { return static_cast<float>(1 / desc_.stepsPerSecond); }
    /// How far the frame is from the last step to the next: from 0 to below 1.
    float alpha() const;
    /// The length of all the steps so far.
    double seconds() const { return static_cast<double>(steps_) / desc_.stepsPerSecond; }

private:
    void forgetSeenInput();

    Window* window_;
    LoopDesc desc_;
    Input input_;
    bool inputSeen_ = true;
    double stepsDue_ = 0;
    std::uint64_t steps_ = 0;
    std::optional<std::chrono::steady_clock::time_point> lastFrame_;
};

}  // namespace sprite9
