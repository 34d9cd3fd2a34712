// GDI's fonts, for games that make textures of glyphs themselves. GDI does not draw.
#pragma once

#include "base.h"

typedef void* HGDIOBJ;
typedef DWORD COLORREF;
DECLARE_HANDLE(HFONT);
DECLARE_HANDLE(HBRUSH);
DECLARE_HANDLE(HPEN);
DECLARE_HANDLE(HBITMAP);

#define RGB(r, g, b) ((COLORREF)((BYTE)(r) | (BYTE)(g) << 8 | (BYTE)(b) << 16))
#define GetRValue(color) ((BYTE)(color))
#define GetGValue(color) ((BYTE)((color) >> 8))
#define GetBValue(color) ((BYTE)((color) >> 16))

#define WHITE_BRUSH 0
#define LTGRAY_BRUSH 1
#define GRAY_BRUSH 2
#define DKGRAY_BRUSH 3
#define BLACK_BRUSH 4
#define NULL_BRUSH 5
#define WHITE_PEN 6
#define BLACK_PEN 7
#define NULL_PEN 8
#define SYSTEM_FONT 13
#define DEFAULT_GUI_FONT 17
#define TRANSPARENT 1
#define OPAQUE 2
#define SRCCOPY 0x00CC0020
#define GDI_ERROR 0xFFFFFFFF
#define FR_PRIVATE 0x10
#define FR_NOT_ENUM 0x20
#define HORZRES 8
#define VERTRES 10
#define BITSPIXEL 12
#define LOGPIXELSX 88
#define LOGPIXELSY 90
#define VREFRESH 116
#define GGO_METRICS 0
#define GGO_BITMAP 1
#define GGO_GRAY2_BITMAP 4
#define GGO_GRAY4_BITMAP 5
#define GGO_GRAY8_BITMAP 6

typedef struct _FIXED {
    WORD fract;
    short value;
} FIXED;

typedef struct _MAT2 {
    FIXED eM11, eM12, eM21, eM22;
} MAT2;

typedef struct _GLYPHMETRICS {
    UINT gmBlackBoxX, gmBlackBoxY;
    POINT gmptGlyphOrigin;
    short gmCellIncX, gmCellIncY;
} GLYPHMETRICS, *LPGLYPHMETRICS;

typedef struct tagBITMAP {
    LONG bmType, bmWidth, bmHeight, bmWidthBytes;
    WORD bmPlanes, bmBitsPixel;
    void* bmBits;
} BITMAP;

/// Makes a font file's faces known to D3DXCreateFont and CreateFont, and returns how many it has.
int AddFontResourceEx(Sprite9Text file, DWORD flags, void* reserved);
BOOL RemoveFontResourceEx(Sprite9Text file, DWORD flags, void* reserved);
HANDLE AddFontMemResourceEx(void* file, DWORD size, void* reserved, DWORD* faces);
inline int AddFontResource(Sprite9Text file) { return AddFontResourceEx(file, 0, nullptr); }
inline BOOL RemoveFontResource(Sprite9Text file) { return RemoveFontResourceEx(file, 0, nullptr); }

HDC GetDC(HWND window);
int ReleaseDC(HWND window, HDC context);
inline HDC CreateCompatibleDC(HDC) { return GetDC(nullptr); }
inline BOOL DeleteDC(HDC context) { return ReleaseDC(nullptr, context); }
int GetDeviceCaps(HDC context, int what);

HFONT CreateFont(int height, int width, int escapement, int orientation, int weight, DWORD italic, DWORD underline,
                 DWORD strikeOut, DWORD characterSet, DWORD precision, DWORD clipping, DWORD quality,
                 DWORD pitchAndFamily, Sprite9Text face);
template <class Char>
HFONT CreateFontIndirect(const Sprite9LogFont<Char>* font) {
    return CreateFont(font->lfHeight, font->lfWidth, 0, 0, font->lfWeight, font->lfItalic, 0, 0, font->lfCharSet, 0, 0,
                      font->lfQuality, font->lfPitchAndFamily, font->lfFaceName);
}
/// A brush or a pen is only a handle, for a window class to name.
HGDIOBJ GetStockObject(int which);
inline HBRUSH CreateSolidBrush(COLORREF) { return static_cast<HBRUSH>(GetStockObject(BLACK_BRUSH)); }
HGDIOBJ SelectObject(HDC context, HGDIOBJ object);
BOOL DeleteObject(HGDIOBJ object);

template <class Char>
BOOL GetTextMetrics(HDC context, Sprite9TextMetric<Char>* metrics);
BOOL GetTextExtentPoint32(HDC context, Sprite9Text text, int length, SIZE* size);
/// `character` is a Unicode code point. The matrix is taken as the identity.
DWORD GetGlyphOutline(HDC context, UINT character, UINT format, GLYPHMETRICS* metrics, DWORD size, void* to,
                      const MAT2* matrix);
inline int MulDiv(int a, int b, int divisor) {
    return divisor == 0 ? -1 : static_cast<int>(llround(1.0 * a * b / divisor));
}

inline BOOL TextOut(HDC, int, int, Sprite9Text, int) { return sprite9Unsupported("TextOut"); }
inline int DrawText(HDC, Sprite9Text, int, RECT*, UINT) { return sprite9Unsupported("DrawText on an HDC"); }
inline BOOL BitBlt(HDC, int, int, int, int, HDC, int, int, DWORD) { return sprite9Unsupported("BitBlt"); }
inline int SetBkMode(HDC, int) { return sprite9Unsupported("SetBkMode"); }
inline COLORREF SetBkColor(HDC, COLORREF) { return sprite9Unsupported("SetBkColor"), 0xFFFFFFFF; }
inline COLORREF SetTextColor(HDC, COLORREF) { return sprite9Unsupported("SetTextColor"), 0xFFFFFFFF; }
inline int GetObject(HANDLE, int, void*) { return sprite9Unsupported("GetObject"); }

#define AddFontResourceExA AddFontResourceEx
#define AddFontResourceExW AddFontResourceEx
#define RemoveFontResourceExA RemoveFontResourceEx
#define RemoveFontResourceExW RemoveFontResourceEx
#define AddFontResourceA AddFontResource
#define AddFontResourceW AddFontResource
#define RemoveFontResourceA RemoveFontResource
#define RemoveFontResourceW RemoveFontResource
#define CreateFontA CreateFont
#define CreateFontW CreateFont
#define CreateFontIndirectA CreateFontIndirect
#define CreateFontIndirectW CreateFontIndirect
#define GetTextExtentPoint32A GetTextExtentPoint32
#define GetTextExtentPoint32W GetTextExtentPoint32
#define GetGlyphOutlineA GetGlyphOutline
#define GetGlyphOutlineW GetGlyphOutline
#define TextOutA TextOut
#define TextOutW TextOut
#define GetObjectA GetObject
#define GetObjectW GetObject

// ID3DXFont has methods of these names, so they are functions and not macros.
inline BOOL GetTextMetricsA(HDC context, TEXTMETRICA* metrics) { return (GetTextMetrics)(context, metrics); }
inline BOOL GetTextMetricsW(HDC context, TEXTMETRICW* metrics) { return (GetTextMetrics)(context, metrics); }
