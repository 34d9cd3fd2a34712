#include "image/bitmap.hpp"

#include "image/limits.hpp"

namespace sprite9::image {

Bitmap::Bitmap(PixelFormat format, Size size) : format_(format), size_(size) {
    checkSize(size);
    extent_ = extentOf(format, size);
    bytes_.resize(extent_.bytes());
}

}  // namespace sprite9::image
