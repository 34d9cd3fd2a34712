// Image files of every kind that D3DX reads. The kind is told from the content.
// An Error's message gives only the cause: the caller knows where the bytes came from.
#pragma once

#include "image/bitmap.hpp"

namespace sprite9::image {

/// With the values of D3DXIMAGE_FILEFORMAT.
enum class FileType { Bmp, Jpg, Tga, Png, Dds, Ppm, Dib, Hdr, Pfm };

enum class Dialect {
    Standard,  ///< As the formats' specifications say.
    D3dx,      ///< With D3DX's quirks, which docs/images.md lists.
};

enum class FileShape { Flat, Cube, Volume };

struct FileInfo {
    FileType type = FileType::Png;
    PixelFormat format = PixelFormat::A8R8G8B8;  ///< As D3DX reports it.
    Size size{};
    int levels = 1;
    int depth = 1;
    FileShape shape = FileShape::Flat;
};

struct DecodedFile {
    FileInfo info;
    /// The mip levels; of a cube or a volume, its first face or slice. Their format holds all that `info.format`
    /// does, and has alpha if that has, but is only sure to be the same for DDS.
    std::vector<Bitmap> levels;
};

DecodedFile decodeFile(std::span<const std::byte> file, Dialect dialect);
/// Does not decompress a PNG or a JPEG.
FileInfo inspectFile(std::span<const std::byte> file, Dialect dialect);

/// DDS keeps the format and every level. The others take the first level, with alpha if both can have it.
std::vector<std::byte> encodeFile(FileType type, std::span<const BitmapView> levels);

}  // namespace sprite9::image
