// Bitmaps from files, for the calls that load them.
#pragma once

#include <cstddef>
#include <optional>
#include <span>

#include <windows.h>

#include <sprite9/geometry.hpp>

namespace sprite9::win32 {

/// A bottom-up DIB section of the file's own depth, from a BMP with or without its 14-byte file header. A side of
/// `stretchTo` that is 0 stays as it is in the file. Throws an Error that names the cause.
HBITMAP bitmapFromFile(std::span<const std::byte> file, std::optional<Size> stretchTo);

}  // namespace sprite9::win32
