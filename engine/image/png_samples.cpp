#include "image/png_samples.hpp"

#include <bit>

#include "image/byte_pixels.hpp"

namespace sprite9::image {

PngSamples::PngSamples(const PngChunks& png, PixelFormat format) : png_(png), layout_(layoutOf(format)) {
    palette_.fill(Color::rgb(0));
    ByteReader colors(png.palette);
    for (std::size_t i = 0; !colors.rest().empty(); ++i) palette_[i] = {colors.u8(), colors.u8(), colors.u8()};
    if (!png.transparency) return;

    ByteReader in(*png.transparency);
    if (png.color == PngColor::Indexed) {
        for (std::size_t i = 0; !in.rest().empty(); ++i) palette_[i].a = in.u8();
    } else {
        Pixel& clear = clear_.emplace();
        const unsigned mask = png.depth == 16 ? 0xFFFF : 0xFF;
        for (int c = 0; c < png.samplesPerPixel(); ++c) clear[c] = in.bigEndian(2) & mask;
    }
}

inline std::uint16_t PngSamples::sampleAt(const std::byte* row, std::size_t index) const {
    const auto byte = [row](std::size_t at) { return std::to_integer<unsigned>(row[at]); };
    if (png_.depth == 8) return byte(index);
    if (png_.depth == 16) return byte(2 * index) << 8 | byte(2 * index + 1);
    const std::size_t bit = index * png_.depth;
    return byte(bit / 8) >> (8 - png_.depth - bit % 8) & ((1U << png_.depth) - 1);
}

void PngSamples::expand(const std::byte* row, std::size_t width, std::byte* to) const {
    if (png_.color == PngColor::Indexed) {
        for (std::size_t x = 0; x < width; ++x) {
            storeWord(to + 4 * x, std::bit_cast<std::uint32_t>(palette_[sampleAt(row, x)]));
        }
    } else if (png_.depth == 8 && png_.bitsPerPixel() == layout_.bitsPerPixel) {
        std::copy_n(row, width * png_.samplesPerPixel(), to);
    } else if (png_.depth == 8 && png_.color == PngColor::Rgb && !clear_) {
        for (std::size_t x = 0; x < width; ++x) storeWord(to + 4 * x, loadWord(row + 3 * x) | kFourthByte);
    } else {
        expandAny(row, width, to);
    }
}

void PngSamples::expandAny(const std::byte* row, std::size_t width, std::byte* to) const {
    const int samples = png_.samplesPerPixel();
    const int channels = layout_.encoding == Encoding::Luminance ? 1 : 4;
    const bool deep = png_.depth == 16;
    const unsigned largest = (1U << png_.depth) - 1;
    const unsigned scale = deep ? 1 : 255 / largest;
    for (std::size_t x = 0; x < width; ++x) {
        Pixel pixel{};
        for (int c = 0; c < samples; ++c) pixel[c] = sampleAt(row, x * samples + c);
        const bool hasAlpha = samples % 2 == 0;
        pixel[3] = hasAlpha ? pixel[samples - 1] : pixel == clear_ ? 0 : largest;
        if (samples < 3) pixel[1] = pixel[2] = pixel[0];
        for (int c = 0; c < channels; ++c) {
            *to++ = static_cast<std::byte>(pixel[c] * scale);
            if (deep) *to++ = static_cast<std::byte>(pixel[c] >> 8);
        }
    }
}

}  // namespace sprite9::image
