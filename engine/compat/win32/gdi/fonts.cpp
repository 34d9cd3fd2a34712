// Making fonts, and adding a game's own font files.
#include <algorithm>

#include "compat/common/gdi_font.hpp"
#include "compat/win32/base/errors.hpp"
#include "compat/win32/base/text.hpp"
#include "compat/win32/gdi/objects.hpp"
#include "text/font_finder.hpp"

using namespace sprite9::win32;
namespace text = sprite9::text;

int AddFontResourceEx(Text file, DWORD /*flags*/, void* /*reserved*/) {
    return guarded("AddFontResource", 0, [&] { return text::addPrivateFont(text::FontFile::load(pathOf(file))); });
}

BOOL RemoveFontResourceEx(Text file, DWORD /*flags*/, void* /*reserved*/) {
    return text::removePrivateFont({.path = pathOf(file)});
}

HANDLE AddFontMemResourceEx(void* file, DWORD size, void* /*reserved*/, DWORD* faces) {
    if (file == nullptr || faces == nullptr) return nullptr;
    return guarded<HANDLE>("AddFontMemResourceEx", nullptr, [&] {
        *faces = text::addPrivateFont(text::FontFile::copyOf({static_cast<const std::byte*>(file), size}));
        return addHandle(std::make_shared<HandleObject>());
    });
}

HFONT CreateFont(int height, int width, int /*escapement*/, int /*orientation*/, int weight, DWORD italic,
                 DWORD /*underline*/, DWORD /*strikeOut*/, DWORD /*characterSet*/, DWORD /*precision*/,
                 DWORD /*clipping*/, DWORD /*quality*/, DWORD pitchAndFamily, Text face) {
    const text::FontRequest request =
        sprite9::compat::requestOf({.face = utf8(face),
                                    .height = std::clamp(height, -text::kMaxFontSize, text::kMaxFontSize),
                                    .width = width,
                                    .weight = weight,
                                    .italic = italic != 0,
                                    .pitchAndFamily = static_cast<BYTE>(pitchAndFamily)});
    return guarded<HFONT>("CreateFont", nullptr,
                          [&] { return static_cast<HFONT>(addHandle(std::make_shared<GdiFont>(request))); });
}
