// From the bytes of a file to a source. The format is told from the content.
#pragma once

#include "audio/source.hpp"

namespace sprite9::audio {

/// Decodes a whole file.
std::shared_ptr<PcmSource> decodeSound(std::span<const std::byte> file);
/// Keeps a compressed file as it is, and decodes what is asked for. The result serves one track.
std::shared_ptr<Source> openStream(std::vector<std::byte> file);

}  // namespace sprite9::audio
