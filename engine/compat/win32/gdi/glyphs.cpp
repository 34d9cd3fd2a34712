// Measuring text, and glyphs for games that make their own font textures.
#include <algorithm>

#include "compat/common/gdi_font.hpp"
#include "compat/win32/base/errors.hpp"
#include "compat/win32/base/text.hpp"
#include "compat/win32/gdi/objects.hpp"
#include "support/text_file.hpp"

using namespace sprite9::win32;

namespace {

namespace text = sprite9::text;

/// Rows start on 4 bytes. With `levels` 1 a pixel is a bit, and otherwise a byte from 0 to `levels`.
std::vector<BYTE> glyphBitmap(const sprite9::Image& image, int levels) {
    const auto [width, height] = image.size();
    const int pitch = levels == 1 ? (width + 31) / 32 * 4 : (width + 3) / 4 * 4;
    std::vector<BYTE> bytes(static_cast<std::size_t>(pitch * height));
    for (int y = 0; y < height; ++y) {
        for (int x = 0; x < width; ++x) {
            const int level = (image.at(x, y).a * levels + 127) / 255;
            bytes[y * pitch + (levels == 1 ? x / 8 : x)] |=
                static_cast<BYTE>(levels == 1 ? level << (7 - x % 8) : level);
        }
    }
    return bytes;
}

}  // namespace

template <class Char>
BOOL GetTextMetrics(HDC context, Sprite9TextMetric<Char>* metrics) {
    const auto font = fontOf(context);
    if (!font || metrics == nullptr) return FALSE;
    *metrics = sprite9::compat::textMetricsOf<Char>(font->typeface.metrics());
    return TRUE;
}
template BOOL GetTextMetrics(HDC, TEXTMETRICA*);
template BOOL GetTextMetrics(HDC, TEXTMETRICW*);

BOOL GetTextExtentPoint32(HDC context, Text text, int length, SIZE* size) {
    const auto font = fontOf(context);
    if (!font || size == nullptr || length < 0) return FALSE;
    return guarded("GetTextExtentPoint32", FALSE, [&] {
        *size = {0, font->typeface.metrics().height};
        for (const char32_t character : sprite9::support::toUtf32(utf8(text, length)))
            size->cx += font->typeface.find(character).advance;
        return TRUE;
    });
}

DWORD GetGlyphOutline(HDC context, UINT character, UINT format, GLYPHMETRICS* metrics, DWORD size, void* to,
                      const MAT2* /*matrix*/) {
    const auto font = fontOf(context);
    if (!font || metrics == nullptr) return GDI_ERROR;
    const bool isGrey = format >= GGO_GRAY2_BITMAP && format <= GGO_GRAY8_BITMAP;
    if (!isGrey && format > GGO_BITMAP) return sprite9Unsupported("this format of GetGlyphOutline"), GDI_ERROR;
    return guarded<DWORD>("GetGlyphOutline", GDI_ERROR, [&]() -> DWORD {
        const auto found = font->typeface.find(character);
        const text::GlyphPicture picture = font->typeface.render(found.glyph);
        // Games copy a glyph into a texture of one cell without checking, so what sticks out is moved in or cut off.
        const text::FontMetrics& cell = font->typeface.metrics();
        const int height = std::min(picture.image.size().height, cell.height);
        const int top = std::clamp(-picture.offset.y, height - cell.descent, cell.ascent);
        const int width = picture.image.size().width;
        *metrics = {static_cast<UINT>(width),
                    static_cast<UINT>(height),
                    {std::max(picture.offset.x, 0), top},
                    static_cast<short>(found.advance),
                    0};
        if (format == GGO_METRICS || height == 0) return 0;

        std::vector<BYTE> bitmap = glyphBitmap(picture.image, isGrey ? 4 << 2 * (format - GGO_GRAY2_BITMAP) : 1);
        bitmap.resize(bitmap.size() / picture.image.size().height * height);
        if (to != nullptr && size != 0 && size < bitmap.size()) return GDI_ERROR;
        if (to != nullptr && size != 0) std::copy(bitmap.begin(), bitmap.end(), static_cast<BYTE*>(to));
        return static_cast<DWORD>(bitmap.size());
    });
}
