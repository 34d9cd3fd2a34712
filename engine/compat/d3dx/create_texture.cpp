// The D3DXCreateTexture family.
#include <sprite9/error.hpp>

#include "compat/d3d9/device.hpp"
#include "compat/d3d9/formats.hpp"
#include "compat/d3dx/images.hpp"

using namespace sprite9;
using namespace sprite9::d3d9;

namespace {

/// A texture as it is asked for: any of the numbers may be D3DX_DEFAULT or the like.
struct TextureRequest {
    UINT width = D3DX_DEFAULT;
    UINT height = D3DX_DEFAULT;
    UINT levels = D3DX_DEFAULT;
    DWORD usage = 0;
    D3DFORMAT format = D3DFMT_UNKNOWN;
    D3DPOOL pool = D3DPOOL_MANAGED;
};

struct LoadOptions {
    DWORD filter = D3DX_DEFAULT;
    DWORD mipFilter = D3DX_DEFAULT;
    D3DCOLOR colorKey = 0;
    D3DXIMAGE_INFO* info = nullptr;
    PALETTEENTRY* palette = nullptr;
};

D3DFORMAT nearestFormat(const TextureRequest& request) {
    const D3DFORMAT format = request.format;
    if ((request.usage & D3DUSAGE_DEPTHSTENCIL) != 0)
        throw Error(ErrorCode::Unsupported, "there are no depth textures");
    if (supportsFormat(format, D3DRTYPE_TEXTURE, request.usage, request.pool)) return format;
    return isColorFormat(format) && format != D3DFMT_P8 && !hasAlpha(format) ? D3DFMT_X8R8G8B8 : D3DFMT_A8R8G8B8;
}

/// D3DXCheckTextureRequirements: the nearest texture that the device can make.
TextureRequest nearestTexture(D3dDevice& device, TextureRequest request) {
    constexpr UINT kDefaultSide = 256;
    constexpr DWORD kForBuffers =
        D3DUSAGE_WRITEONLY | D3DUSAGE_DONOTCLIP | D3DUSAGE_POINTS | D3DUSAGE_RTPATCHES | D3DUSAGE_NPATCHES;
    if (request.usage == D3DX_DEFAULT) request.usage = 0;
    require((request.usage & kForBuffers) == 0, "the usage has a flag that is only for buffers");
    require(request.pool <= D3DPOOL_SCRATCH, "the pool is out of range");
    request.format = nearestFormat(request);

    if (request.width == D3DX_DEFAULT) request.width = request.height == D3DX_DEFAULT ? kDefaultSide : request.height;
    if (request.height == D3DX_DEFAULT) request.height = request.width;
    for (UINT* side : {&request.width, &request.height}) {
        *side = std::clamp<UINT>(*side, 1, device.engine().caps().maxTextureSize);
        if (isCompressed(request.format)) *side = (*side + 3) / 4 * 4;
    }
    const UINT most = fullChainLength(toSize(request.width, request.height));
    if ((request.usage & D3DUSAGE_AUTOGENMIPMAP) != 0) {
        if (request.levels > 1) request.levels = 0;
    } else if (request.levels == 0 || request.levels > most) {
        request.levels = most;
    }
    return request;
}

Hold<D3dTexture> createRequested(D3dDevice& device, const TextureRequest& request, const std::string& name = {}) {
    return D3dTexture::create(device,
                              {toSize(request.width, request.height), request.format, request.usage, request.pool},
                              request.levels, name);
}

UINT sideFor(UINT asked, int fileSide) {
    const auto side = static_cast<UINT>(fileSide);
    if (asked == 0 || asked == D3DX_DEFAULT) return std::bit_ceil(side);
    return asked == D3DX_DEFAULT_NONPOW2 || asked == D3DX_FROM_FILE ? side : asked;
}

/// The format with room for the transparency that a colour key makes.
D3DFORMAT withAlpha(D3DFORMAT format) {
    switch (format) {
        case D3DFMT_X1R5G5B5:
        case D3DFMT_R5G6B5: return D3DFMT_A1R5G5B5;
        case D3DFMT_X4R4G4B4: return D3DFMT_A4R4G4B4;
        case D3DFMT_X8B8G8R8: return D3DFMT_A8B8G8R8;
        case D3DFMT_L8: return D3DFMT_A8L8;
        default: return hasAlpha(format) ? format : D3DFMT_A8R8G8B8;
    }
}

TextureRequest textureForFile(D3dDevice& device, const TextureRequest& asked, const image::FileInfo& file,
                              D3DCOLOR colorKey) {
    TextureRequest wanted = asked;
    wanted.width = sideFor(asked.width, file.size.width);
    wanted.height = sideFor(asked.height, file.size.height);
    if (asked.levels == D3DX_FROM_FILE) wanted.levels = file.levels;
    if (asked.format == D3DFMT_FROM_FILE) wanted.format = toD3d(file.format);
    if (asked.format == D3DFMT_UNKNOWN || asked.format == D3DX_DEFAULT) {
        wanted.format = colorKey != 0 ? withAlpha(toD3d(file.format)) : toD3d(file.format);
        if (wanted.format == D3DFMT_P8) wanted.format = D3DFMT_A8R8G8B8;  // Even a scratch texture has no palette.
    }
    const TextureRequest found = nearestTexture(device, wanted);
    const auto differs = [&](auto field) { return asked.*field == D3DX_FROM_FILE && found.*field != wanted.*field; };
    if (differs(&TextureRequest::width) || differs(&TextureRequest::height) || differs(&TextureRequest::levels) ||
        differs(&TextureRequest::format)) {
        throw Error(ErrorCode::Unsupported, "the device cannot keep what was asked for with D3DX_FROM_FILE");
    }
    return found;
}

/// Drops the levels that a mip filter asks to skip, and returns the filter that is left. A bad one is the default.
DWORD skipLevels(image::DecodedFile& file, DWORD mipFilter) {
    if (mipFilter == D3DX_DEFAULT) return mipFilter;
    const int asked = mipFilter >> D3DX_SKIP_DDS_MIP_LEVELS_SHIFT & D3DX_SKIP_DDS_MIP_LEVELS_MASK;
    const int skipped = std::min(asked, static_cast<int>(file.levels.size()) - 1);
    file.levels.erase(file.levels.begin(), file.levels.begin() + skipped);
    file.info.levels -= skipped;
    file.info.size = file.levels.front().size();
    file.info.depth = std::max(file.info.depth >> skipped, 1);
    mipFilter &= ~(D3DX_SKIP_DDS_MIP_LEVELS_MASK << D3DX_SKIP_DDS_MIP_LEVELS_SHIFT);
    return isValidFilter(mipFilter) ? mipFilter : D3DX_DEFAULT;
}

void copyPalette(std::span<const Color> colors, PALETTEENTRY* palette) {
    for (std::size_t i = 0; i < 256; ++i) {
        const Color color = i < colors.size() ? colors[i] : Color::white();
        palette[i] = {color.r, color.g, color.b, color.a};
    }
}

template <class Open>
HRESULT loadTexture(const char* call, IDirect3DDevice9* device, Open open, const TextureRequest& asked,
                    const LoadOptions& options, IDirect3DTexture9** texture) {
    return handOut(call, texture, [&] {
        D3dDevice& owner = D3dDevice::of(device);
        const ImageFile source = open();
        const image::Conversion how = conversionFor(options.filter, options.colorKey);
        image::DecodedFile file = source.decode();
        const DWORD mipFilter = skipLevels(file, options.mipFilter);

        Hold<D3dTexture> made =
            createRequested(owner, textureForFile(owner, asked, file.info, options.colorKey), source.name());
        const UINT loaded = std::min(made->GetLevelCount(), static_cast<UINT>(file.levels.size()));
        for (UINT level = 0; level < loaded; ++level) {
            loadSurface(made->level(level), made->level(level).areaOf(nullptr), file.levels[level].view(), how);
        }
        filterLevels(*made, loaded - 1, mipFilter);
        if (options.info != nullptr) *options.info = toImageInfo(file.info);
        if (options.palette != nullptr) copyPalette(file.levels.front().view().palette, options.palette);
        return made;
    });
}

}  // namespace

