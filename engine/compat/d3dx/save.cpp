// The D3DXSave family, and the buffers that it returns.
#include "compat/d3dx/buffer.hpp"
#include "compat/d3dx/images.hpp"
#include "support/files.hpp"

using namespace sprite9;
using namespace sprite9::d3d9;

namespace {

bool isAllTransparent(const image::BitmapView& pixels) {
    const Image colors = image::toImage(pixels);
    return std::all_of(colors.pixels().begin(), colors.pixels().end(), [](Color color) { return color.a == 0; });
}

std::vector<std::byte> encodeLevels(D3DXIMAGE_FILEFORMAT type, std::span<const image::BitmapView> levels) {
    require(type <= D3DXIFF_PFM, "the file format is out of range");
    // D3DX's BMP does not say whether its fourth bytes are alpha, and when all are 0 they are read as padding.
    if ((type == D3DXIFF_BMP || type == D3DXIFF_DIB) && levels[0].format == image::PixelFormat::A8R8G8B8 &&
        isAllTransparent(levels[0])) {
        image::BitmapView opaque = levels[0];
        opaque.format = image::PixelFormat::X8R8G8B8;
        return encodeLevels(type, std::array{opaque});
    }
    return image::encodeFile(static_cast<image::FileType>(type), levels);
}

std::vector<std::byte> encodeSurface(D3DXIMAGE_FILEFORMAT type, IDirect3DSurface9* surface, const PALETTEENTRY* palette,
                                     const RECT* rect) {
    auto& saved = static_cast<D3dSurface&>(required(surface));
    const std::vector<Color> colors = colorsOf(saved.spec().format, palette);
    image::BitmapView whole = saved.read();
    whole.palette = colors;
    const image::Bitmap part = image::convert(whole, whole.format, {.area = saved.areaOf(rect)});
    return encodeLevels(type, std::array{part.view()});
}

std::vector<std::byte> encodeTexture(D3DXIMAGE_FILEFORMAT type, IDirect3DBaseTexture9* texture,
                                     const PALETTEENTRY* palette) {
    auto& saved = static_cast<D3dTexture&>(required(texture));
    const std::vector<Color> colors = colorsOf(saved.level(0).spec().format, palette);
    std::vector<image::BitmapView> levels;
    for (UINT level = 0; level < (type == D3DXIFF_DDS ? saved.GetLevelCount() : 1); ++level) {
        levels.emplace_back(saved.level(level).read()).palette = colors;
    }
    return encodeLevels(type, levels);
}

/// In memory, D3DX gives a DIB its file header too.
D3DXIMAGE_FILEFORMAT inMemory(D3DXIMAGE_FILEFORMAT type) { return type == D3DXIFF_DIB ? D3DXIFF_BMP : type; }

template <class Fill>
HRESULT handOutBuffer(const char* call, ID3DXBuffer** buffer, Fill fill) {
    return guarded(call, [&] {
        ID3DXBuffer*& result = cleared(buffer);
        result = new D3dxBuffer(fill());
    });
}

}  // namespace

HRESULT D3DXCreateBuffer(DWORD size, ID3DXBuffer** buffer) {
    return handOutBuffer(__func__, buffer, [size] { return std::vector<std::byte>(size); });
}

HRESULT D3DXSaveSurfaceToFileInMemory(ID3DXBuffer** buffer, D3DXIMAGE_FILEFORMAT type, IDirect3DSurface9* surface,
                                      const PALETTEENTRY* palette, const RECT* rect) {
    return handOutBuffer(__func__, buffer, [&] { return encodeSurface(inMemory(type), surface, palette, rect); });
}

HRESULT D3DXSaveSurfaceToFileA(LPCSTR file, D3DXIMAGE_FILEFORMAT type, IDirect3DSurface9* surface,
                               const PALETTEENTRY* palette, const RECT* rect) {
    return guarded(__func__, [&] { support::writeFile(pathOf(file), encodeSurface(type, surface, palette, rect)); });
}

HRESULT D3DXSaveSurfaceToFileW(LPCWSTR file, D3DXIMAGE_FILEFORMAT type, IDirect3DSurface9* surface,
                               const PALETTEENTRY* palette, const RECT* rect) {
    return guarded(__func__, [&] { support::writeFile(pathOf(file), encodeSurface(type, surface, palette, rect)); });
}

HRESULT D3DXSaveTextureToFileInMemory(ID3DXBuffer** buffer, D3DXIMAGE_FILEFORMAT type, IDirect3DBaseTexture9* texture,
                                      const PALETTEENTRY* palette) {
    return handOutBuffer(__func__, buffer, [&] { return encodeTexture(inMemory(type), texture, palette); });
}

HRESULT D3DXSaveTextureToFileA(LPCSTR file, D3DXIMAGE_FILEFORMAT type, IDirect3DBaseTexture9* texture,
                               const PALETTEENTRY* palette) {
    return guarded(__func__, [&] { support::writeFile(pathOf(file), encodeTexture(type, texture, palette)); });
}

HRESULT D3DXSaveTextureToFileW(LPCWSTR file, D3DXIMAGE_FILEFORMAT type, IDirect3DBaseTexture9* texture,
                               const PALETTEENTRY* palette) {
    return guarded(__func__, [&] { support::writeFile(pathOf(file), encodeTexture(type, texture, palette)); });
}
