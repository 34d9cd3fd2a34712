// D3DX's sprites, fonts, lines and render-to-surface helper.
#pragma once

#include <limits.h>

#include "d3dx9math.h"

#define D3DX_VERSION 0x0902
#define D3DX_SDK_VERSION 43

#define D3DX_DEFAULT ((UINT)0xFFFFFFFF)
#define D3DX_DEFAULT_NONPOW2 ((UINT)0xFFFFFFFE)
#define D3DX_FROM_FILE ((UINT)0xFFFFFFFD)
#define D3DFMT_FROM_FILE ((D3DFORMAT)0xFFFFFFFD)
#define D3DX_DEFAULT_FLOAT FLT_MAX

enum _D3DXERR : HRESULT {
    D3DXERR_CANNOTMODIFYINDEXBUFFER = MAKE_D3DHRESULT(2900),
    D3DXERR_INVALIDMESH,
    D3DXERR_CANNOTATTRSORT,
    D3DXERR_SKINNINGNOTSUPPORTED,
    D3DXERR_TOOMANYINFLUENCES,
    D3DXERR_INVALIDDATA,
    D3DXERR_LOADEDMESHASNODATA,
    D3DXERR_DUPLICATENAMEDFRAGMENT,
    D3DXERR_CANNOTREMOVELASTITEM
};

#define D3DXSPRITE_DONOTSAVESTATE 0x001
#define D3DXSPRITE_DONOTMODIFY_RENDERSTATE 0x002
#define D3DXSPRITE_OBJECTSPACE 0x004
#define D3DXSPRITE_BILLBOARD 0x008
#define D3DXSPRITE_ALPHABLEND 0x010
#define D3DXSPRITE_SORT_TEXTURE 0x020
#define D3DXSPRITE_SORT_DEPTH_FRONTTOBACK 0x040
#define D3DXSPRITE_SORT_DEPTH_BACKTOFRONT 0x080
#define D3DXSPRITE_DO_NOT_ADDREF_TEXTURE 0x100

SPRITE9_INTERFACE(ID3DXBuffer, 0x8BA5FB08, 0x5195, 0x40E2, 0xAC, 0x58, 0x0D, 0x98, 0x9C, 0x3A, 0x01, 0x02);
SPRITE9_INTERFACE(ID3DXSprite, 0xBA0B762D, 0x7D28, 0x43EC, 0xB9, 0xDC, 0x2F, 0x84, 0x44, 0x3B, 0x06, 0x14);
SPRITE9_INTERFACE(ID3DXFont, 0xD79DBB70, 0x5F21, 0x4D36, 0xBB, 0xC2, 0xFF, 0x52, 0x5C, 0x21, 0x3C, 0xDC);
SPRITE9_INTERFACE(ID3DXLine, 0xD379BA7F, 0x9042, 0x4AC4, 0x9F, 0x5E, 0x58, 0x19, 0x2A, 0x4C, 0x6B, 0xD8);
SPRITE9_INTERFACE(ID3DXRenderToSurface, 0x6985F346, 0x2C3D, 0x43B3, 0xBE, 0x8B, 0xDA, 0xAE, 0x8A, 0x03, 0xD8, 0x94);
typedef ID3DXBuffer* LPD3DXBUFFER;
typedef ID3DXSprite* LPD3DXSPRITE;
typedef ID3DXFont* LPD3DXFONT;
typedef ID3DXLine* LPD3DXLINE;
typedef ID3DXRenderToSurface* LPD3DXRENDERTOSURFACE;

struct ID3DXBuffer : IUnknown {
    virtual void* GetBufferPointer() = 0;
    virtual DWORD GetBufferSize() = 0;
};

struct ID3DXSprite : IUnknown {
    virtual HRESULT GetDevice(IDirect3DDevice9** device) = 0;
    virtual HRESULT GetTransform(D3DXMATRIX* transform) = 0;
    virtual HRESULT SetTransform(const D3DXMATRIX* transform) = 0;
    virtual HRESULT SetWorldViewRH(const D3DXMATRIX* world, const D3DXMATRIX* view) = 0;
    virtual HRESULT SetWorldViewLH(const D3DXMATRIX* world, const D3DXMATRIX* view) = 0;
    virtual HRESULT Begin(DWORD flags) = 0;
    virtual HRESULT Draw(IDirect3DTexture9* texture, const RECT* source, const D3DXVECTOR3* center,
                         const D3DXVECTOR3* position, D3DCOLOR color) = 0;
    virtual HRESULT Flush() = 0;
    virtual HRESULT End() = 0;
    virtual HRESULT OnLostDevice() = 0;
    virtual HRESULT OnResetDevice() = 0;
};

template <class Char>
struct Sprite9FontDesc {
    INT Height;
    UINT Width, Weight, MipLevels;
    BOOL Italic;
    BYTE CharSet, OutputPrecision, Quality, PitchAndFamily;
    Char FaceName[LF_FACESIZE];
};
typedef Sprite9FontDesc<CHAR> D3DXFONT_DESCA, *LPD3DXFONT_DESCA;
typedef Sprite9FontDesc<WCHAR> D3DXFONT_DESCW, *LPD3DXFONT_DESCW;
typedef SPRITE9_AW(D3DXFONT_DESC) D3DXFONT_DESC, *LPD3DXFONT_DESC;