HRESULT D3DXCheckTextureRequirements(IDirect3DDevice9* device, UINT* width, UINT* height, UINT* levels, DWORD usage,
                                     D3DFORMAT* format, D3DPOOL pool) {
    return guarded(__func__, [&] {
        const auto given = [](const UINT* value) { return value != nullptr ? *value : D3DX_DEFAULT; };
        const TextureRequest found = nearestTexture(
            D3dDevice::of(device),
            {given(width), given(height), given(levels), usage, format != nullptr ? *format : D3DFMT_UNKNOWN, pool});
        if (width != nullptr) *width = found.width;
        if (height != nullptr) *height = found.height;
        if (levels != nullptr) *levels = found.levels;
        if (format != nullptr) *format = found.format;
    });
}

HRESULT D3DXCreateTexture(IDirect3DDevice9* device, UINT width, UINT height, UINT levels, DWORD usage, D3DFORMAT format,
                          D3DPOOL pool, IDirect3DTexture9** texture) {
    return handOut(__func__, texture, [&] {
        D3dDevice& owner = D3dDevice::of(device);
        return createRequested(owner, nearestTexture(owner, {width, height, levels, usage, format, pool}));
    });
}

HRESULT D3DXCreateTextureFromFileA(IDirect3DDevice9* device, LPCSTR file, IDirect3DTexture9** texture) {
    const auto open = [=] { return ImageFile(pathOf(file)); };
    return loadTexture(__func__, device, open, {}, {}, texture);
}

