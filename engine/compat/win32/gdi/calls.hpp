// What every GDI call does at its edge.
#pragma once

#include <algorithm>
#include <cstdint>
#include <mutex>

#include <sprite9/color.hpp>
#include <sprite9/error.hpp>
#include <sprite9/geometry.hpp>

#include "compat/win32/base/errors.hpp"
#include "support/immortal.hpp"

namespace sprite9::win32::gdi {

struct CallMutex : std::recursive_mutex {};

/// Calls take turns, since threads share the stock objects even when each has its own context.
template <class Result, class Action>
Result runCall(std::string_view name, Result failure, Action action) {
    const std::scoped_lock lock(support::immortal<CallMutex>());
    return guarded(name, failure, action);
}

/// Ends a call: `cause` is logged, and `error` becomes the last error.
[[noreturn]] inline void failCall(DWORD error, std::string_view cause) {
    SetLastError(error);
    throw Error(error == ERROR_NOT_SUPPORTED ? ErrorCode::Unsupported : ErrorCode::InvalidArgument, std::string(cause));
}

[[noreturn]] inline void failUnsupported(const std::string& what) {
    failCall(ERROR_NOT_SUPPORTED, what + " is not supported");
}

inline void expect(bool holds, std::string_view rule) {
    if (!holds) failCall(ERROR_INVALID_PARAMETER, rule);
}

template <class Value>
Value& given(Value* pointer) {
    if (pointer == nullptr) failCall(ERROR_INVALID_PARAMETER, "a pointer that it needs is null");
    return *pointer;
}

/// GDI's coordinates have 28 bits. Within that, no sum of a few overflows.
inline int toCoordinate(std::int64_t value) {
    constexpr std::int64_t kLimit = 1 << 27;
    return static_cast<int>(std::clamp(value, -kLimit, kLimit));
}

inline Point pointAt(std::int64_t x, std::int64_t y) { return {toCoordinate(x), toCoordinate(y)}; }

/// The size may be negative.
inline Rect areaAt(std::int64_t x, std::int64_t y, std::int64_t width, std::int64_t height) {
    const Point start = pointAt(x, y);
    const Point end = pointAt(x + width, y + height);
    return {start.x, start.y, end.x - start.x, end.y - start.y};
}

/// The edges may come in either order.
inline Rect areaWithin(const RECT& edges) {
    const auto [left, right] = std::minmax(edges.left, edges.right);
    const auto [top, bottom] = std::minmax(edges.top, edges.bottom);
    return areaAt(left, top, std::int64_t{right} - left, std::int64_t{bottom} - top);
}

inline Color toColor(COLORREF color) { return {GetRValue(color), GetGValue(color), GetBValue(color), 0xFF}; }
inline Color toColor(RGBQUAD color) { return {color.rgbRed, color.rgbGreen, color.rgbBlue, 0xFF}; }
inline COLORREF toColorRef(Color color) { return RGB(color.r, color.g, color.b); }
inline RGBQUAD toQuad(Color color) { return {color.b, color.g, color.r, 0}; }

}  // namespace sprite9::win32::gdi
