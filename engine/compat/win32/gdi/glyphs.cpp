// Measuring text, and glyphs for games that make their own font textures.
#include <algorithm>

#include "compat/win32/gdi/characters.hpp"
#include "compat/win32/gdi/contexts.hpp"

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

template <class Widths, class Describe>
void describeEach(UINT first, UINT last, Widths* widths, Describe describe) {
    constexpr UINT kLastCodePoint = 0x10FFFF;
    gdi::expect(first <= last && last <= kLastCodePoint, "the characters are out of order, or past the end of Unicode");
    for (UINT character = first; character <= last; ++character)
        (&gdi::given(widths))[character - first] = describe(character);
}

}  // namespace

template <class Char>
BOOL GetTextMetrics(HDC context, Sprite9TextMetric<Char>* metrics) {
    return gdi::tryWithContext(__func__, context, [&](const gdi::Context& dc) {
        gdi::given(metrics) = sprite9::compat::textMetricsOf<Char>(dc.font->typeface().metrics());
        metrics->tmUnderlined = dc.font->desc.lfUnderline != 0 ? 0xFF : 0;
        metrics->tmStruckOut = dc.font->desc.lfStrikeOut != 0 ? 0xFF : 0;
    });
}
template BOOL GetTextMetrics(HDC, TEXTMETRICA*);
template BOOL GetTextMetrics(HDC, TEXTMETRICW*);

BOOL GetTextExtentPoint32(HDC context, Text text, int length, SIZE* size) {
    return gdi::tryWithContext(__func__, context, [&](const gdi::Context& dc) {
        gdi::expect(length >= 0, "the length must not be negative");
        text::Typeface& typeface = dc.font->typeface();
        std::int64_t width = 0;
        for (const char32_t character : gdi::charactersOf(text, length)) width += typeface.find(character).advance;
        gdi::given(size) = {gdi::toCoordinate(width), typeface.metrics().height};
    });
}

BOOL GetCharWidth32(HDC context, UINT first, UINT last, INT* widths) {
    return gdi::tryWithContext(__func__, context, [&](const gdi::Context& dc) {
        describeEach(first, last, widths,
                     [&](char32_t character) { return dc.font->typeface().find(character).advance; });
    });
}

BOOL GetCharABCWidths(HDC context, UINT first, UINT last, ABC* widths) {
    return gdi::tryWithContext(__func__, context, [&](const gdi::Context& dc) {
        describeEach(first, last, widths, [&](char32_t character) {
            const auto found = dc.font->typeface().find(character);
            const text::GlyphPicture& picture = dc.font->pictureOf(found.glyph);
            const int inked = std::max(picture.image.size().width, 1);
            return ABC{picture.offset.x, static_cast<UINT>(inked), found.advance - picture.offset.x - inked};
        });
    });
}

DWORD GetGlyphIndices(HDC context, Text text, int length, WORD* glyphs, DWORD flags) {
    return gdi::withContext<DWORD>(__func__, context, GDI_ERROR, [&](const gdi::Context& dc) {
        const std::u32string characters = gdi::charactersOf(text, length);
        const WORD missing = (flags & GGI_MARK_NONEXISTING_GLYPHS) != 0 ? MAXWORD : 0;
        std::transform(characters.begin(), characters.end(), &gdi::given(glyphs), [&](char32_t character) {
            const text::GlyphId glyph = dc.font->typeface().find(character).glyph;
            return glyph == 0 || glyph > MAXWORD ? missing : static_cast<WORD>(glyph);  // A fallback's is larger.
        });
        return static_cast<DWORD>(characters.size());
    });
}

DWORD GetGlyphOutline(HDC context, UINT character, UINT format, GLYPHMETRICS* metrics, DWORD size, void* to,
                      const MAT2* /*matrix*/) {
    const bool isGrey = format >= GGO_GRAY2_BITMAP && format <= GGO_GRAY8_BITMAP;
    if (!isGrey && format > GGO_BITMAP) return sprite9Unsupported("this format of GetGlyphOutline"), GDI_ERROR;
    return gdi::withContext<DWORD>(__func__, context, GDI_ERROR, [&](const gdi::Context& dc) -> DWORD {
        text::Typeface& typeface = dc.font->typeface();
        const auto found = typeface.find(character);
        const text::GlyphPicture picture = typeface.render(found.glyph);
        // Games copy a glyph into a texture of one cell without checking, so what sticks out is moved in or cut off.
        const text::FontMetrics& cell = typeface.metrics();
        const int height = std::min(picture.image.size().height, cell.height);
        const int top = std::clamp(-picture.offset.y, height - cell.descent, cell.ascent);
        const int width = picture.image.size().width;
        gdi::given(metrics) = {static_cast<UINT>(width),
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
