// Private fonts, and glyphs for games that make their own font textures.
#include <algorithm>
#include <utility>

#include "compat/win32/handles.hpp"
#include "support/text_file.hpp"
#include "text/font_finder.hpp"
#include "text/typeface.hpp"

using namespace sprite9::win32;

namespace {

namespace text = sprite9::text;

struct GdiFont : HandleObject {
    explicit GdiFont(text::FontRequest request) : typeface(std::move(request)) {}
    text::Typeface typeface;
};

struct DeviceContext : HandleObject {
    HGDIOBJ fontHandle = GetStockObject(SYSTEM_FONT);
    std::shared_ptr<GdiFont> font;  ///< Null stands for the system's.
};

constexpr std::uintptr_t kFirstStockObject = 0x100;

/// Null when the handle is bad, or no font is installed.
std::shared_ptr<GdiFont> fontOf(HDC handle) {
    const auto context = objectOf<DeviceContext>(handle);
    if (!context || context->font) return context ? context->font : nullptr;
    return guarded("the system font", std::shared_ptr<GdiFont>(), [&] {
        return context->font = std::make_shared<GdiFont>(text::FontRequest{.sizing = sprite9::FontSizing::Cell});
    });
}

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

HDC GetDC(HWND /*window*/) { return static_cast<HDC>(addHandle(std::make_shared<DeviceContext>())); }
int ReleaseDC(HWND /*window*/, HDC context) { return objectOf<DeviceContext>(context) && CloseHandle(context); }

int GetDeviceCaps(HDC /*context*/, int what) {
    switch (what) {
        case HORZRES: return GetSystemMetrics(SM_CXSCREEN);
        case VERTRES: return GetSystemMetrics(SM_CYSCREEN);
        case BITSPIXEL: return 32;
        case LOGPIXELSX:
        case LOGPIXELSY: return 96;
        case VREFRESH: return 1;  // The hardware's default.
        default: return sprite9Unsupported("this index of GetDeviceCaps");
    }
}

HFONT CreateFont(int height, int width, int /*escapement*/, int /*orientation*/, int weight, DWORD italic,
                 DWORD /*underline*/, DWORD /*strikeOut*/, DWORD /*characterSet*/, DWORD /*precision*/,
                 DWORD /*clipping*/, DWORD /*quality*/, DWORD pitchAndFamily, Text face) {
    text::FontRequest request{.face = utf8(face)};
    if ((pitchAndFamily & 0xF0) == FF_ROMAN) request.generic = text::GenericFamily::Serif;
    if ((pitchAndFamily & 3) == FIXED_PITCH) request.generic = text::GenericFamily::Monospace;
    if (height != 0) request.size = std::abs(std::clamp(height, -text::kMaxFontSize, text::kMaxFontSize));
    request.sizing = height < 0 ? sprite9::FontSizing::Glyph : sprite9::FontSizing::Cell;
    request.averageWidth = std::clamp(width, 0, text::kMaxFontSize);
    if (weight != FW_DONTCARE) request.weight = std::clamp(weight, FW_THIN, FW_HEAVY);
    request.italic = italic != 0;
    return guarded<HFONT>("CreateFont", nullptr,
                          [&] { return static_cast<HFONT>(addHandle(std::make_shared<GdiFont>(request))); });
}

HGDIOBJ GetStockObject(int which) {
    return which >= 0 && which <= DEFAULT_GUI_FONT ? toHandle<HGDIOBJ>(kFirstStockObject + which) : nullptr;
}

HGDIOBJ SelectObject(HDC context, HGDIOBJ object) {
    const auto selected = objectOf<DeviceContext>(context);
    const auto font = objectOf<GdiFont>(object);
    if (!selected || (!font && object != GetStockObject(SYSTEM_FONT) && object != GetStockObject(DEFAULT_GUI_FONT)))
        return nullptr;
    selected->font = font;
    return std::exchange(selected->fontHandle, object);
}

BOOL DeleteObject(HGDIOBJ object) {
    if (object >= GetStockObject(WHITE_BRUSH) && object <= GetStockObject(DEFAULT_GUI_FONT)) return TRUE;
    return objectOf<GdiFont>(object) && CloseHandle(object);
}

template <class Char>
BOOL GetTextMetrics(HDC context, Sprite9TextMetric<Char>* metrics) {
    const auto font = fontOf(context);
    if (!font || metrics == nullptr) return FALSE;
    const text::FontMetrics& m = font->typeface.metrics();
    const auto pitch = static_cast<BYTE>((m.fixedPitch ? 0 : TMPF_FIXED_PITCH) | TMPF_VECTOR | TMPF_TRUETYPE);
    *metrics = {m.height,
                m.ascent,
                m.descent,
                m.internalLeading,
                m.externalLeading,
                m.averageWidth,
                m.maxWidth,
                m.weight,
                0,
                96,
                96,
                ' ',
                0xFF,
                '?',
                ' ',
                m.italic,
                0,
                0,
                pitch,
                ANSI_CHARSET};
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
