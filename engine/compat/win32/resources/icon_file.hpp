// Windows' .ico and .cur files.
#pragma once

#include <span>

#include "platform/window_look.hpp"

namespace sprite9::win32 {

/// The largest picture of the file, and of those the one with the most colours. An icon's hot spot is its middle.
/// Throws for a file that is damaged or of another kind.
platform::CursorPicture decodeIconFile(std::span<const std::byte> file);

}  // namespace sprite9::win32
