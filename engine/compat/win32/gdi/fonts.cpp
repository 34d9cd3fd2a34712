// Making fonts, and adding a game's own font files.
#include <algorithm>

#include "compat/common/gdi_font.hpp"
#include "compat/win32/base/errors.hpp"
#include "compat/win32/base/text.hpp"
#include "compat/win32/gdi/objects.hpp"
#include "text/font_finder.hpp"

using namespace sprite9::win32;
namespace text = sprite9::text;

namespace sprite9::win32::gdi {

text::Typeface& LogicalFont::typeface() {
    if (typeface_) return *typeface_;
    return typeface_.emplace(
        compat::requestOf({.face = utf8(desc.lfFaceName),
                           .height = std::clamp(desc.lfHeight, -text::kMaxFontSize, text::kMaxFontSize),
                           .width = desc.lfWidth,
                           .weight = desc.lfWeight,
                           .italic = desc.lfItalic != 0,
                           .quality = desc.lfQuality,
                           .pitchAndFamily = desc.lfPitchAndFamily}));
}

const text::GlyphPicture& LogicalFont::pictureOf(text::GlyphId glyph) {
    const auto known = pictures_.find(glyph);
    return known != pictures_.end() ? known->second : pictures_[glyph] = typeface().render(glyph);
}

LOGFONTW logFontOf(const compat::GdiFontDesc& desc) {
    LOGFONTW font{};
    font.lfHeight = desc.height;
    font.lfWidth = desc.width;
    font.lfWeight = desc.weight;
    font.lfItalic = desc.italic ? TRUE : FALSE;
    font.lfQuality = desc.quality;
    font.lfPitchAndFamily = desc.pitchAndFamily;
    store(font.lfFaceName, LF_FACESIZE, desc.face);
    return font;
}

}  // namespace sprite9::win32::gdi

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

HFONT CreateFont(int height, int width, int escapement, int orientation, int weight, DWORD italic, DWORD underline,
                 DWORD strikeOut, DWORD characterSet, DWORD precision, DWORD clipping, DWORD quality,
                 DWORD pitchAndFamily, Text face) {
    return gdi::runCall<HFONT>(__func__, nullptr, [&] {
        LOGFONTW desc{height,
                      width,
                      escapement,
                      orientation,
                      weight,
                      BYTE(italic),
                      BYTE(underline),
                      BYTE(strikeOut),
                      BYTE(characterSet),
                      BYTE(precision),
                      BYTE(clipping),
                      BYTE(quality),
                      BYTE(pitchAndFamily),
                      {}};
        store(desc.lfFaceName, LF_FACESIZE, utf8(face));
        return static_cast<HFONT>(gdi::addObject<gdi::LogicalFont>(desc)->handle);
    });
}
