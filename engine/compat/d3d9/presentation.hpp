// From D3DPRESENT_PARAMETERS to a window and a back buffer.
#pragma once

#include <d3d9types.h>

#include <sprite9/device.hpp>

#include "compat/d3d9/display_modes.hpp"

namespace sprite9::d3d9 {

/// The rate that a device's game is told of, and that Present keeps to. The monitor's own is never changed.
UINT refreshRateFor(const D3DPRESENT_PARAMETERS& parameters);

// Both check `parameters`, fill in what it leaves open, and set the window's pace and fullscreen.
Device openEngine(HWND focusWindow, D3DPRESENT_PARAMETERS& parameters);
void resetEngine(Device& engine, HWND window, D3DPRESENT_PARAMETERS& parameters);

}  // namespace sprite9::d3d9
