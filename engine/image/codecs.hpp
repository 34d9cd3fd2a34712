// One pair of functions for each kind of file. file.cpp chooses among them.
#pragma once

#include <algorithm>

#include "image/file.hpp"
#include "image/limits.hpp"
#include "support/byte_reader.hpp"

namespace sprite9::image {

using support::ByteReader;
using support::Bytes;
using support::failDamaged;
using support::failTruncated;
using support::textOf;

DecodedFile decodeBmp(Bytes file, Dialect dialect);
/// A BMP without its first header.
DecodedFile decodeDib(Bytes file, Dialect dialect);
bool looksLikeDib(Bytes file);

DecodedFile decodeTga(Bytes file, Dialect dialect);
/// TGA has no signature, so this only tells that the header makes sense.
bool looksLikeTga(Bytes file);

DecodedFile decodeDds(Bytes file);
std::vector<std::byte> encodeDds(std::span<const BitmapView> levels);

/// PBM, PGM and PPM, as text or binary, and PFM.
DecodedFile decodeNetpbm(Bytes file);
std::vector<std::byte> encodeNetpbm(FileType type, const BitmapView& pixels);

DecodedFile decodeHdr(Bytes file);

/// PNG and JPEG go through stb_image.
FileInfo inspectWithStb(FileType type, Bytes file);
DecodedFile decodeWithStb(FileType type, Bytes file);
/// Those two, HDR, BMP and TGA.
std::vector<std::byte> encodeWithStb(FileType type, const BitmapView& pixels);

/// A file of one level, with its info.
DecodedFile flatFile(FileType type, PixelFormat reported, Bitmap pixels);

/// Rows whose channels lie under bit masks, in the format that has those masks, or else as 8-bit RGBA.
Bitmap bitmapOfMasks(const PixelLayout& layout, Size size, Bytes rows, std::size_t pitch);
void flipRows(Bitmap& bitmap);

/// A size from a header, checked.
inline Size sizeFromHeader(std::int64_t width, std::int64_t height) {
    if (width <= 0 || height <= 0) failDamaged("its header gives it no pixels");
    checkLimits(width, height);
    return {static_cast<int>(width), static_cast<int>(height)};
}

inline std::uint64_t pixelCountOf(Size size) {
    return static_cast<std::uint64_t>(size.width) * static_cast<std::uint64_t>(size.height);
}

inline void append(std::vector<std::byte>& file, Bytes more) {
    const auto end = static_cast<std::ptrdiff_t>(file.size());
    file.resize(file.size() + more.size());
    std::copy(more.begin(), more.end(), file.begin() + end);
}

}  // namespace sprite9::image
