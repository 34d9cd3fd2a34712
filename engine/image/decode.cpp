#include "image/decode.hpp"

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <new>
#include <string>
#include <string_view>

#include <sprite9/error.hpp>

#include "image/limits.hpp"

#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_STATIC
#define STBI_NO_STDIO
#define STBI_NO_LINEAR
#define STBI_NO_PIC
#define STBI_FAILURE_USERMSG
#pragma GCC diagnostic ignored "-Wunused-function"
#include <stb_image.h>

namespace sprite9::image {
namespace {

/// Feeds stb_image and notices when it wants more than there is, since it would make up zeros and carry on.
struct Reader {
    std::span<const std::byte> rest;
    bool ranOut = false;

    static int read(void* self, char* out, int wanted) {
        Reader& reader = *static_cast<Reader*>(self);
        const std::size_t count = std::min(static_cast<std::size_t>(wanted), reader.rest.size());
        std::memcpy(out, reader.rest.data(), count);
        reader.rest = reader.rest.subspan(count);
        // stb_image fills its buffer without needing all of it; any other request is for bytes that must be there.
        const bool readsAhead = wanted == sizeof(stbi__context::buffer_start);
        if (static_cast<int>(count) < (readsAhead ? 1 : wanted)) reader.ranOut = true;
        return static_cast<int>(count);
    }
    static void skip(void* self, int count) {
        Reader& reader = *static_cast<Reader*>(self);
        reader.rest = reader.rest.subspan(std::min(static_cast<std::size_t>(count), reader.rest.size()));
    }
    static int atEnd(void* self) { return static_cast<Reader*>(self)->rest.empty() ? 1 : 0; }
};

std::int64_t bigEndian(std::span<const std::byte> bytes) {
    std::int64_t value = 0;
    for (const std::byte byte : bytes) value = value * 256 + std::to_integer<int>(byte);
    return value;
}

/// stb_image does not tell the size of a PNG that it finds too large.
void checkPngSize(std::span<const std::byte> file) {
    constexpr std::string_view kStart{"\x89PNG\r\n\x1A\n\0\0\0\rIHDR", 16};
    if (file.size() < kStart.size() + 8 || std::memcmp(file.data(), kStart.data(), kStart.size()) != 0) return;
    checkLimits(bigEndian(file.subspan(kStart.size(), 4)), bigEndian(file.subspan(kStart.size() + 4, 4)));
}

void checkHeader(std::span<const std::byte> file) {
    if (file.empty()) throw Error(ErrorCode::InvalidData, "the file is empty");
    checkPngSize(file);
    int width = 0;
    int height = 0;
    int channels = 0;
    const int length = static_cast<int>(std::min<std::size_t>(file.size(), INT_MAX));
    if (stbi_info_from_memory(reinterpret_cast<const stbi_uc*>(file.data()), length, &width, &height, &channels) == 0) {
        throw Error(ErrorCode::InvalidData,
                    "it is not a PNG, JPEG, BMP, TGA, GIF, PSD, HDR or PNM file of a supported kind, or its header is "
                    "damaged");
    }
    if (width <= 0 || height == 0) throw Error(ErrorCode::InvalidData, "its header gives it no pixels");
    checkLimits(width, std::abs(std::int64_t{height}));  // A top-down BMP has a negative height.
}

}  // namespace

Image decode(std::span<const std::byte> file) {
    checkHeader(file);

    constexpr stbi_io_callbacks kCallbacks{Reader::read, Reader::skip, Reader::atEnd};
    Reader reader{file};
    Size size;
    int channels = 0;
    const std::unique_ptr<stbi_uc, decltype(&stbi_image_free)> rgba(
        stbi_load_from_callbacks(&kCallbacks, &reader, &size.width, &size.height, &channels, STBI_rgb_alpha),
        stbi_image_free);
    if (reader.ranOut) throw Error(ErrorCode::InvalidData, "the file is truncated");
    if (!rgba) {
        const std::string reason = stbi_failure_reason() != nullptr ? stbi_failure_reason() : "";
        if (reason == "Out of memory") throw std::bad_alloc();
        throw Error(ErrorCode::InvalidData, "the file is damaged or of an unsupported kind (" + reason + ")");
    }

    static_assert(sizeof(Color) == STBI_rgb_alpha);
    Image image(size);
    const std::span<std::byte> bytes = std::as_writable_bytes(image.pixels());
    std::memcpy(bytes.data(), rgba.get(), bytes.size());
    return image;
}

}  // namespace sprite9::image