/// Narrow strings are UTF-8.
struct ID3DXFont : IUnknown {
    virtual HRESULT GetDevice(IDirect3DDevice9** device) = 0;
    virtual HRESULT GetDescA(D3DXFONT_DESCA* desc) = 0;
    virtual HRESULT GetDescW(D3DXFONT_DESCW* desc) = 0;
    virtual BOOL GetTextMetricsA(TEXTMETRICA* metrics) = 0;
    virtual BOOL GetTextMetricsW(TEXTMETRICW* metrics) = 0;
    virtual HDC GetDC() = 0;
    virtual HRESULT GetGlyphData(UINT glyph, IDirect3DTexture9** texture, RECT* blackBox, POINT* cellOffset) = 0;
    virtual HRESULT PreloadCharacters(UINT first, UINT last) = 0;
    virtual HRESULT PreloadGlyphs(UINT first, UINT last) = 0;
    virtual HRESULT PreloadTextA(LPCSTR text, INT count) = 0;
    virtual HRESULT PreloadTextW(LPCWSTR text, INT count) = 0;
    virtual INT DrawTextA(ID3DXSprite* sprite, LPCSTR text, INT count, RECT* rect, DWORD format, D3DCOLOR color) = 0;
    virtual INT DrawTextW(ID3DXSprite* sprite, LPCWSTR text, INT count, RECT* rect, DWORD format, D3DCOLOR color) = 0;
    virtual HRESULT OnLostDevice() = 0;
    virtual HRESULT OnResetDevice() = 0;

    HRESULT GetDesc(D3DXFONT_DESC* desc) { return SPRITE9_AW(GetDesc)(desc); }
    HRESULT PreloadText(LPCTSTR text, INT count) { return SPRITE9_AW(PreloadText)(text, count); }
    // <windows.h> may have made these two names macros for their A or W forms.
#ifndef GetTextMetrics
    BOOL GetTextMetrics(TEXTMETRIC* metrics) { return SPRITE9_AW(GetTextMetrics)(metrics); }
#endif
#ifndef DrawText
    INT DrawText(ID3DXSprite* sprite, LPCTSTR text, INT count, RECT* rect, DWORD format, D3DCOLOR color) {
        return SPRITE9_AW(DrawText)(sprite, text, count, rect, format, color);
    }
#endif
};

struct ID3DXLine : IUnknown {
    virtual HRESULT GetDevice(IDirect3DDevice9** device) = 0;
    virtual HRESULT Begin() = 0;
    virtual HRESULT Draw(const D3DXVECTOR2* points, DWORD count, D3DCOLOR color) = 0;
    virtual HRESULT DrawTransform(const D3DXVECTOR3* points, DWORD count, const D3DXMATRIX* transform,
                                  D3DCOLOR color) = 0;
    virtual HRESULT SetPattern(DWORD pattern) = 0;
    virtual DWORD GetPattern() = 0;
    virtual HRESULT SetPatternScale(FLOAT scale) = 0;
    virtual FLOAT GetPatternScale() = 0;
    virtual HRESULT SetWidth(FLOAT width) = 0;
    virtual FLOAT GetWidth() = 0;
    virtual HRESULT SetAntialias(BOOL antialias) = 0;
    virtual BOOL GetAntialias() = 0;
    virtual HRESULT SetGLLines(BOOL glLines) = 0;
    virtual BOOL GetGLLines() = 0;
    virtual HRESULT End() = 0;
    virtual HRESULT OnLostDevice() = 0;
    virtual HRESULT OnResetDevice() = 0;
};

typedef struct _D3DXRTS_DESC {
    UINT Width, Height;
    D3DFORMAT Format;
    BOOL DepthStencil;
    D3DFORMAT DepthStencilFormat;
} D3DXRTS_DESC, *LPD3DXRTS_DESC;

struct ID3DXRenderToSurface : IUnknown {
    virtual HRESULT GetDevice(IDirect3DDevice9** device) = 0;
    virtual HRESULT GetDesc(D3DXRTS_DESC* desc) = 0;
    virtual HRESULT BeginScene(IDirect3DSurface9* surface, const D3DVIEWPORT9* viewport) = 0;
    virtual HRESULT EndScene(DWORD filter) = 0;
    virtual HRESULT OnLostDevice() = 0;
    virtual HRESULT OnResetDevice() = 0;
};

extern "C" {
BOOL D3DXCheckVersion(UINT direct3dVersion, UINT d3dxVersion);
HRESULT D3DXCreateBuffer(DWORD size, ID3DXBuffer** buffer);
HRESULT D3DXCreateSprite(IDirect3DDevice9* device, ID3DXSprite** sprite);
HRESULT D3DXCreateLine(IDirect3DDevice9* device, ID3DXLine** line);
HRESULT D3DXCreateRenderToSurface(IDirect3DDevice9* device, UINT width, UINT height, D3DFORMAT format,
                                  BOOL depthStencil, D3DFORMAT depthStencilFormat, ID3DXRenderToSurface** renderer);
HRESULT D3DXCreateFontA(IDirect3DDevice9* device, INT height, UINT width, UINT weight, UINT mipLevels, BOOL italic,
                        DWORD charSet, DWORD precision, DWORD quality, DWORD pitchAndFamily, LPCSTR face,
                        ID3DXFont** font);
HRESULT D3DXCreateFontW(IDirect3DDevice9* device, INT height, UINT width, UINT weight, UINT mipLevels, BOOL italic,
                        DWORD charSet, DWORD precision, DWORD quality, DWORD pitchAndFamily, LPCWSTR face,
                        ID3DXFont** font);
HRESULT D3DXCreateFontIndirectA(IDirect3DDevice9* device, const D3DXFONT_DESCA* desc, ID3DXFont** font);
HRESULT D3DXCreateFontIndirectW(IDirect3DDevice9* device, const D3DXFONT_DESCW* desc, ID3DXFont** font);
}

#define D3DXCreateFont SPRITE9_AW(D3DXCreateFont)
#define D3DXCreateFontIndirect SPRITE9_AW(D3DXCreateFontIndirect)
