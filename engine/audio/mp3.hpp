// The length of an MP3 file.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace sprite9::audio {

/// A frame to put before `frames`, with a Xing tag that counts them. Without one libsndfile guesses the length from the
/// first frame's bit rate, and reads no further. It is empty if they have such a tag, or are not of layer III.
std::vector<std::byte> lengthTagFor(std::span<const std::byte> frames);

}  // namespace sprite9::audio
