#pragma once

#include "audio/decoder.hpp"

namespace sprite9::audio {

std::unique_ptr<Decoder> openVorbis(std::span<const std::byte> file);

}  // namespace sprite9::audio
