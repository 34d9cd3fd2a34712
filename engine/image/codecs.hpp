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

/// These hold a header against the limits and the file's length. The decoders below rely on that.
FileInfo inspectPng(Bytes file);
FileInfo inspectJpeg(Bytes file);
/// The format that every decoder of PNG and JPEG gives, for a file that is reported as `reported`.
PixelFormat decodedFormatOf(PixelFormat reported);
/// PNG and JPEG, in any build.
Bitmap decodeWithStb(Bytes file, const FileInfo& info);
/// PNG, in a build with SPRITE9_HAS_LIBDEFLATE.
Bitmap decodeWithLibdeflate(Bytes file, const FileInfo& info);
/// JPEG, in a build with SPRITE9_HAS_LIBJPEG.
Bitmap decodeWithLibjpeg(Bytes file, const FileInfo& info);

/// PNG, JPEG, HDR, BMP and TGA.
std::vector<std::byte> encodeWithStb(FileType type, const BitmapView& pixels);

/// A file of one level, with its info.
DecodedFile flatFile(FileType type, PixelFormat reported, Bitmap pixels);

/// Rows whose channels lie under bit masks, in the format that has those masks, or else as 8-bit RGBA.
Bitmap bitmapOfMasks(const PixelLayout& layout, Size size, Bytes rows, std::size_t pitch);
void flipRows(Bitmap& bitmap);

[[noreturn]] inline void failInDecoder(const std::string& reason) {
    failDamaged("the file is damaged or of an unsupported kind (" + reason + ")");
}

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
