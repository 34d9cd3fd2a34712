// Which formats can be used for what. Creation and the Check calls both ask here.
#pragma once

#include <d3d9types.h>

#include "image/pixel_format.hpp"

namespace sprite9::d3d9 {

inline image::PixelFormat toPixelFormat(D3DFORMAT format) { return static_cast<image::PixelFormat>(format); }
inline D3DFORMAT toD3d(image::PixelFormat format) { return static_cast<D3DFORMAT>(format); }

bool isColorFormat(D3DFORMAT format);
bool isCompressed(D3DFORMAT format);
bool hasAlpha(D3DFORMAT format);
bool isDepthFormat(D3DFORMAT format);
bool isDisplayFormat(D3DFORMAT format);
bool isTargetFormat(D3DFORMAT format);

bool supportsFormat(D3DFORMAT format, D3DRESOURCETYPE type, DWORD usage, D3DPOOL pool);

/// How many levels there are from `size` down to 1x1.
UINT fullChainLength(Size size);

}  // namespace sprite9::d3d9
