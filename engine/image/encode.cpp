#include <new>

#include <sprite9/error.hpp>

#include "image/operations.hpp"

#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STB_IMAGE_WRITE_STATIC
#define STBI_WRITE_NO_STDIO
#pragma GCC diagnostic ignored "-Wunused-function"
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"
#include <stb_image_write.h>

namespace sprite9::image {

std::vector<std::byte> encodePng(const Image& image) {
    if (image.pixels().empty()) throw Error(ErrorCode::InvalidArgument, "a PNG file needs at least one pixel");

    std::vector<std::byte> file;
    const auto append = [](void* target, void* data, int count) {
        auto& bytes = *static_cast<std::vector<std::byte>*>(target);
        const auto* first = static_cast<const std::byte*>(data);
        bytes.insert(bytes.end(), first, first + count);
    };
    constexpr int kChannels = sizeof(Color);
    const auto [width, height] = image.size();
    if (stbi_write_png_to_func(append, &file, width, height, kChannels, image.pixels().data(), 0) == 0) {
        throw std::bad_alloc();
    }
    return file;
}

}  // namespace sprite9::image
