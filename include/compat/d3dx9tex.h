// D3DX's loading, resampling and saving of images. Narrow file names are UTF-8.
#pragma once

#include "d3dx9core.h"

#define D3DX_FILTER_NONE 0x1
#define D3DX_FILTER_POINT 0x2
#define D3DX_FILTER_LINEAR 0x3
#define D3DX_FILTER_TRIANGLE 0x4
#define D3DX_FILTER_BOX 0x5
#define D3DX_FILTER_MIRROR_U 0x10000
#define D3DX_FILTER_MIRROR_V 0x20000
#define D3DX_FILTER_MIRROR_W 0x40000
#define D3DX_FILTER_MIRROR 0x70000
#define D3DX_FILTER_DITHER 0x80000
#define D3DX_FILTER_DITHER_DIFFUSION 0x100000
#define D3DX_FILTER_SRGB_IN 0x200000
#define D3DX_FILTER_SRGB_OUT 0x400000
#define D3DX_FILTER_SRGB 0x600000

#define D3DX_SKIP_DDS_MIP_LEVELS_MASK 0x1F
#define D3DX_SKIP_DDS_MIP_LEVELS_SHIFT 26
#define D3DX_SKIP_DDS_MIP_LEVELS(levels, filter)                                  \
    (((levels)&D3DX_SKIP_DDS_MIP_LEVELS_MASK) << D3DX_SKIP_DDS_MIP_LEVELS_SHIFT | \
     ((filter) == D3DX_DEFAULT ? D3DX_FILTER_BOX : (filter)))

typedef enum _D3DXIMAGE_FILEFORMAT : DWORD {
    D3DXIFF_BMP,
    D3DXIFF_JPG,
    D3DXIFF_TGA,
    D3DXIFF_PNG,
    D3DXIFF_DDS,
    D3DXIFF_PPM,
    D3DXIFF_DIB,
    D3DXIFF_HDR,
    D3DXIFF_PFM,
    D3DXIFF_FORCE_DWORD = 0x7FFFFFFF
} D3DXIMAGE_FILEFORMAT;

typedef struct _D3DXIMAGE_INFO {
    UINT Width, Height, Depth, MipLevels;
    D3DFORMAT Format;
    D3DRESOURCETYPE ResourceType;
    D3DXIMAGE_FILEFORMAT ImageFileFormat;
} D3DXIMAGE_INFO;

typedef void (*LPD3DXFILL2D)(D3DXVECTOR4* color, const D3DXVECTOR2* position, const D3DXVECTOR2* texelSize, void* data);

