#include <sprite9/animation.hpp>

#include <algorithm>
#include <cmath>

#include <sprite9/error.hpp>

namespace sprite9 {
namespace {

std::size_t stepsInCycle(const Animation& animation) {
    const std::size_t count = animation.frames.size();
    return animation.playback == Playback::PingPong && count > 2 ? 2 * count - 2 : count;
}

const Frame& frameOfStep(const Animation& animation, std::size_t step) {
    const std::size_t count = animation.frames.size();
    return animation.frames[step < count ? step : 2 * count - 2 - step];
}

/// In whole microseconds, since 0.1F is a little more than 0.1 and the error would grow with every cycle.
double microsecondsOf(double seconds) { return seconds > 0 ? std::round(seconds * 1e6) : 0; }

double cycleMicroseconds(const Animation& animation) {
    double sum = 0;
    for (std::size_t step = 0; step < stepsInCycle(animation); ++step) {
        sum += microsecondsOf(frameOfStep(animation, step).seconds);
    }
    return sum;
}

}  // namespace

double Animation::seconds() const { return cycleMicroseconds(*this) / 1e6; }

const Frame& Animation::at(double time) const {
    if (frames.empty()) throw Error(ErrorCode::InvalidCall, "the animation has no frames");
    double left = microsecondsOf(time);
    if (playback != Playback::Once) left = std::fmod(left, std::max(cycleMicroseconds(*this), 1.0));
    for (std::size_t step = 0; step < stepsInCycle(*this); ++step) {
        const Frame& frame = frameOfStep(*this, step);
        left -= microsecondsOf(frame.seconds);
        if (left < 0) return frame;
    }
    return playback == Playback::Once ? frames.back() : frames.front();
}

}  // namespace sprite9
