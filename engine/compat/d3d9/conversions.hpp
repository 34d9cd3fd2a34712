// Direct3D's plain types as the engine's, and back.
#pragma once

#include <algorithm>
#include <bit>
#include <climits>

#include <d3d9types.h>
#include <glm/mat4x4.hpp>

#include <sprite9/color.hpp>
#include <sprite9/geometry.hpp>

namespace sprite9::d3d9 {

/// The size is negative for an inverted rectangle. It wraps rather than overflows.
inline Rect toRect(const RECT& rect) {
    const auto distance = [](LONG from, LONG to) { return static_cast<int>(DWORD(to) - DWORD(from)); };
    return {rect.left, rect.top, distance(rect.left, rect.right), distance(rect.top, rect.bottom)};
}

/// A null rectangle means everything.
inline Rect toRect(const RECT* rect, Size whole) { return rect != nullptr ? toRect(*rect) : Rect::of(whole); }

inline RECT toD3d(Rect rect) {
    const auto end = [](int start, int length) { return static_cast<LONG>(DWORD(start) + DWORD(length)); };
    return {rect.x, rect.y, end(rect.x, rect.width), end(rect.y, rect.height)};
}

inline int toInt(UINT value) { return static_cast<int>(std::min<UINT>(value, INT_MAX)); }
inline Size toSize(UINT width, UINT height) { return {toInt(width), toInt(height)}; }

/// Rounds and saturates red, green, blue and alpha. NaN is 0.
inline Color toColor(glm::vec4 channels) {
    const auto byte = [](float value) {
        return static_cast<std::uint8_t>(value > 0 ? std::min(value, 1.0F) * 255 + 0.5F : 0);
    };
    return {byte(channels.r), byte(channels.g), byte(channels.b), byte(channels.a)};
}

inline glm::vec4 toChannels(Color color) { return glm::vec4(color.r, color.g, color.b, color.a) / 255.0F; }

// Direct3D multiplies rows from the left and glm columns from the right, so the same 16 floats mean the same transform.
inline glm::mat4 toGlm(const D3DMATRIX& matrix) { return std::bit_cast<glm::mat4>(matrix); }
inline D3DMATRIX toD3d(const glm::mat4& matrix) { return std::bit_cast<D3DMATRIX>(matrix); }

/// A null matrix means the identity.
inline glm::mat4 toGlm(const D3DMATRIX* matrix) { return matrix != nullptr ? toGlm(*matrix) : glm::mat4(1); }

}  // namespace sprite9::d3d9
