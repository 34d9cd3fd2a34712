// Bitmaps, icons and cursors, from files and from the program's resources.
#include "compat/win32/base/errors.hpp"
#include "compat/win32/gdi/bitmaps.hpp"
#include "compat/win32/resources/icons.hpp"
#include "compat/win32/resources/resources.hpp"
#include "support/files.hpp"

using namespace sprite9::win32;

HANDLE LoadImage(HINSTANCE instance, Text name, UINT type, int width, int height, UINT flags) {
    const bool isFile = (flags & LR_LOADFROMFILE) != 0;
    if (type == IMAGE_ICON) return isFile ? loadIconFile(name) : LoadIcon(instance, name);
    if (type == IMAGE_CURSOR) return isFile ? loadIconFile(name) : LoadCursor(instance, name);
    if (type != IMAGE_BITMAP) return failWith(ERROR_INVALID_PARAMETER, nullptr);

    const sprite9::Size size{width, height};
    return guarded<HANDLE>("LoadImage of '" + utf8(name) + "'", nullptr, [&]() -> HANDLE {
        if (isFile) return bitmapFromFile(sprite9::support::readFile(pathOf(name)), size);
        const sprite9::compat::Resource* resource = findResource(sprite9::compat::kBitmapResource, name);
        return resource != nullptr ? bitmapFromFile(*resource, size) : nullptr;
    });
}
