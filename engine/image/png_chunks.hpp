// The parts of a PNG file, found without decompressing it. Checksums are ignored.
#pragma once

#include "image/codecs.hpp"

namespace sprite9::image {

enum class PngColor : std::uint8_t { Grey = 0, Rgb = 2, Indexed = 3, GreyAlpha = 4, Rgba = 6 };

struct PngChunks {
    Size size{};
    int depth = 0;  ///< Bits in a sample.
    PngColor color = PngColor::Grey;
    bool interlaced = false;
    Bytes palette{};
    std::optional<Bytes> transparency{};
    std::vector<Bytes> compressed{};  ///< One zlib stream, in pieces.

    int samplesPerPixel() const;
    int bitsPerPixel() const { return samplesPerPixel() * depth; }
};

/// Throws unless the chunks agree with each other, and there are enough bytes for the size that they claim.
PngChunks readPngChunks(Bytes file);

}  // namespace sprite9::image
