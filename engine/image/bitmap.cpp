#include "image/bitmap.hpp"

#include <cstring>

#include "image/limits.hpp"

namespace sprite9::image {

Bitmap::Bitmap(PixelFormat format, Size size) : Bitmap(unfilled(format, size)) {
    if (!bytes_.empty()) std::memset(bytes_.data(), 0, bytes_.size());
}

Bitmap Bitmap::unfilled(PixelFormat format, Size size) {
    checkSize(size);
    Bitmap bitmap;
    bitmap.format_ = format;
    bitmap.size_ = size;
    bitmap.extent_ = extentOf(format, size);
    bitmap.bytes_.resize(bitmap.extent_.bytes());
    return bitmap;
}

}  // namespace sprite9::image
