#pragma once

#include "audio/source.hpp"

namespace sprite9::audio {

std::shared_ptr<PcmSource> decodeVorbis(std::span<const std::byte> file);
std::shared_ptr<Source> streamVorbis(std::vector<std::byte> file);

}  // namespace sprite9::audio
