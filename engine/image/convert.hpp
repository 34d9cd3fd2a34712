// Changing the format and the size of pixels, as D3DXLoadSurfaceFromMemory does.
#pragma once

#include <optional>

#include "image/bitmap.hpp"
#include "image/resample.hpp"

namespace sprite9::image {

struct Conversion {
    std::optional<Rect> area{};  ///< The part of the source to take. It must lie within it; for DXT, anywhere.
    std::optional<Size> size{};  ///< Of the result; unset, that of the area.
    Resample filter = Resample::None;
    Edge edgeU = Edge::Wrap;
    Edge edgeV = Edge::Wrap;
    bool dither = false;   ///< Affects only channels of fewer than 8 bits.
    bool srgbIn = false;   ///< Decodes the source before filtering.
    bool srgbOut = false;  ///< Encodes the result after filtering.
    /// Source pixels that match become transparent black before filtering. The key is rounded to the depth of each
    /// of the source's channels, and channels that the source lacks are not compared.
    std::optional<Color> colorKey{};
};

/// The same format with nothing else to do is a plain copy. Converting to P8 from any other format is Unsupported.
Bitmap convert(const BitmapView& source, PixelFormat format, const Conversion& how = {});

/// The same, into memory that the source does not share. The size is that of `to`, whatever `how` says.
void convertInto(const BitmapTarget& to, const BitmapView& source, const Conversion& how = {});

/// The colours that a GPU would sample: DXT2 and DXT4 stay premultiplied.
Image toImage(const BitmapView& source);

}  // namespace sprite9::image
