// Microsoft's ADPCM, which has four bits a sample, in blocks that each stand alone.
#pragma once

#include "audio/decoder.hpp"
#include "audio/wav.hpp"

namespace sprite9::audio {

/// Throws unless blocks of that size can hold the format's channels.
void checkAdpcm(const WaveFormat& format);
/// How many frames so many bytes hold. The last block may be short.
std::size_t adpcmFramesIn(const WaveFormat& format, std::size_t bytes);
std::unique_ptr<Decoder> openAdpcm(const WaveFormat& format, std::span<const std::byte> data);

}  // namespace sprite9::audio
