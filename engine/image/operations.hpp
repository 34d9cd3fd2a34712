// What the engine does to images on their way to and from textures.
#pragma once

#include <cstddef>
#include <vector>

#include <sprite9/image.hpp>

namespace sprite9::image {

/// Turns every pixel that equals `key` in all four channels into transparent black.
void applyColorKey(Image& image, Color key);

/// The next mip level: each side is halved, rounding down but not below 1. A pixel is the mean of the area that it
/// covers, channel by channel, rounded to nearest.
Image halve(const Image& image);

/// A PNG file with 8-bit RGBA pixels.
std::vector<std::byte> encodePng(const Image& image);

/// A zlib stream, from the compressor that PNG files use.
std::vector<std::byte> deflate(std::span<const std::byte> bytes);

}  // namespace sprite9::image
