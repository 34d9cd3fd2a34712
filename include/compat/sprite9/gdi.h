// GDI's contexts, objects and fonts. docs/porting-gdi.md tells what it can draw, and where.
#pragma once

#include "base.h"
#include "gdi_bitmaps.h"
#include "gdi_drawing.h"

typedef void* HGDIOBJ;
DECLARE_HANDLE(HFONT);
DECLARE_HANDLE(HPEN);

#define WHITE_BRUSH 0
#define LTGRAY_BRUSH 1
#define GRAY_BRUSH 2
#define DKGRAY_BRUSH 3
#define BLACK_BRUSH 4
#define NULL_BRUSH 5
#define HOLLOW_BRUSH 5
#define WHITE_PEN 6
#define BLACK_PEN 7
#define NULL_PEN 8
#define OEM_FIXED_FONT 10
#define ANSI_FIXED_FONT 11
#define ANSI_VAR_FONT 12
#define SYSTEM_FONT 13
#define DEVICE_DEFAULT_FONT 14
#define SYSTEM_FIXED_FONT 16
#define DEFAULT_GUI_FONT 17
#define OBJ_PEN 1
#define OBJ_BRUSH 2
#define OBJ_FONT 6
#define OBJ_BITMAP 7
#define BS_SOLID 0
#define BS_NULL 1
#define BS_HOLLOW 1
#define PS_SOLID 0
#define PS_DASH 1
#define PS_DOT 2
#define PS_DASHDOT 3
#define PS_DASHDOTDOT 4
#define PS_NULL 5
#define PS_INSIDEFRAME 6
#define MM_TEXT 1
#define HGDI_ERROR ((HGDIOBJ)(LONG_PTR)-1)
#define GDI_ERROR 0xFFFFFFFF
#define FR_PRIVATE 0x10
#define FR_NOT_ENUM 0x20
#define HORZRES 8
#define VERTRES 10
#define BITSPIXEL 12
#define PLANES 14
#define LOGPIXELSX 88
#define LOGPIXELSY 90
#define VREFRESH 116
#define GGO_METRICS 0
#define GGO_BITMAP 1
#define GGO_GRAY2_BITMAP 4
#define GGO_GRAY4_BITMAP 5
#define GGO_GRAY8_BITMAP 6
#define GGI_MARK_NONEXISTING_GLYPHS 1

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

typedef struct _ABC {
    int abcA;
    UINT abcB;
    int abcC;
} ABC, *LPABC;

typedef struct tagLOGBRUSH {
    UINT lbStyle;
    COLORREF lbColor;
    ULONG_PTR lbHatch;
} LOGBRUSH, *LPLOGBRUSH;

typedef struct tagLOGPEN {
    UINT lopnStyle;
    POINT lopnWidth;
    COLORREF lopnColor;
} LOGPEN, *LPLOGPEN;

/// Makes a font file's faces known to D3DXCreateFont and CreateFont, and returns how many it has.
int AddFontResourceEx(Sprite9Text file, DWORD flags, void* reserved);
BOOL RemoveFontResourceEx(Sprite9Text file, DWORD flags, void* reserved);
HANDLE AddFontMemResourceEx(void* file, DWORD size, void* reserved, DWORD* faces);
inline int AddFontResource(Sprite9Text file) { return AddFontResourceEx(file, 0, nullptr); }
inline BOOL RemoveFontResource(Sprite9Text file) { return RemoveFontResourceEx(file, 0, nullptr); }

/// A window's context measures text and is a model for others. Drawing on it fails.
HDC GetDC(HWND window);
int ReleaseDC(HWND window, HDC context);
HDC CreateCompatibleDC(HDC model);
BOOL DeleteDC(HDC context);
int SaveDC(HDC context);
BOOL RestoreDC(HDC context, int saved);
/// MM_TEXT is the only mode.
int SetMapMode(HDC context, int mode);
int GetMapMode(HDC context);
int GetDeviceCaps(HDC context, int what);

HFONT CreateFont(int height, int width, int escapement, int orientation, int weight, DWORD italic, DWORD underline,
                 DWORD strikeOut, DWORD characterSet, DWORD precision, DWORD clipping, DWORD quality,
                 DWORD pitchAndFamily, Sprite9Text face);
template <class Char>
HFONT CreateFontIndirect(const Sprite9LogFont<Char>* font) {
    return CreateFont(font->lfHeight, font->lfWidth, font->lfEscapement, font->lfOrientation, font->lfWeight,
                      font->lfItalic, font->lfUnderline, font->lfStrikeOut, font->lfCharSet, font->lfOutPrecision,
                      font->lfClipPrecision, font->lfQuality, font->lfPitchAndFamily, font->lfFaceName);
}
HGDIOBJ GetStockObject(int which);
HBRUSH CreateSolidBrush(COLORREF color);
HPEN CreatePen(int style, int width, COLORREF color);
HGDIOBJ SelectObject(HDC context, HGDIOBJ object);
HGDIOBJ GetCurrentObject(HDC context, UINT kind);
/// `size` chooses between a BITMAP and a DIBSECTION, and between a LOGFONTA and a LOGFONTW.
int GetObject(HANDLE object, int size, void* description);
BOOL DeleteObject(HGDIOBJ object);

template <class Char>
BOOL GetTextMetrics(HDC context, Sprite9TextMetric<Char>* metrics);
BOOL GetTextExtentPoint32(HDC context, Sprite9Text text, int length, SIZE* size);
BOOL GetCharWidth32(HDC context, UINT first, UINT last, INT* widths);
BOOL GetCharABCWidths(HDC context, UINT first, UINT last, ABC* widths);
DWORD GetGlyphIndices(HDC context, Sprite9Text text, int length, WORD* glyphs, DWORD flags);
/// `character` is a Unicode code point. The matrix is taken as the identity.
DWORD GetGlyphOutline(HDC context, UINT character, UINT format, GLYPHMETRICS* metrics, DWORD size, void* to,
                      const MAT2* matrix);
inline int MulDiv(int a, int b, int divisor) {
    return divisor == 0 ? -1 : static_cast<int>(llround(1.0 * a * b / divisor));
}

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
#define GetTextExtentPoint GetTextExtentPoint32
#define GetTextExtentPointA GetTextExtentPoint32
#define GetTextExtentPointW GetTextExtentPoint32
#define GetCharWidth32A GetCharWidth32
#define GetCharWidth32W GetCharWidth32
#define GetCharABCWidthsA GetCharABCWidths
#define GetCharABCWidthsW GetCharABCWidths
#define GetGlyphIndicesA GetGlyphIndices
#define GetGlyphIndicesW GetGlyphIndices
#define GetGlyphOutlineA GetGlyphOutline
#define GetGlyphOutlineW GetGlyphOutline
#define GetObjectA GetObject
#define GetObjectW GetObject

// ID3DXFont has methods of these names, so they are functions and not macros.
inline BOOL GetTextMetricsA(HDC context, TEXTMETRICA* metrics) { return (GetTextMetrics)(context, metrics); }
inline BOOL GetTextMetricsW(HDC context, TEXTMETRICW* metrics) { return (GetTextMetrics)(context, metrics); }