HRESULT D3DXCreateTextureFromFileW(IDirect3DDevice9* device, LPCWSTR file, IDirect3DTexture9** texture) {
    const auto open = [=] { return ImageFile(pathOf(file)); };
    return loadTexture(__func__, device, open, {}, {}, texture);
}

HRESULT D3DXCreateTextureFromFileInMemory(IDirect3DDevice9* device, const void* data, UINT size,
                                          IDirect3DTexture9** texture) {
    const auto open = [=] { return ImageFile(data, size); };
    return loadTexture(__func__, device, open, {}, {}, texture);
}

HRESULT D3DXCreateTextureFromFileExA(IDirect3DDevice9* device, LPCSTR file, UINT width, UINT height, UINT levels,
                                     DWORD usage, D3DFORMAT format, D3DPOOL pool, DWORD filter, DWORD mipFilter,
                                     D3DCOLOR colorKey, D3DXIMAGE_INFO* info, PALETTEENTRY* palette,
                                     IDirect3DTexture9** texture) {
    const auto open = [=] { return ImageFile(pathOf(file)); };
    return loadTexture(__func__, device, open, {width, height, levels, usage, format, pool},
                       {filter, mipFilter, colorKey, info, palette}, texture);
}

HRESULT D3DXCreateTextureFromFileExW(IDirect3DDevice9* device, LPCWSTR file, UINT width, UINT height, UINT levels,
                                     DWORD usage, D3DFORMAT format, D3DPOOL pool, DWORD filter, DWORD mipFilter,
                                     D3DCOLOR colorKey, D3DXIMAGE_INFO* info, PALETTEENTRY* palette,
                                     IDirect3DTexture9** texture) {
    const auto open = [=] { return ImageFile(pathOf(file)); };
    return loadTexture(__func__, device, open, {width, height, levels, usage, format, pool},
                       {filter, mipFilter, colorKey, info, palette}, texture);
}

HRESULT D3DXCreateTextureFromFileInMemoryEx(IDirect3DDevice9* device, const void* data, UINT size, UINT width,
                                            UINT height, UINT levels, DWORD usage, D3DFORMAT format, D3DPOOL pool,
                                            DWORD filter, DWORD mipFilter, D3DCOLOR colorKey, D3DXIMAGE_INFO* info,
                                            PALETTEENTRY* palette, IDirect3DTexture9** texture) {
    const auto open = [=] { return ImageFile(data, size); };
    return loadTexture(__func__, device, open, {width, height, levels, usage, format, pool},
                       {filter, mipFilter, colorKey, info, palette}, texture);
}
