// Drawing text and shapes with GDI, on a bitmap or a Direct3D surface.
#pragma once

#include "base.h"

typedef DWORD COLORREF, *LPCOLORREF;
DECLARE_HANDLE(HBRUSH);

#define RGB(r, g, b) ((COLORREF)((BYTE)(r) | (BYTE)(g) << 8 | (BYTE)(b) << 16))
#define GetRValue(color) ((BYTE)(color))
#define GetGValue(color) ((BYTE)((color) >> 8))
#define GetBValue(color) ((BYTE)((color) >> 16))
#define CLR_INVALID 0xFFFFFFFF

#define TRANSPARENT 1
#define OPAQUE 2
#define TA_NOUPDATECP 0
#define TA_UPDATECP 1
#define TA_LEFT 0
#define TA_RIGHT 2
#define TA_CENTER 6
#define TA_TOP 0
#define TA_BOTTOM 8
#define TA_BASELINE 24
#define ETO_OPAQUE 0x2
#define ETO_CLIPPED 0x4
#define ETO_GLYPH_INDEX 0x10
#define ETO_RTLREADING 0x80
#define ETO_IGNORELANGUAGE 0x1000
#define ETO_PDY 0x2000
#define DT_HIDEPREFIX 0x100000

COLORREF SetTextColor(HDC context, COLORREF color);
COLORREF GetTextColor(HDC context);
COLORREF SetBkColor(HDC context, COLORREF color);
COLORREF GetBkColor(HDC context);
int SetBkMode(HDC context, int mode);
int GetBkMode(HDC context);
UINT SetTextAlign(HDC context, UINT alignment);
UINT GetTextAlign(HDC context);

BOOL TextOut(HDC context, int x, int y, Sprite9Text text, int length);
BOOL ExtTextOut(HDC context, int x, int y, UINT options, const RECT* area, Sprite9Text text, UINT length,
                const INT* advances);
int DrawText(HDC context, Sprite9Text text, int length, RECT* area, UINT format);

COLORREF SetPixel(HDC context, int x, int y, COLORREF color);
inline BOOL SetPixelV(HDC context, int x, int y, COLORREF color) {
    return SetPixel(context, x, y, color) != CLR_INVALID;
}
COLORREF GetPixel(HDC context, int x, int y);
int FillRect(HDC context, const RECT* area, HBRUSH brush);
int FrameRect(HDC context, const RECT* area, HBRUSH brush);
BOOL MoveToEx(HDC context, int x, int y, POINT* previous);
BOOL GetCurrentPositionEx(HDC context, POINT* position);
BOOL LineTo(HDC context, int x, int y);

// As friends, these are found through their first argument, and leave their names free for a program's own classes.
struct HDC__ {
    friend BOOL Rectangle(HDC context, int left, int top, int right, int bottom);
    friend BOOL Ellipse(HDC context, int left, int top, int right, int bottom);
};
// On Windows they are ordinary functions, which code from there may count on. The porting tool defines this.
#if defined(SPRITE9_GLOBAL_GDI_SHAPES) && !defined(NOGDI)
BOOL Rectangle(HDC context, int left, int top, int right, int bottom);
BOOL Ellipse(HDC context, int left, int top, int right, int bottom);
#endif

#define TextOutA TextOut
#define TextOutW TextOut
#define ExtTextOutA ExtTextOut
#define ExtTextOutW ExtTextOut

// ID3DXFont has methods of these names, so they are functions and not macros.
inline int DrawTextA(HDC context, LPCSTR text, int length, RECT* area, UINT format) {
    return DrawText(context, text, length, area, format);
}
inline int DrawTextW(HDC context, LPCWSTR text, int length, RECT* area, UINT format) {
    return DrawText(context, text, length, area, format);
}
