// DXT1 to DXT5: blocks of 4x4 pixels that each choose among a few colours on a line.
#pragma once

#include "image/bitmap.hpp"

namespace sprite9::image {

/// The colours of DXT2 and DXT4 stay premultiplied, in both directions.
Image decompress(const BitmapView& blocks);
Bitmap compress(const Image& image, PixelFormat format);

constexpr bool isPremultiplied(PixelFormat format) {
    return format == PixelFormat::Dxt2 || format == PixelFormat::Dxt4;
}

}  // namespace sprite9::image