extern "C" {
HRESULT D3DXGetImageInfoFromFileA(LPCSTR file, D3DXIMAGE_INFO* info);
HRESULT D3DXGetImageInfoFromFileW(LPCWSTR file, D3DXIMAGE_INFO* info);
HRESULT D3DXGetImageInfoFromFileInMemory(const void* data, UINT size, D3DXIMAGE_INFO* info);

HRESULT D3DXCheckTextureRequirements(IDirect3DDevice9* device, UINT* width, UINT* height, UINT* levels, DWORD usage,
                                     D3DFORMAT* format, D3DPOOL pool);
HRESULT D3DXCreateTexture(IDirect3DDevice9* device, UINT width, UINT height, UINT levels, DWORD usage, D3DFORMAT format,
                          D3DPOOL pool, IDirect3DTexture9** texture);
HRESULT D3DXCreateTextureFromFileA(IDirect3DDevice9* device, LPCSTR file, IDirect3DTexture9** texture);
HRESULT D3DXCreateTextureFromFileW(IDirect3DDevice9* device, LPCWSTR file, IDirect3DTexture9** texture);
HRESULT D3DXCreateTextureFromFileInMemory(IDirect3DDevice9* device, const void* data, UINT size,
                                          IDirect3DTexture9** texture);
HRESULT D3DXCreateTextureFromFileExA(IDirect3DDevice9* device, LPCSTR file, UINT width, UINT height, UINT levels,
                                     DWORD usage, D3DFORMAT format, D3DPOOL pool, DWORD filter, DWORD mipFilter,
                                     D3DCOLOR colorKey, D3DXIMAGE_INFO* info, PALETTEENTRY* palette,
                                     IDirect3DTexture9** texture);
HRESULT D3DXCreateTextureFromFileExW(IDirect3DDevice9* device, LPCWSTR file, UINT width, UINT height, UINT levels,
                                     DWORD usage, D3DFORMAT format, D3DPOOL pool, DWORD filter, DWORD mipFilter,
                                     D3DCOLOR colorKey, D3DXIMAGE_INFO* info, PALETTEENTRY* palette,
                                     IDirect3DTexture9** texture);
HRESULT D3DXCreateTextureFromFileInMemoryEx(IDirect3DDevice9* device, const void* data, UINT size, UINT width,
                                            UINT height, UINT levels, DWORD usage, D3DFORMAT format, D3DPOOL pool,
                                            DWORD filter, DWORD mipFilter, D3DCOLOR colorKey, D3DXIMAGE_INFO* info,
                                            PALETTEENTRY* palette, IDirect3DTexture9** texture);

HRESULT D3DXLoadSurfaceFromFileA(IDirect3DSurface9* to, const PALETTEENTRY* toPalette, const RECT* toRect, LPCSTR file,
                                 const RECT* fromRect, DWORD filter, D3DCOLOR colorKey, D3DXIMAGE_INFO* info);
HRESULT D3DXLoadSurfaceFromFileW(IDirect3DSurface9* to, const PALETTEENTRY* toPalette, const RECT* toRect, LPCWSTR file,
                                 const RECT* fromRect, DWORD filter, D3DCOLOR colorKey, D3DXIMAGE_INFO* info);
HRESULT D3DXLoadSurfaceFromFileInMemory(IDirect3DSurface9* to, const PALETTEENTRY* toPalette, const RECT* toRect,
                                        const void* data, UINT size, const RECT* fromRect, DWORD filter,
                                        D3DCOLOR colorKey, D3DXIMAGE_INFO* info);
HRESULT D3DXLoadSurfaceFromSurface(IDirect3DSurface9* to, const PALETTEENTRY* toPalette, const RECT* toRect,
                                   IDirect3DSurface9* from, const PALETTEENTRY* fromPalette, const RECT* fromRect,
                                   DWORD filter, D3DCOLOR colorKey);
HRESULT D3DXLoadSurfaceFromMemory(IDirect3DSurface9* to, const PALETTEENTRY* toPalette, const RECT* toRect,
                                  const void* pixels, D3DFORMAT format, UINT pitch, const PALETTEENTRY* fromPalette,
                                  const RECT* fromRect, DWORD filter, D3DCOLOR colorKey);
HRESULT D3DXFilterTexture(IDirect3DBaseTexture9* texture, const PALETTEENTRY* palette, UINT fromLevel, DWORD filter);
HRESULT D3DXFillTexture(IDirect3DTexture9* texture, LPD3DXFILL2D function, void* data);

HRESULT D3DXSaveSurfaceToFileA(LPCSTR file, D3DXIMAGE_FILEFORMAT type, IDirect3DSurface9* surface,
                               const PALETTEENTRY* palette, const RECT* rect);
HRESULT D3DXSaveSurfaceToFileW(LPCWSTR file, D3DXIMAGE_FILEFORMAT type, IDirect3DSurface9* surface,
                               const PALETTEENTRY* palette, const RECT* rect);
HRESULT D3DXSaveSurfaceToFileInMemory(ID3DXBuffer** buffer, D3DXIMAGE_FILEFORMAT type, IDirect3DSurface9* surface,
                                      const PALETTEENTRY* palette, const RECT* rect);
HRESULT D3DXSaveTextureToFileA(LPCSTR file, D3DXIMAGE_FILEFORMAT type, IDirect3DBaseTexture9* texture,
                               const PALETTEENTRY* palette);
HRESULT D3DXSaveTextureToFileW(LPCWSTR file, D3DXIMAGE_FILEFORMAT type, IDirect3DBaseTexture9* texture,
                               const PALETTEENTRY* palette);
HRESULT D3DXSaveTextureToFileInMemory(ID3DXBuffer** buffer, D3DXIMAGE_FILEFORMAT type, IDirect3DBaseTexture9* texture,
                                      const PALETTEENTRY* palette);

// These read a BITMAP or an RCDATA resource.
HRESULT D3DXLoadSurfaceFromResourceA(IDirect3DSurface9* to, const PALETTEENTRY* toPalette, const RECT* toRect,
                                     HMODULE module, LPCSTR name, const RECT* fromRect, DWORD filter, D3DCOLOR colorKey,
                                     D3DXIMAGE_INFO* info);
HRESULT D3DXLoadSurfaceFromResourceW(IDirect3DSurface9* to, const PALETTEENTRY* toPalette, const RECT* toRect,
                                     HMODULE module, LPCWSTR name, const RECT* fromRect, DWORD filter,
                                     D3DCOLOR colorKey, D3DXIMAGE_INFO* info);
HRESULT D3DXGetImageInfoFromResourceA(HMODULE module, LPCSTR name, D3DXIMAGE_INFO* info);
HRESULT D3DXGetImageInfoFromResourceW(HMODULE module, LPCWSTR name, D3DXIMAGE_INFO* info);
HRESULT D3DXCreateTextureFromResourceA(IDirect3DDevice9* device, HMODULE module, LPCSTR name,
                                       IDirect3DTexture9** texture);
HRESULT D3DXCreateTextureFromResourceW(IDirect3DDevice9* device, HMODULE module, LPCWSTR name,
                                       IDirect3DTexture9** texture);
HRESULT D3DXCreateTextureFromResourceExA(IDirect3DDevice9* device, HMODULE module, LPCSTR name, UINT width, UINT height,
                                         UINT levels, DWORD usage, D3DFORMAT format, D3DPOOL pool, DWORD filter,
                                         DWORD mipFilter, D3DCOLOR colorKey, D3DXIMAGE_INFO* info,
                                         PALETTEENTRY* palette, IDirect3DTexture9** texture);
HRESULT D3DXCreateTextureFromResourceExW(IDirect3DDevice9* device, HMODULE module, LPCWSTR name, UINT width,
                                         UINT height, UINT levels, DWORD usage, D3DFORMAT format, D3DPOOL pool,
                                         DWORD filter, DWORD mipFilter, D3DCOLOR colorKey, D3DXIMAGE_INFO* info,
                                         PALETTEENTRY* palette, IDirect3DTexture9** texture);

// These are absent: they log their name and return D3DERR_NOTAVAILABLE.
HRESULT D3DXCreateCubeTextureFromFileA(IDirect3DDevice9* device, LPCSTR file, IDirect3DCubeTexture9** texture);
HRESULT D3DXCreateCubeTextureFromFileW(IDirect3DDevice9* device, LPCWSTR file, IDirect3DCubeTexture9** texture);
HRESULT D3DXCreateVolumeTextureFromFileA(IDirect3DDevice9* device, LPCSTR file, IDirect3DVolumeTexture9** texture);
HRESULT D3DXCreateVolumeTextureFromFileW(IDirect3DDevice9* device, LPCWSTR file, IDirect3DVolumeTexture9** texture);
}

