// What can be done to pixels with 8-bit channels in whole numbers, without going through floats.
#pragma once

#include <cstring>
#include <optional>

#include "image/bitmap.hpp"

namespace sprite9::image {

/// The byte of a 32-bit pixel that is its alpha, or else unused and set.
inline constexpr std::uint32_t kFourthByte = 0xFF000000;

inline std::uint32_t loadWord(const std::byte* first) {
    std::uint32_t word = 0;
    std::memcpy(&word, first, sizeof word);
    return word;
}

inline void storeWord(std::byte* first, std::uint32_t word) { std::memcpy(first, &word, sizeof word); }

/// Red, green and blue are a byte each, in a pixel of three or four.
bool hasByteChannels(PixelFormat format);
/// The same, in a pixel of four.
bool hasFourByteChannels(PixelFormat format);

/// From byte channels to four of them, at the same size. Pixels that match `key` become transparent black.
void shuffleBytes(const BitmapView& source, const BitmapTarget& to, std::optional<Color> key);

/// From pixels of one byte to pixels of four, at the same size. `table` holds the result for each of the 256 values.
void lookUpBytes(const BitmapView& source, const BitmapTarget& to, std::span<const std::byte> table);

/// Whether `averageBlocks` applies: both have one format of four byte channels, and `to` is half as wide and as high.
bool halvesEvenly(const BitmapView& source, const BitmapTarget& to);
/// Each pixel becomes the mean of a block of 2x2, channel by channel, rounded to nearest.
void averageBlocks(const BitmapView& source, const BitmapTarget& to);

}  // namespace sprite9::image
