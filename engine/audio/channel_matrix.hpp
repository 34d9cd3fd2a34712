// How much of each channel of one sound goes to each channel of another.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace sprite9::audio {

struct ChannelMatrix {
    /// Each channel goes to its own speaker, in Windows' layouts for 1 to 8 channels. One whose speaker is missing goes
    /// to the front, and mono goes to both front speakers in full.
    static ChannelMatrix usual(std::size_t inputs, std::size_t outputs);

    /// Adds the frames of `from` to as many of `to`.
    void add(std::span<const float> from, std::span<float> to) const;

    std::size_t inputs = 0;
    std::size_t outputs = 0;
    std::vector<float> levels;  ///< A row of inputs for each output.
};

/// Windows' bits for the speakers of so many channels, from 1 to 8.
unsigned speakerMaskOf(std::size_t channels);

}  // namespace sprite9::audio
