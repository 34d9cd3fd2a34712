#pragma once

#include <cstddef>
#include <string>

namespace sprite9::test {

struct WavFormat {
    std::size_t tag = 1;
    std::size_t channels = 1;
    std::size_t rate = 24000;
    std::size_t bits = 16;
};

/// A WAV file, with a chunk of odd size before the ones that matter.
inline std::string wavFile(WavFormat format, const std::string& samples) {
    const auto number = [](std::size_t value, int size) {
        std::string bytes;
        for (int i = 0; i < size; ++i) bytes += static_cast<char>(value >> (8 * i));
        return bytes;
    };
    const std::size_t frame = format.channels * format.bits / 8;
    const std::string body = "WAVEnote" + number(1, 4) + "!_fmt " + number(16, 4) + number(format.tag, 2) +
                             number(format.channels, 2) + number(format.rate, 4) + number(format.rate * frame, 4) +
                             number(frame, 2) + number(format.bits, 2) + "data" + number(samples.size(), 4) + samples;
    return "RIFF" + number(body.size(), 4) + body;
}

}  // namespace sprite9::test
