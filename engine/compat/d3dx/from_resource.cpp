#include "compat/d3dx/from_resource.hpp"

using sprite9::compat::ResourceName;
using sprite9::d3d9::fromResource;

HRESULT D3DXGetImageInfoFromResourceA(HMODULE /*module*/, LPCSTR name, D3DXIMAGE_INFO* info) {
    return fromResource("D3DXGetImageInfoFromResource", name, [&](const char* data, UINT size) {
        return D3DXGetImageInfoFromFileInMemory(data, size, info);
    });
}

HRESULT D3DXGetImageInfoFromResourceW(HMODULE module, LPCWSTR name, D3DXIMAGE_INFO* info) {
    return D3DXGetImageInfoFromResourceA(module, ResourceName(name).key.c_str(), info);
}

HRESULT D3DXCreateTextureFromResourceA(IDirect3DDevice9* device, HMODULE /*module*/, LPCSTR name,
                                       IDirect3DTexture9** texture) {
    return fromResource("D3DXCreateTextureFromResource", name, [&](const char* data, UINT size) {
        return D3DXCreateTextureFromFileInMemory(device, data, size, texture);
    });
}

HRESULT D3DXCreateTextureFromResourceW(IDirect3DDevice9* device, HMODULE module, LPCWSTR name,
                                       IDirect3DTexture9** texture) {
    return D3DXCreateTextureFromResourceA(device, module, ResourceName(name).key.c_str(), texture);
}

HRESULT D3DXCreateTextureFromResourceExA(IDirect3DDevice9* device, HMODULE /*module*/, LPCSTR name, UINT width,
                                         UINT height, UINT levels, DWORD usage, D3DFORMAT format, D3DPOOL pool,
                                         DWORD filter, DWORD mipFilter, D3DCOLOR colorKey, D3DXIMAGE_INFO* info,
                                         PALETTEENTRY* palette, IDirect3DTexture9** texture) {
    return fromResource("D3DXCreateTextureFromResourceEx", name, [&](const char* data, UINT size) {
        return D3DXCreateTextureFromFileInMemoryEx(device, data, size, width, height, levels, usage, format, pool,
                                                   filter, mipFilter, colorKey, info, palette, texture);
    });
}

HRESULT D3DXCreateTextureFromResourceExW(IDirect3DDevice9* device, HMODULE module, LPCWSTR name, UINT width,
                                         UINT height, UINT levels, DWORD usage, D3DFORMAT format, D3DPOOL pool,
                                         DWORD filter, DWORD mipFilter, D3DCOLOR colorKey, D3DXIMAGE_INFO* info,
                                         PALETTEENTRY* palette, IDirect3DTexture9** texture) {
    return D3DXCreateTextureFromResourceExA(device, module, ResourceName(name).key.c_str(), width, height, levels,
                                            usage, format, pool, filter, mipFilter, colorKey, info, palette, texture);
}

HRESULT D3DXLoadSurfaceFromResourceA(IDirect3DSurface9* to, const PALETTEENTRY* toPalette, const RECT* toRect,
                                     HMODULE /*module*/, LPCSTR name, const RECT* fromRect, DWORD filter,
                                     D3DCOLOR colorKey, D3DXIMAGE_INFO* info) {
    return fromResource("D3DXLoadSurfaceFromResource", name, [&](const char* data, UINT size) {
        return D3DXLoadSurfaceFromFileInMemory(to, toPalette, toRect, data, size, fromRect, filter, colorKey, info);
    });
}

HRESULT D3DXLoadSurfaceFromResourceW(IDirect3DSurface9* to, const PALETTEENTRY* toPalette, const RECT* toRect,
                                     HMODULE module, LPCWSTR name, const RECT* fromRect, DWORD filter,
                                     D3DCOLOR colorKey, D3DXIMAGE_INFO* info) {
    return D3DXLoadSurfaceFromResourceA(to, toPalette, toRect, module, ResourceName(name).key.c_str(), fromRect, filter,
                                        colorKey, info);
}
