// Undoing the filter that a PNG puts on each row before it is compressed.
#pragma once

#include <vector>

#include "support/byte_reader.hpp"

namespace sprite9::image {

/// Restores the rows of one image, or of one pass of an interlaced one, from the top.
class PngUnfilter {
public:
    /// Pixels are handled eight bytes at a time, so this many bytes past the end of a row, in or out, must be readable.
    static constexpr std::size_t kOverreach = 8;

    PngUnfilter(std::size_t rowBytes, int bitsPerPixel);

    /// Takes a row that starts with the number of its filter. The result lasts until the next call.
    const std::byte* restore(support::Bytes filtered);

private:
    std::size_t step_;  ///< From a byte to the same one of the next pixel.
    std::vector<std::byte> row_;
    std::vector<std::byte> above_;
};

}  // namespace sprite9::image
