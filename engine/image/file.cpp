#include "image/file.hpp"

#include <algorithm>

#include "image/codecs.hpp"
#include "image/rows.hpp"

namespace sprite9::image {
namespace {

FileType typeOf(Bytes file) {
    const std::string_view text = textOf(file);
    if (text.empty()) failDamaged("the file is empty");
    if (text.starts_with("\x89PNG")) return FileType::Png;
    if (text.starts_with("\xFF\xD8")) return FileType::Jpg;
    if (text.starts_with("BM")) return FileType::Bmp;
    if (text.starts_with("DDS ")) return FileType::Dds;
    if (text.starts_with("#?RADIANCE") || text.starts_with("#?RGBE")) return FileType::Hdr;
    if (text.starts_with("PF") || text.starts_with("Pf")) return FileType::Pfm;
    if (text.size() > 1 && text[0] == 'P' && text[1] >= '1' && text[1] <= '6') return FileType::Ppm;
    if (looksLikeDib(file)) return FileType::Dib;
    if (looksLikeTga(file)) return FileType::Tga;
    if (text.starts_with("GIF8")) failDamaged("it is a GIF file, which is not supported; save it as PNG");
    if (text.starts_with("version https://git-lfs")) failDamaged("it is a Git LFS pointer, not the image itself");
    failDamaged("it is not a PNG, JPEG, BMP, DIB, TGA, DDS, PPM, PFM or HDR file");
}

/// With the fastest decoder of this build. What that one refuses is not offered to another.
Bitmap decompressFile(Bytes file, const FileInfo& info) {
#ifdef SPRITE9_HAS_LIBDEFLATE
    if (info.type == FileType::Png) return decodeWithLibdeflate(file, info);
#endif
#ifdef SPRITE9_HAS_LIBJPEG
    if (info.type == FileType::Jpg) return decodeWithLibjpeg(file, info);
#endif
    return decodeWithStb(file, info);
}

}  // namespace

DecodedFile decodeFile(std::span<const std::byte> file, Dialect dialect) {
    switch (const FileType type = typeOf(file)) {
        case FileType::Bmp: return decodeBmp(file, dialect);
        case FileType::Dib: return decodeDib(file, dialect);
        case FileType::Tga: return decodeTga(file, dialect);
        case FileType::Dds: return decodeDds(file);
        case FileType::Hdr: return decodeHdr(file);
        case FileType::Ppm:
        case FileType::Pfm: return decodeNetpbm(file);
        default: {
            const FileInfo info = inspectFile(file, dialect);
            return flatFile(type, info.format, decompressFile(file, info));
        }
    }
}

FileInfo inspectFile(std::span<const std::byte> file, Dialect dialect) {
    switch (typeOf(file)) {
        case FileType::Png: return inspectPng(file);
        case FileType::Jpg: return inspectJpeg(file);
        default: return decodeFile(file, dialect).info;
    }
}

std::vector<std::byte> encodeFile(FileType type, std::span<const BitmapView> levels) {
    if (levels.empty() || Rect::of(levels.front().size).empty()) {
        throw Error(ErrorCode::InvalidArgument, "an image file needs at least one pixel");
    }
    if (type == FileType::Dds) return encodeDds(levels);
    if (type == FileType::Ppm || type == FileType::Pfm) return encodeNetpbm(type, levels.front());
    if (type != FileType::Dib) return encodeWithStb(type, levels.front());
    constexpr int kFileHeaderSize = 14;
    const std::vector<std::byte> bmp = encodeWithStb(FileType::Bmp, levels.front());
    return {bmp.begin() + kFileHeaderSize, bmp.end()};
}

PixelFormat decodedFormatOf(PixelFormat reported) {
    switch (reported) {
        case PixelFormat::L8:
        case PixelFormat::L16:
        case PixelFormat::A16B16G16R16: return reported;
        case PixelFormat::X8R8G8B8: return PixelFormat::X8B8G8R8;
        default: return PixelFormat::A8B8G8R8;
    }
}

DecodedFile flatFile(FileType type, PixelFormat reported, Bitmap pixels) {
    DecodedFile file{.info = {.type = type, .format = reported, .size = pixels.size()}, .levels = {}};
    file.levels.push_back(std::move(pixels));
    return file;
}

Bitmap bitmapOfMasks(const PixelLayout& layout, Size size, Bytes rows, std::size_t pitch) {
    const auto height = static_cast<std::size_t>(size.height);
    // Some writers leave out the padding of the last row.
    ByteReader(rows).need(pitch * (height - 1) + static_cast<std::size_t>(size.width) * (layout.bitsPerPixel / 8));
    const std::optional<PixelFormat> known = formatWith(layout);
    Bitmap bitmap =
        Bitmap::unfilled(known.value_or(layout.hasAlpha() ? PixelFormat::A8R8G8B8 : PixelFormat::X8R8G8B8), size);
    std::vector<glm::vec4> row(static_cast<std::size_t>(size.width));
    for (std::size_t y = 0; y < height; ++y) {
        if (known) {
            std::copy_n(&rows[y * pitch], bitmap.extent().pitch, bitmap.row(y));
        } else {
            unpackRow(layout, &rows[y * pitch], {}, row);
            packRow(layoutOf(bitmap.format()), row, bitmap.row(y));
        }
    }
    return bitmap;
}

void flipRows(Bitmap& bitmap) {
    const Extent extent = bitmap.extent();
    for (std::size_t y = 0; y < extent.rows / 2; ++y) {
        std::swap_ranges(bitmap.row(y), bitmap.row(y) + extent.pitch, bitmap.row(extent.rows - 1 - y));
    }
}

}  // namespace sprite9::image
