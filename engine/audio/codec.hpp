// Reading frames from anywhere in a buffer of PCM, float or ADPCM samples that someone else owns.
#pragma once

#include "audio/wav.hpp"

namespace sprite9::audio {

class Codec {
public:
    /// Throws for any other format.
    explicit Codec(const WaveFormat& format);

    std::size_t channels() const { return static_cast<std::size_t>(format_.sound.channels); }
    std::size_t framesIn(std::size_t bytes) const;
    /// The bytes of the whole blocks that so many frames take.
    std::size_t bytesFor(std::size_t frames) const;
    /// Appends `count` frames from `first` on, which `data` must have.
    void decode(std::span<const std::byte> data, std::size_t first, std::size_t count, std::vector<float>& to) const;

private:
    WaveFormat format_;
};

}  // namespace sprite9::audio
