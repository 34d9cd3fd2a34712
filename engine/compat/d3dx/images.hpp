// What D3DX's loaders share: finding and decoding a file, and filtering pixels into a surface.
#pragma once

#include <d3dx9tex.h>

#include "compat/d3d9/texture.hpp"
#include "image/convert.hpp"
#include "image/file.hpp"

namespace sprite9::d3d9 {

/// The file that a Windows path means.
std::filesystem::path pathOf(LPCSTR file);
std::filesystem::path pathOf(LPCWSTR file);

/// An image file, on disk or in memory. Whatever is wrong with it is thrown as InvalidData, with its name.
class ImageFile {
public:
    explicit ImageFile(const std::filesystem::path& file);
    ImageFile(const void* data, UINT size);

    /// Empty for a file in memory.
    std::string name() const { return path_.filename().string(); }
    image::FileInfo inspect() const;
    image::DecodedFile decode() const;

private:
    template <class Read>
    auto namingErrors(Read read) const;
    std::span<const std::byte> bytes() const { return path_.empty() ? borrowed_ : owned_; }

    std::filesystem::path path_;
    std::vector<std::byte> owned_;
    std::span<const std::byte> borrowed_;
};

D3DXIMAGE_INFO toImageInfo(const image::FileInfo& info);

/// The colours of a palette that may be null. Only D3DFMT_P8 has any.
std::vector<Color> colorsOf(D3DFORMAT format, const PALETTEENTRY* palette);

bool isValidFilter(DWORD filter);
/// Throws for a filter that is not valid. D3DX_DEFAULT is TRIANGLE with DITHER, and a key of 0 is none.
image::Conversion conversionFor(DWORD filter, D3DCOLOR colorKey = 0);

/// Stretches the source, or `how.area` of it, over `area`.
void loadSurface(D3dSurface& to, Rect area, const image::BitmapView& source, image::Conversion how);
/// Makes each level after `from` out of the one before it. D3DX_DEFAULT is BOX.
void filterLevels(D3dTexture& texture, UINT from, DWORD filter);

}  // namespace sprite9::d3d9
