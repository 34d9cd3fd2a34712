// The D3DXGetImageInfo and D3DXLoadSurface families, and what fills a texture's levels.
#include "compat/d3d9/conversions.hpp"
#include "compat/d3d9/formats.hpp"
#include "compat/d3dx/images.hpp"
#include "image/limits.hpp"

using namespace sprite9;
using namespace sprite9::d3d9;

namespace {

void describeImage(const ImageFile& file, D3DXIMAGE_INFO* info) {
    if (info != nullptr) *info = toImageInfo(file.inspect());
}

/// The arguments that every D3DXLoadSurface function has.
struct SurfaceLoad {
    IDirect3DSurface9* to;
    const RECT* toArea;
    const RECT* fromRect;
    DWORD filter;
    D3DCOLOR colorKey;

    void fromPixels(image::BitmapView source, const PALETTEENTRY* palette = nullptr) const {
        auto& destination = static_cast<D3dSurface&>(required(to));
        const std::vector<Color> colors = colorsOf(toD3d(source.format), palette);
        if (!colors.empty()) source.palette = colors;
        image::Conversion how = conversionFor(filter, colorKey);
        how.area = toRect(fromRect, source.size);
        require(!how.area->empty() && support::fitsIn(*how.area, source.size),
                "the source rectangle is empty, or does not lie within the image");
        loadSurface(destination, destination.areaOf(toArea), source, how);
    }

    void fromFile(const ImageFile& source, D3DXIMAGE_INFO* info) const {
        require(to != nullptr, "the destination is null");
        const image::DecodedFile file = source.decode();
        fromPixels(file.levels.front().view());
        if (info != nullptr) *info = toImageInfo(file.info);
    }
};

}  // namespace

HRESULT D3DXGetImageInfoFromFileA(LPCSTR file, D3DXIMAGE_INFO* info) {
    return guarded(__func__, [&] { describeImage(ImageFile(pathOf(file)), info); });
}

HRESULT D3DXGetImageInfoFromFileW(LPCWSTR file, D3DXIMAGE_INFO* info) {
    return guarded(__func__, [&] { describeImage(ImageFile(pathOf(file)), info); });
}

HRESULT D3DXGetImageInfoFromFileInMemory(const void* data, UINT size, D3DXIMAGE_INFO* info) {
    return guarded(__func__, [&] { describeImage(ImageFile(data, size), info); });
}

HRESULT D3DXLoadSurfaceFromFileA(IDirect3DSurface9* to, const PALETTEENTRY* /*toPalette*/, const RECT* toRect,
                                 LPCSTR file, const RECT* fromRect, DWORD filter, D3DCOLOR colorKey,
                                 D3DXIMAGE_INFO* info) {
    const SurfaceLoad load{to, toRect, fromRect, filter, colorKey};
    return guarded(__func__, [&] { load.fromFile(ImageFile(pathOf(file)), info); });
}

HRESULT D3DXLoadSurfaceFromFileW(IDirect3DSurface9* to, const PALETTEENTRY* /*toPalette*/, const RECT* toRect,
                                 LPCWSTR file, const RECT* fromRect, DWORD filter, D3DCOLOR colorKey,
                                 D3DXIMAGE_INFO* info) {
    const SurfaceLoad load{to, toRect, fromRect, filter, colorKey};
    return guarded(__func__, [&] { load.fromFile(ImageFile(pathOf(file)), info); });
}

HRESULT D3DXLoadSurfaceFromFileInMemory(IDirect3DSurface9* to, const PALETTEENTRY* /*toPalette*/, const RECT* toRect,
                                        const void* data, UINT size, const RECT* fromRect, DWORD filter,
                                        D3DCOLOR colorKey, D3DXIMAGE_INFO* info) {
    const SurfaceLoad load{to, toRect, fromRect, filter, colorKey};
    return guarded(__func__, [&] { load.fromFile(ImageFile(data, size), info); });
}

HRESULT D3DXLoadSurfaceFromSurface(IDirect3DSurface9* to, const PALETTEENTRY* /*toPalette*/, const RECT* toRect,
                                   IDirect3DSurface9* from, const PALETTEENTRY* fromPalette, const RECT* fromRect,
                                   DWORD filter, D3DCOLOR colorKey) {
    const SurfaceLoad load{to, toRect, fromRect, filter, colorKey};
    return guarded(__func__, [&] { load.fromPixels(static_cast<D3dSurface&>(required(from)).read(), fromPalette); });
}

HRESULT D3DXLoadSurfaceFromMemory(IDirect3DSurface9* to, const PALETTEENTRY* /*toPalette*/, const RECT* toRect,
                                  const void* pixels, D3DFORMAT format, UINT pitch, const PALETTEENTRY* fromPalette,
                                  const RECT* fromRect, DWORD filter, D3DCOLOR colorKey) {
    const SurfaceLoad load{to, toRect, fromRect, filter, colorKey};
    return guarded(__func__, [&] {
        require(pixels != nullptr, "the pixels are null");
        const Size size{required(fromRect).right, fromRect->bottom};  // As much as is known to be there.
        image::checkSize(size);
        load.fromPixels({toPixelFormat(format), size, static_cast<const std::byte*>(pixels), pitch}, fromPalette);
    });
}

HRESULT D3DXFilterTexture(IDirect3DBaseTexture9* texture, const PALETTEENTRY* /*palette*/, UINT fromLevel,
                          DWORD filter) {
    return guarded(__func__, [&] {
        auto& filtered = static_cast<D3dTexture&>(required(texture));
        if (fromLevel == D3DX_DEFAULT) fromLevel = 0;
        require(fromLevel < filtered.GetLevelCount(), "the texture has no such level");
        filterLevels(filtered, fromLevel, filter);
    });
}

HRESULT D3DXFillTexture(IDirect3DTexture9* texture, LPD3DXFILL2D function, void* data) {
    return guarded(__func__, [&] {
        auto& filled = static_cast<D3dTexture&>(required(texture));
        require(function != nullptr, "the function is null");
        for (UINT level = 0; level < filled.GetLevelCount(); ++level) {
            const Size size = filled.level(level).spec().size;
            const D3DXVECTOR2 texel(1.0F / size.width, 1.0F / size.height);
            std::vector<D3DXVECTOR4> colors;
            for (int y = 0; y < size.height; ++y) {
                for (int x = 0; x < size.width; ++x) {
                    const D3DXVECTOR2 center((x + 0.5F) * texel.x, (y + 0.5F) * texel.y);
                    function(&colors.emplace_back(), &center, &texel, data);
                }
            }
            const image::BitmapView pixels{image::PixelFormat::A32B32G32R32F, size,
                                           std::as_bytes(std::span(colors)).data(), size.width * sizeof(D3DXVECTOR4)};
            loadSurface(filled.level(level), Rect::of(size), pixels, {});
        }
    });
}
