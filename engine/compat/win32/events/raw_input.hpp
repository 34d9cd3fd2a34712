// Each posts WM_INPUT, if the game has registered for that device.
#pragma once

#include <windows.h>

namespace sprite9::win32 {

void postRawKey(HWND window, const RAWKEYBOARD& key);
void postRawMouse(HWND window, USHORT buttonFlags, USHORT buttonData, POINT motion);

}  // namespace sprite9::win32
