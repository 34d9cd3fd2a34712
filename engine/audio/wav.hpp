// The parts of a WAV file.
#pragma once

#include <string>

#include "audio/source.hpp"

namespace sprite9::audio {

inline constexpr unsigned kIntegerTag = 1;
inline constexpr unsigned kAdpcmTag = 2;
inline constexpr unsigned kFloatTag = 3;
inline constexpr unsigned kMp3Tag = 0x55;

/// How samples are stored.
struct WaveFormat {
    unsigned tag = kIntegerTag;  ///< For an extensible format, that of its subformat.
    SoundFormat sound;
    std::size_t blockSize = 0;  ///< The bytes that are decoded as one.
    unsigned bitsPerSample = 0;
};

struct WavFile {
    WaveFormat format;
    std::span<const std::byte> data;
};

/// Reads the content of a 'fmt ' chunk.
WaveFormat readWaveFormat(std::span<const std::byte> header);
/// Samples that the header promises and the file lacks are left out: recorders that write to a pipe save such files.
WavFile readWav(std::span<const std::byte> file);
/// What a message calls a format tag.
std::string nameOfEncoding(unsigned tag);

}  // namespace sprite9::audio
