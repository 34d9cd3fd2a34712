#pragma once

#include <d3d9caps.h>

#include <sprite9/caps.hpp>

namespace sprite9::d3d9 {

inline constexpr DWORD kMaxPrimitives = 0x555555;

/// What the engine's caps come to. A feature that the layer lacks is left at 0.
D3DCAPS9 toD3dCaps(const Caps& engine, D3DDEVTYPE type);

}  // namespace sprite9::d3d9
