// A context's colours, modes and position. Each setter gives the value before.
#include <utility>

#include "compat/win32/gdi/contexts.hpp"

using namespace sprite9::win32;

COLORREF SetTextColor(HDC context, COLORREF color) {
    return gdi::withContext(__func__, context, CLR_INVALID,
                            [&](gdi::Context& dc) { return std::exchange(dc.textColor, color); });
}

COLORREF GetTextColor(HDC context) {
    return gdi::withContext(__func__, context, CLR_INVALID, [](const gdi::Context& dc) { return dc.textColor; });
}

COLORREF SetBkColor(HDC context, COLORREF color) {
    return gdi::withContext(__func__, context, CLR_INVALID,
                            [&](gdi::Context& dc) { return std::exchange(dc.backgroundColor, color); });
}

COLORREF GetBkColor(HDC context) {
    return gdi::withContext(__func__, context, CLR_INVALID, [](const gdi::Context& dc) { return dc.backgroundColor; });
}

int SetBkMode(HDC context, int mode) {
    return gdi::withContext(__func__, context, 0, [&](gdi::Context& dc) {
        gdi::expect(mode == TRANSPARENT || mode == OPAQUE, "the mode must be TRANSPARENT or OPAQUE");
        return static_cast<int>(std::exchange(dc.backgroundMode, gdi::BackgroundMode{mode}));
    });
}

int GetBkMode(HDC context) {
    return gdi::withContext(__func__, context, 0,
                            [](const gdi::Context& dc) { return static_cast<int>(dc.backgroundMode); });
}

UINT SetTextAlign(HDC context, UINT alignment) {
    return gdi::withContext(__func__, context, GDI_ERROR,
                            [&](gdi::Context& dc) { return std::exchange(dc.textAlignment, alignment); });
}

UINT GetTextAlign(HDC context) {
    return gdi::withContext(__func__, context, GDI_ERROR, [](const gdi::Context& dc) { return dc.textAlignment; });
}

int SetStretchBltMode(HDC context, int mode) {
    return gdi::withContext(__func__, context, 0, [&](gdi::Context& dc) {
        gdi::expect(mode >= BLACKONWHITE && mode <= HALFTONE, "there is no such mode");
        return static_cast<int>(std::exchange(dc.stretchMode, gdi::StretchMode{mode}));
    });
}

int GetStretchBltMode(HDC context) {
    return gdi::withContext(__func__, context, 0,
                            [](const gdi::Context& dc) { return static_cast<int>(dc.stretchMode); });
}

int SetMapMode(HDC context, int mode) {
    return gdi::withContext(__func__, context, 0, [&](const gdi::Context& /*dc*/) {
        if (mode != MM_TEXT) gdi::failUnsupported("a mode other than MM_TEXT");
        return MM_TEXT;
    });
}

int GetMapMode(HDC context) {
    return gdi::withContext(__func__, context, 0, [](const gdi::Context& /*dc*/) { return MM_TEXT; });
}

BOOL MoveToEx(HDC context, int x, int y, POINT* previous) {
    return gdi::tryWithContext(__func__, context, [&](gdi::Context& dc) {
        if (previous != nullptr) *previous = {dc.position.x, dc.position.y};
        dc.position = gdi::pointAt(x, y);
    });
}

BOOL GetCurrentPositionEx(HDC context, POINT* position) {
    return gdi::tryWithContext(__func__, context, [&](const gdi::Context& dc) {
        gdi::given(position) = {dc.position.x, dc.position.y};
    });
}
