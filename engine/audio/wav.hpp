#pragma once

#include "audio/source.hpp"

namespace sprite9::audio {

/// Samples that the header promises and the file lacks are left out: recorders that write to a pipe save such files.
std::shared_ptr<PcmSource> decodeWav(std::span<const std::byte> file);

}  // namespace sprite9::audio
