#include "image/png_chunks.hpp"

#include <bit>

namespace sprite9::image {
namespace {

PixelFormat pngFormat(PngColor color, int depth, bool hasTransparency) {
    if (color == PngColor::Indexed) return PixelFormat::P8;
    if (color == PngColor::Grey && !hasTransparency) return depth == 16 ? PixelFormat::L16 : PixelFormat::L8;
    if (depth == 16) return PixelFormat::A16B16G16R16;
    if (color == PngColor::Grey || color == PngColor::GreyAlpha) return PixelFormat::A8L8;
    return color == PngColor::Rgba || hasTransparency ? PixelFormat::A8R8G8B8 : PixelFormat::X8R8G8B8;
}

bool allowsDepth(PngColor color, int depth) {
    if (!std::has_single_bit(static_cast<unsigned>(depth)) || depth > 16) return false;
    switch (color) {
        case PngColor::Grey: return true;
        case PngColor::Indexed: return depth <= 8;
        case PngColor::Rgb:
        case PngColor::GreyAlpha:
        case PngColor::Rgba: return depth >= 8;
    }
    return false;
}

PngChunks readPngHeader(ByteReader& in) {
    constexpr std::string_view kStart("\x89PNG\r\n\x1A\n\0\0\0\rIHDR", 16);
    if (textOf(in.take(kStart.size())) != kStart) failDamaged("its PNG header is damaged");
    PngChunks png;
    const std::uint32_t width = in.bigEndian(4);
    png.size = sizeFromHeader(width, in.bigEndian(4));
    png.depth = in.u8();
    png.color = static_cast<PngColor>(in.u8());
    if (!allowsDepth(png.color, png.depth)) failDamaged("its colour type and bit depth are not ones that PNG has");
    const std::uint32_t methods = in.bigEndian(3);
    if (methods > 1) failDamaged("its method of compression, filtering or interlacing is unknown");
    png.interlaced = methods == 1;
    in.take(4);
    return png;
}

void checkPngColors(const PngChunks& png) {
    const std::size_t entries = png.palette.size() / 3;
    if (entries > 256 || png.palette.size() % 3 != 0) failDamaged("its palette is of an impossible length");
    if (png.color == PngColor::Indexed && entries == 0) failDamaged("it has no palette");
    if (!png.transparency) return;
    if (png.color == PngColor::GreyAlpha || png.color == PngColor::Rgba) failDamaged("it has both alpha and tRNS");
    const std::size_t length = png.transparency->size();
    if (png.color == PngColor::Indexed ? length > entries : length != std::size_t{2} * png.samplesPerPixel()) {
        failDamaged("its tRNS chunk is of the wrong length");
    }
}

}  // namespace

int PngChunks::samplesPerPixel() const {
    switch (color) {
        case PngColor::Rgba: return 4;
        case PngColor::Rgb: return 3;
        case PngColor::GreyAlpha: return 2;
        default: return 1;
    }
}

PngChunks readPngChunks(Bytes file) {
    ByteReader in(file);
    PngChunks png = readPngHeader(in);
    std::uint64_t compressedBytes = 0;
    for (;;) {
        const std::uint32_t length = in.bigEndian(4);
        const std::string_view name = textOf(in.take(4));
        const Bytes content = in.take(length);
        in.take(4);
        if (name == "IEND") break;
        if (name == "IDAT") {
            png.compressed.push_back(content);
            compressedBytes += length;
        } else if (name == "PLTE") {
            png.palette = content;
        } else if (name == "tRNS") {
            png.transparency = content;
        } else if (constexpr char kMayBeSkipped = 0x20; (name[0] & kMayBeSkipped) == 0) {
            failDamaged("it has a critical chunk that is unknown or out of place");
        }
    }
    constexpr std::uint64_t kDeflateBestRatio = 1032;
    if (pixelCountOf(png.size) * png.bitsPerPixel() / 8 > compressedBytes * kDeflateBestRatio) failTruncated();
    checkPngColors(png);
    return png;
}

FileInfo inspectPng(Bytes file) {
    const PngChunks png = readPngChunks(file);
    return {.type = FileType::Png,
            .format = pngFormat(png.color, png.depth, png.transparency.has_value()),
            .size = png.size};
}

}  // namespace sprite9::image
