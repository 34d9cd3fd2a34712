// PNG files, with libdeflate to decompress them.
#include <libdeflate.h>

#include <memory>
#include <new>

#include "image/png_filters.hpp"
#include "image/png_samples.hpp"

namespace sprite9::image {
namespace {

/// A grid of the image's pixels that is stored as an image of its own.
struct PngPass {
    Point first{};
    Size stride{1, 1};
    Size size{};
    std::size_t rowBytes = 0;  ///< Without the byte that names the row's filter.
};

/// Those that have any pixels.
std::vector<PngPass> passesOf(const PngChunks& png) {
    std::vector<PngPass> passes(1);
    if (png.interlaced) {
        passes = {{{0, 0}, {8, 8}}, {{4, 0}, {8, 8}}, {{0, 4}, {4, 8}}, {{2, 0}, {4, 4}},
                  {{0, 2}, {2, 4}}, {{1, 0}, {2, 2}}, {{0, 1}, {1, 2}}};
    }
    const auto countOf = [](int side, int first, int stride) { return (side - first + stride - 1) / stride; };
    for (PngPass& pass : passes) {
        pass.size = {countOf(png.size.width, pass.first.x, pass.stride.width),
                     countOf(png.size.height, pass.first.y, pass.stride.height)};
        pass.rowBytes = (static_cast<std::size_t>(pass.size.width) * png.bitsPerPixel() + 7) / 8;
    }
    std::erase_if(passes, [](const PngPass& pass) { return Rect::of(pass.size).empty(); });
    return passes;
}

/// What follows the header of a zlib stream. Leaving that out leaves its checksum unchecked too.
Bytes deflateStreamOf(Bytes zlib) {
    constexpr std::uint32_t kMethodAndDictionary = 0x0F20;
    constexpr std::uint32_t kPlainDeflate = 0x0800;
    ByteReader in(zlib);
    const std::uint32_t header = in.bigEndian(2);
    if (header % 31 != 0 || (header & kMethodAndDictionary) != kPlainDeflate) failDamaged("its zlib header is damaged");
    return in.rest();
}

/// At least `needed` bytes of filtered rows, and room after them for a PngUnfilter to read.
UnfilledBytes inflateRows(const PngChunks& png, std::size_t needed) {
    std::size_t length = 0;
    for (const Bytes piece : png.compressed) length += piece.size();
    std::vector<std::byte> zlib;
    zlib.reserve(length);
    for (const Bytes piece : png.compressed) append(zlib, piece);
    const Bytes stream = deflateStreamOf(zlib);

    const std::unique_ptr<libdeflate_decompressor, decltype(&libdeflate_free_decompressor)> inflater(
        libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
    if (!inflater) throw std::bad_alloc();
    // Some writers leave bytes after the last row, and libdeflate gives nothing unless it has room for everything.
    constexpr std::size_t kExcessForgiven = std::size_t{16} << 20;
    for (const std::size_t room : {needed, needed + kExcessForgiven}) {
        UnfilledBytes rows(room + PngUnfilter::kOverreach);
        std::size_t made = 0;
        const libdeflate_result result =
            libdeflate_deflate_decompress(inflater.get(), stream.data(), stream.size(), rows.data(), room, &made);
        if (result == LIBDEFLATE_INSUFFICIENT_SPACE) continue;
        if (result != LIBDEFLATE_SUCCESS) failDamaged("its compressed pixels are damaged");
        if (made < needed) failDamaged("it holds fewer pixels than its header claims");
        std::fill_n(&rows[needed], PngUnfilter::kOverreach, std::byte{0});
        return rows;
    }
    failDamaged("it holds far more pixels than its header claims");
}

void readPass(const PngChunks& png, const PngPass& pass, ByteReader& rows, Bitmap& bitmap) {
    const PngSamples samples(png, bitmap.format());
    PngUnfilter unfilter(pass.rowBytes, png.bitsPerPixel());
    const auto width = static_cast<std::size_t>(pass.size.width);
    const auto pixelBytes = static_cast<std::size_t>(layoutOf(bitmap.format()).bitsPerPixel / 8);
    std::vector<std::byte> pixels(width * pixelBytes);
    for (int y = pass.first.y; y < png.size.height; y += pass.stride.height) {
        const std::byte* row = unfilter.restore(rows.take(1 + pass.rowBytes));
        if (pass.stride.width == 1) {
            samples.expand(row, width, bitmap.row(y));
            continue;
        }
        samples.expand(row, width, pixels.data());
        for (std::size_t x = 0; x < width; ++x) {
            std::copy_n(&pixels[x * pixelBytes], pixelBytes,
                        bitmap.row(y) + (pass.first.x + x * pass.stride.width) * pixelBytes);
        }
    }
}

}  // namespace

Bitmap decodeWithLibdeflate(Bytes file, const FileInfo& info) {
    const PngChunks png = readPngChunks(file);
    const std::vector<PngPass> passes = passesOf(png);
    std::size_t needed = 0;
    for (const PngPass& pass : passes) needed += (1 + pass.rowBytes) * pass.size.height;
    const UnfilledBytes filtered = inflateRows(png, needed);

    Bitmap bitmap = Bitmap::unfilled(decodedFormatOf(info.format), png.size);
    ByteReader rows(filtered);
    for (const PngPass& pass : passes) readPass(png, pass, rows, bitmap);
    return bitmap;
}

}  // namespace sprite9::image
