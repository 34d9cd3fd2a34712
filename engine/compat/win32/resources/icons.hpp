// Icons and cursors, which share one kind of handle.
#pragma once

#include "compat/win32/base/handles.hpp"
#include "compat/win32/base/text.hpp"
#include "platform/window_look.hpp"

namespace sprite9::win32 {

struct Icon : HandleObject {
    explicit Icon(platform::CursorLook given) : look(std::move(given)) {}

    platform::CursorLook look;  ///< One of the system's icons is the arrow, which leaves a window the desktop's icon.
};

/// Null, with the cause in the log, when it cannot be read.
HICON loadIconFile(Text path);
/// The first icon of the program's resources, or null.
HICON programIcon();

}  // namespace sprite9::win32
