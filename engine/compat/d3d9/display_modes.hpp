// The one monitor that a game is told of, and its modes.
#pragma once

#include <vector>

#include <d3d9types.h>

namespace sprite9::d3d9 {

inline constexpr const char* kDisplayName = R"(\\.\DISPLAY1)";
/// Games ask for this rate by number, and many count on it for their speed.
inline constexpr UINT kRefreshRate = 60;

HMONITOR onlyMonitor();

/// The desktop's size, or a common one where there is no display.
D3DDISPLAYMODE desktopMode();
/// The desktop's, unless the game has gone to another.
D3DDISPLAYMODE currentMode();
/// A fullscreen picture is stretched over the desktop, so any size works. These are the ones that programs look for.
std::vector<D3DDISPLAYMODE> modesOf(D3DFORMAT format);

}  // namespace sprite9::d3d9
