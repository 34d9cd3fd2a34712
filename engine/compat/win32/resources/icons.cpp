#include "compat/win32/resources/icons.hpp"

#include <algorithm>
#include <map>

#include "compat/win32/base/errors.hpp"
#include "compat/win32/resources/icon_file.hpp"
#include "compat/win32/resources/resources.hpp"
#include "support/files.hpp"

namespace sprite9::win32 {
namespace {

using platform::CursorShape;

/// Loading one twice gives the same handle, and games load their cursor in every frame.
struct SharedIcons {
    std::map<CursorShape, HICON> ofSystem;
    std::map<const compat::Resource*, HICON> ofProgram;
};

SharedIcons& sharedIcons() { return support::immortal<SharedIcons>(); }

HICON addIcon(platform::CursorLook look) {
    return static_cast<HICON>(addHandle(std::make_shared<Icon>(std::move(look))));
}

HICON systemIcon(CursorShape shape) {
    HICON& handle = sharedIcons().ofSystem[shape];
    if (handle == nullptr) handle = addIcon(shape);
    return handle;
}

HICON iconOf(const compat::Resource* resource) {
    if (resource == nullptr) return nullptr;
    HICON& handle = sharedIcons().ofProgram[resource];
    if (handle == nullptr)
        handle =
            guarded<HICON>("an icon or cursor resource", nullptr, [&] { return addIcon(decodeIconFile(*resource)); });
    return handle;
}

/// The desktop has no shape for the others.
CursorShape shapeNamed(Text name) {
    const auto is = [&](Text id) { return utf8(name) == utf8(id); };
    // NOLINTBEGIN(performance-no-int-to-ptr)
    if (is(IDC_IBEAM)) return CursorShape::Text;
    if (is(IDC_CROSS)) return CursorShape::Cross;
    if (is(IDC_HAND)) return CursorShape::Hand;
    if (is(IDC_SIZEWE)) return CursorShape::LeftRight;
    if (is(IDC_SIZENS)) return CursorShape::UpDown;
    // NOLINTEND(performance-no-int-to-ptr)
    return CursorShape::Arrow;
}

}  // namespace

HICON loadIconFile(Text path) {
    return guarded<HICON>("the icon or cursor '" + utf8(path) + "'", nullptr,
                          [&] { return addIcon(decodeIconFile(support::readFile(pathOf(path)))); });
}

HICON programIcon() { return iconOf(compat::resourceTable().first(compat::kIconResource)); }

}  // namespace sprite9::win32

using namespace sprite9::win32;

// The desktop's own stands in for a resource that is missing, since a null cursor would hide the mouse.

HCURSOR LoadCursor(HINSTANCE instance, Text name) {
    HCURSOR own = instance != nullptr ? iconOf(findResource(sprite9::compat::kCursorResource, name)) : nullptr;
    return own != nullptr ? own : systemIcon(shapeNamed(name));
}

HICON LoadIcon(HINSTANCE instance, Text name) {
    HICON own = instance != nullptr ? iconOf(findResource(sprite9::compat::kIconResource, name)) : nullptr;
    return own != nullptr ? own : systemIcon(sprite9::platform::CursorShape::Arrow);
}

HCURSOR LoadCursorFromFile(Text path) { return loadIconFile(path); }

BOOL DestroyIcon(HICON icon) {
    const auto holdsIt = [&](const auto& handles) {
        return std::any_of(handles.begin(), handles.end(), [&](const auto& entry) { return entry.second == icon; });
    };
    if (!objectOf<Icon>(icon)) return FALSE;
    return holdsIt(sharedIcons().ofSystem) || holdsIt(sharedIcons().ofProgram) ? TRUE : CloseHandle(icon);
}
