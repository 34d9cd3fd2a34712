// What a layer that makes windows tells Direct3D about them.
#pragma once

#include <sprite9/types.h>

namespace sprite9 {
class Window;
}

namespace sprite9::d3d9 {

/// Lets CreateDevice draw into `window` when it is given `handle`. A null window stands for a handle that cannot be
/// drawn into, such as the desktop's, and gives an offscreen device. The device sets the window's vsync and fullscreen.
void registerWindow(HWND handle, Window* window);

/// To be called before the window is destroyed. A device that draws into it may live on.
void unregisterWindow(HWND handle);

bool isRegistered(HWND handle);

/// Null when the handle is not registered.
Window* windowOf(HWND handle);

}  // namespace sprite9::d3d9
