// The display, apart from any window.
#pragma once

#include <string>

#include <sprite9/geometry.hpp>

namespace sprite9::platform {

/// False under SPRITE9_HEADLESS=1, and when there is no display.
bool hasScreen();
/// The primary monitor's size in the desktop's units. 1920x1080 when there is none.
Size screenSize();

/// In UTF-8. With no screen, the clipboard is the program's own.
std::string clipboardText();
void setClipboardText(const std::string& text);

}  // namespace sprite9::platform
