// The formats that are left to libsndfile.
#pragma once

#include <string>

#include "audio/decoder.hpp"

namespace sprite9::audio {

/// `kind` is what a message calls the file's format. Without libsndfile, this throws.
std::unique_ptr<Decoder> openWithSndfile(std::span<const std::byte> file, const std::string& kind);

}  // namespace sprite9::audio
