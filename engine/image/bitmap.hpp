// Pixels in any PixelFormat.
#pragma once

#include <span>
#include <vector>

#include <sprite9/image.hpp>

#include "image/pixel_format.hpp"
#include "image/pixel_memory.hpp"

namespace sprite9::image {

/// Pixels that somebody else owns.
struct BitmapView {
    PixelFormat format = PixelFormat::A8B8G8R8;
    Size size{};
    const std::byte* pixels = nullptr;
    std::size_t pitch = 0;             ///< From one row, or row of DXT blocks, to the next.
    std::span<const Color> palette{};  ///< For P8. Indices past its end are opaque white.

    const std::byte* row(std::size_t y) const { return pixels + y * pitch; }
};

inline BitmapView viewOf(const Image& image) {
    return {PixelFormat::A8B8G8R8, image.size(), std::as_bytes(image.pixels()).data(),
            static_cast<std::size_t>(image.size().width) * sizeof(Color)};
}

/// Pixels that somebody else owns, to be written.
struct BitmapTarget {
    PixelFormat format = PixelFormat::A8B8G8R8;
    Size size{};
    std::byte* pixels = nullptr;
    std::size_t pitch = 0;

    std::byte* row(std::size_t y) const { return pixels + y * pitch; }
};

inline BitmapView viewOf(const BitmapTarget& target) {
    return {target.format, target.size, target.pixels, target.pitch};
}

inline BitmapTarget targetOf(Image& image) {
    return {PixelFormat::A8B8G8R8, image.size(), std::as_writable_bytes(image.pixels()).data(), viewOf(image).pitch};
}

/// Pixels with no padding between the rows.
class Bitmap {
public:
    Bitmap() = default;
    /// All zero. Throws when the size is negative or past the limits.
    Bitmap(PixelFormat format, Size size);
    /// The same, for a caller that will write every byte.
    static Bitmap unfilled(PixelFormat format, Size size);

    PixelFormat format() const { return format_; }
    Size size() const { return size_; }
    Extent extent() const { return extent_; }
    std::span<std::byte> bytes() { return bytes_; }
    std::span<const std::byte> bytes() const { return bytes_; }
    std::byte* row(std::size_t y) { return bytes_.data() + y * extent_.pitch; }
    void setPalette(std::vector<Color> palette) { palette_ = std::move(palette); }

    BitmapView view() const { return {format_, size_, bytes_.data(), extent_.pitch, palette_}; }
    BitmapTarget target() { return {format_, size_, bytes_.data(), extent_.pitch}; }

private:
    PixelFormat format_ = PixelFormat::A8B8G8R8;
    Size size_;
    Extent extent_;
    UnfilledBytes bytes_;
    std::vector<Color> palette_;
};

}  // namespace sprite9::image
