// A program's description of its own pixels, to a raster and back.
#pragma once

#include <windows.h>

#include "compat/win32/gdi/raster.hpp"

namespace sprite9::win32::gdi {

/// It has no memory yet. Ends the call if the description is bad.
Raster rasterOf(const BITMAPINFO* info, UINT usage);

/// The height is positive, whatever the order of the rows.
BITMAPINFOHEADER headerOf(const Raster& raster);

}  // namespace sprite9::win32::gdi
