#include <sprite9/image.hpp>

#include <string>
#include <utility>

#include <sprite9/error.hpp>

#include "image/convert.hpp"
#include "image/dxt.hpp"
#include "image/file.hpp"
#include "image/limits.hpp"
#include "image/operations.hpp"
#include "image/pixel_memory.hpp"
#include "support/files.hpp"
#include "support/rects.hpp"

namespace sprite9 {
namespace {

std::size_t checkedPixelCount(Size size) {
    image::checkSize(size);
    return static_cast<std::size_t>(size.width) * static_cast<std::size_t>(size.height);
}

Image decodeNamed(std::span<const std::byte> file, const std::string& name) {
    try {
        image::Bitmap top = std::move(image::decodeFile(file, image::Dialect::Standard).levels.front());
        if (image::isPremultiplied(top.format())) top = image::convert(top.view(), image::PixelFormat::A8B8G8R8);
        return image::toImage(top.view());
    } catch (const Error& cause) {
        throw Error(cause.code(), "cannot decode " + name + ": " + cause.what());
    }
}

}  // namespace

Image::Image(Size size, Color fill) : size_(size) {
    const std::size_t count = checkedPixelCount(size);
    pixels_.reserve(count);
    image::preferHugePages(pixels_.data(), count * sizeof(Color));
    pixels_.assign(count, fill);
}

Image::Image(Size size, std::vector<Color> pixels) : size_(size), pixels_(std::move(pixels)) {
    const std::size_t needed = checkedPixelCount(size);
    if (pixels_.size() != needed) {
        throw Error(ErrorCode::InvalidArgument, "an image of " + support::toString(size) + " needs " +
                                                    std::to_string(needed) + " pixels, not " +
                                                    std::to_string(pixels_.size()));
    }
}

Image Image::load(const std::filesystem::path& file) {
    return decodeNamed(support::readFile(file), "'" + file.string() + "'");
}

Image Image::decode(std::span<const std::byte> file) { return decodeNamed(file, "the image in memory"); }

void Image::save(const std::filesystem::path& file) const {
    if (pixels_.empty()) {
        throw Error(ErrorCode::InvalidArgument, "cannot write '" + file.string() + "': the image has no pixels");
    }
    support::writeFile(file, image::encodePng(*this));
}

std::size_t Image::indexOf(int x, int y) const {
    if (pixels_.empty() || !support::fitsIn({x, y, 1, 1}, size_)) {
        throw Error(ErrorCode::InvalidArgument, "pixel " + std::to_string(x) + "," + std::to_string(y) +
                                                    " is outside an image of " + support::toString(size_));
    }
    return static_cast<std::size_t>(y) * static_cast<std::size_t>(size_.width) + static_cast<std::size_t>(x);
}

}  // namespace sprite9
