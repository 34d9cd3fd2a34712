#include "audio/channel_matrix.hpp"

#include <array>
#include <bit>
#include <numbers>

namespace sprite9::audio {
namespace {

constexpr unsigned kLeftSpeakers = 0x211;
constexpr unsigned kRightSpeakers = 0x422;
constexpr float kHalfPower = std::numbers::sqrt2_v<float> / 2;

}  // namespace

unsigned speakerMaskOf(std::size_t channels) {
    constexpr std::array kMasks{0x4U, 0x3U, 0xBU, 0x33U, 0x607U, 0x60FU, 0x70FU, 0x63FU};
    return kMasks.at(channels - 1);
}

ChannelMatrix ChannelMatrix::usual(std::size_t inputs, std::size_t outputs) {
    ChannelMatrix matrix{inputs, outputs, std::vector<float>(inputs * outputs)};
    const auto level = [&](std::size_t input, std::size_t output) -> float& {
        return matrix.levels[output * inputs + input];
    };
    const unsigned available = speakerMaskOf(outputs);
    unsigned remaining = speakerMaskOf(inputs);
    for (std::size_t input = 0; input < inputs; ++input) {
        const unsigned speaker = 1U << std::countr_zero(remaining);
        remaining -= speaker;
        if (outputs == 1) {
            level(input, 0) = 1 / static_cast<float>(inputs);
        } else if (inputs == 1) {
            level(0, 0) = level(0, 1) = 1;
        } else if ((available & speaker) != 0) {
            level(input, static_cast<std::size_t>(std::popcount(available & (speaker - 1)))) = 1;
        } else {
            if ((speaker & kRightSpeakers) == 0) level(input, 0) = kHalfPower;
            if ((speaker & kLeftSpeakers) == 0) level(input, 1) = kHalfPower;
        }
    }
    return matrix;
}

void ChannelMatrix::add(std::span<const float> from, std::span<float> to) const {
    for (std::size_t frame = 0; frame < from.size() / inputs; ++frame) {
        for (std::size_t output = 0; output < outputs; ++output) {
            for (std::size_t input = 0; input < inputs; ++input) {
                to[frame * outputs + output] += levels[output * inputs + input] * from[frame * inputs + input];
            }
        }
    }
}

}  // namespace sprite9::audio
