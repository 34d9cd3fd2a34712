// The display's mode as the game sees it, and the windows that cover it.
#pragma once

#include <optional>

#include "compat/win32/windows/game_window.hpp"

namespace sprite9::win32 {

inline constexpr DWORD kBitsPerPixel = 32;

/// That of a fullscreen device, or else the one that the game has changed to, or else the desktop's.
Size sizeOfMode();
/// Unset, the mode is the desktop's again.
void changeMode(std::optional<Size> mode);
/// For a fullscreen device, and unset for one that has stopped being so. False when there is no such window.
bool setFullscreenMode(HWND window, std::optional<Size> mode);
/// To be called when a window's place or style has changed. One with no caption that covers the mode is fullscreen.
void followMode(GameWindow& window);

}  // namespace sprite9::win32