#define D3DXGetImageInfoFromFile SPRITE9_AW(D3DXGetImageInfoFromFile)
#define D3DXCreateTextureFromFile SPRITE9_AW(D3DXCreateTextureFromFile)
#define D3DXCreateTextureFromFileEx SPRITE9_AW(D3DXCreateTextureFromFileEx)
#define D3DXLoadSurfaceFromFile SPRITE9_AW(D3DXLoadSurfaceFromFile)
#define D3DXSaveSurfaceToFile SPRITE9_AW(D3DXSaveSurfaceToFile)
#define D3DXSaveTextureToFile SPRITE9_AW(D3DXSaveTextureToFile)
#define D3DXLoadSurfaceFromResource SPRITE9_AW(D3DXLoadSurfaceFromResource)
#define D3DXGetImageInfoFromResource SPRITE9_AW(D3DXGetImageInfoFromResource)
#define D3DXCreateTextureFromResource SPRITE9_AW(D3DXCreateTextureFromResource)
#define D3DXCreateTextureFromResourceEx SPRITE9_AW(D3DXCreateTextureFromResourceEx)
#define D3DXCreateCubeTextureFromFile SPRITE9_AW(D3DXCreateCubeTextureFromFile)
#define D3DXCreateVolumeTextureFromFile SPRITE9_AW(D3DXCreateVolumeTextureFromFile)
