// Rectangles. The right and bottom edges are outside.
#pragma once

#include "crt.h"
#include "types.h"

inline BOOL SetRect(RECT* area, int left, int top, int right, int bottom) {
    if (area != nullptr) *area = {left, top, right, bottom};
    return area != nullptr;
}

inline BOOL SetRectEmpty(RECT* area) { return SetRect(area, 0, 0, 0, 0); }
inline BOOL CopyRect(RECT* to, const RECT* from) {
    return SetRect(to, from->left, from->top, from->right, from->bottom);
}
inline BOOL IsRectEmpty(const RECT* area) {
    return area == nullptr || area->right <= area->left || area->bottom <= area->top;
}
inline BOOL EqualRect(const RECT* a, const RECT* b) { return memcmp(a, b, sizeof(RECT)) == 0; }

inline BOOL PtInRect(const RECT* area, POINT point) {
    return point.x >= area->left && point.x < area->right && point.y >= area->top && point.y < area->bottom;
}

inline BOOL OffsetRect(RECT* area, int x, int y) {
    return SetRect(area, area->left + x, area->top + y, area->right + x, area->bottom + y);
}
inline BOOL InflateRect(RECT* area, int x, int y) {
    return SetRect(area, area->left - x, area->top - y, area->right + x, area->bottom + y);
}

inline BOOL IntersectRect(RECT* result, const RECT* a, const RECT* b) {
    if (a == nullptr || b == nullptr) return FALSE;
    SetRect(result, __max(a->left, b->left), __max(a->top, b->top), __min(a->right, b->right),
            __min(a->bottom, b->bottom));
    if (IsRectEmpty(result)) SetRectEmpty(result);
    return !IsRectEmpty(result);
}

inline BOOL UnionRect(RECT* result, const RECT* a, const RECT* b) {
    if (IsRectEmpty(a) && IsRectEmpty(b)) return SetRectEmpty(result), FALSE;
    if (IsRectEmpty(a) || IsRectEmpty(b)) return CopyRect(result, IsRectEmpty(a) ? b : a);
    return SetRect(result, __min(a->left, b->left), __min(a->top, b->top), __max(a->right, b->right),
                   __max(a->bottom, b->bottom));
}
