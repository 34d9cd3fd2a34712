// A window's icon, and the cursor over it.
#pragma once

#include <variant>

#include <sprite9/image.hpp>

namespace sprite9 {
class Window;
}

namespace sprite9::platform {

enum class CursorShape { Arrow, Text, Cross, Hand, LeftRight, UpDown };

struct CursorPicture {
    Image image;
    Point hotSpot;
};

using CursorLook = std::variant<CursorShape, CursorPicture>;

void setCursorLook(Window& window, const CursorLook& look);
/// Wayland and macOS take a program's icon from its package, and ignore this.
void setIcon(Window& window, const Image& icon);

}  // namespace sprite9::platform
