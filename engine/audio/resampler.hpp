// Changes the rate of samples that arrive a little at a time, by linear interpolation.
#pragma once

#include <algorithm>
#include <cmath>
#include <span>
#include <vector>

namespace sprite9::audio {

/// In each call, `step` is how many frames go in for one that comes out.
class Resampler {
public:
    explicit Resampler(std::size_t channels) : channels_(channels) {}

    /// The samples that wait. Append whole frames to them.
    std::vector<float>& input() { return input_; }

    /// How many more frames must go in before `frames` can come out.
    std::size_t missingFor(std::size_t frames, double step) const {
        const double end = phase_ + static_cast<double>(frames) * step;
        const auto needed = static_cast<std::size_t>(std::max(std::ceil(end - step) + 1, std::floor(end)));
        return needed - std::min(needed, input_.size() / channels_);
    }

    /// Overwrites `output`. Silence stands in for frames that are missing.
    void take(std::span<float> output, double step) {
        const std::size_t frames = output.size() / channels_;
        for (std::size_t frame = 0; frame < frames; ++frame) {
            const double position = phase_ + static_cast<double>(frame) * step;
            const auto index = static_cast<std::size_t>(position);
            const auto part = static_cast<float>(position - static_cast<double>(index));
            for (std::size_t channel = 0; channel < channels_; ++channel) {
                const float from = at(index, channel);
                output[frame * channels_ + channel] = from + (at(index + 1, channel) - from) * part;
            }
        }
        double used = 0;
        phase_ = std::modf(phase_ + static_cast<double>(frames) * step, &used);
        const std::size_t spent = std::min(static_cast<std::size_t>(used) * channels_, input_.size());
        input_.erase(input_.begin(), input_.begin() + static_cast<std::ptrdiff_t>(spent));
    }

    void clear() {
        input_.clear();
        phase_ = 0;
    }

private:
    float at(std::size_t frame, std::size_t channel) const {
        const std::size_t index = frame * channels_ + channel;
        return index < input_.size() ? input_[index] : 0;
    }

    std::size_t channels_;
    std::vector<float> input_;
    double phase_ = 0;  ///< How far the next output lies past the first frame that waits.
};

}  // namespace sprite9::audio
