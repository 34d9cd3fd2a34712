// Turning the samples of a PNG's rows into pixels.
#pragma once

#include <array>

#include "image/png_chunks.hpp"

namespace sprite9::image {

class PngSamples {
public:
    /// `format` is the one that `decodedFormatOf` gives for the file.
    PngSamples(const PngChunks& png, PixelFormat format);

    /// `row` comes from a PngUnfilter.
    void expand(const std::byte* row, std::size_t width, std::byte* to) const;

private:
    using Pixel = std::array<std::uint16_t, 4>;

    std::uint16_t sampleAt(const std::byte* row, std::size_t index) const;
    void expandAny(const std::byte* row, std::size_t width, std::byte* to) const;

    const PngChunks& png_;
    const PixelLayout& layout_;
    std::array<Color, 256> palette_;
    std::optional<Pixel> clear_;  ///< The samples of the colour that tRNS makes transparent.
};

}  // namespace sprite9::image
