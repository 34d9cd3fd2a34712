#include "compat/d3d9/formats.hpp"

#include <algorithm>
#include <bit>
#include <initializer_list>

namespace sprite9::d3d9 {
namespace {

bool isAmong(D3DFORMAT format, std::initializer_list<D3DFORMAT> formats) {
    return std::find(formats.begin(), formats.end(), format) != formats.end();
}

}  // namespace

bool isColorFormat(D3DFORMAT format) { return image::isKnown(toPixelFormat(format)); }

bool isCompressed(D3DFORMAT format) {
    return isColorFormat(format) && image::layoutOf(toPixelFormat(format)).encoding == image::Encoding::Blocks;
}

bool hasAlpha(D3DFORMAT format) { return isColorFormat(format) && image::layoutOf(toPixelFormat(format)).hasAlpha(); }

bool isDepthFormat(D3DFORMAT format) {
    return isAmong(format, {D3DFMT_D16, D3DFMT_D15S1, D3DFMT_D24S8, D3DFMT_D24X8, D3DFMT_D24X4S4});
}

bool isDisplayFormat(D3DFORMAT format) { return isAmong(format, {D3DFMT_X8R8G8B8, D3DFMT_R5G6B5}); }

bool isTargetFormat(D3DFORMAT format) {
    return isAmong(format, {D3DFMT_A8R8G8B8, D3DFMT_X8R8G8B8, D3DFMT_A8B8G8R8, D3DFMT_X8B8G8R8, D3DFMT_R5G6B5,
                            D3DFMT_X1R5G5B5, D3DFMT_A1R5G5B5, D3DFMT_A4R4G4B4, D3DFMT_X4R4G4B4});
}

bool supportsFormat(D3DFORMAT format, D3DRESOURCETYPE type, DWORD usage, D3DPOOL pool) {
    if (type != D3DRTYPE_SURFACE && type != D3DRTYPE_TEXTURE) return false;
    if ((usage & (D3DUSAGE_DMAP | D3DUSAGE_QUERY_LEGACYBUMPMAP | D3DUSAGE_QUERY_VERTEXTEXTURE)) != 0) return false;
    if ((usage & D3DUSAGE_DEPTHSTENCIL) != 0) return type == D3DRTYPE_SURFACE && isDepthFormat(format);
    if ((usage & D3DUSAGE_RENDERTARGET) != 0) return isTargetFormat(format);
    // GPUs have not sampled these two for decades, and programs expect D3DX to widen them.
    const bool staysInMemory = pool == D3DPOOL_SCRATCH || (pool == D3DPOOL_SYSTEMMEM && type == D3DRTYPE_SURFACE);
    return isColorFormat(format) && (staysInMemory || !isAmong(format, {D3DFMT_P8, D3DFMT_R8G8B8}));
}

UINT fullChainLength(Size size) { return std::bit_width(static_cast<UINT>(std::max(size.width, size.height))); }

}  // namespace sprite9::d3d9
