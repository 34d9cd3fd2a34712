// Brushes, pens and the stock objects; describing and deleting any object.
#include "compat/win32/gdi/objects.hpp"

#include <cstring>
#include <map>

#include "compat/win32/base/text.hpp"
#include "compat/win32/gdi/dibs.hpp"

using namespace sprite9::win32;

namespace sprite9::win32::gdi {
namespace {

struct StockObjects {
    StockObjects() {
        bitmap->isStock = true;
        add<Brush>(WHITE_BRUSH, Color::white());
        add<Brush>(LTGRAY_BRUSH, Color::rgb(0xC0C0C0));
        add<Brush>(GRAY_BRUSH, Color::rgb(0x808080));
        add<Brush>(DKGRAY_BRUSH, Color::rgb(0x404040));
        add<Brush>(BLACK_BRUSH, Color::black());
        add<Brush>(NULL_BRUSH, std::nullopt);
        add<Pen>(WHITE_PEN, PenStyle::Solid, 0, Color::white());
        add<Pen>(BLACK_PEN, PenStyle::Solid, 0, Color::black());
        add<Pen>(NULL_PEN, PenStyle::Null, 0, Color::black());
        for (const int which : {SYSTEM_FONT, DEVICE_DEFAULT_FONT})
            add<LogicalFont>(which, logFontOf({.face = "Arial", .height = 16, .weight = FW_BOLD}));
        for (const int which : {ANSI_VAR_FONT, DEFAULT_GUI_FONT})
            add<LogicalFont>(which, logFontOf({.face = "Arial", .height = -11}));
        for (const int which : {OEM_FIXED_FONT, ANSI_FIXED_FONT, SYSTEM_FIXED_FONT})
            add<LogicalFont>(which, logFontOf({.face = "Courier New", .height = 15, .pitchAndFamily = FIXED_PITCH}));
    }

    template <class Kind, class... Arguments>
    void add(int which, Arguments... arguments) {
        const auto object = addObject<Kind>(arguments...);
        object->isStock = true;
        handles[which] = object->handle;
    }

    std::map<int, HGDIOBJ> handles;
    std::shared_ptr<Bitmap> bitmap = addObject<Bitmap>(BitmapKind::Device, RasterFormat::plain(1), Size{1, 1});
};

/// Where GetObject puts its answer. Without memory, it only asks for the size.
struct Description {
    void* memory;
    int size;

    template <class Struct>
    bool fits() const {
        return size >= static_cast<int>(sizeof(Struct));
    }
    template <class Struct>
    int take(const Struct& value) const {
        if (memory == nullptr) return sizeof value;
        expect(fits<Struct>(), "the buffer is too small for this kind of object");
        std::memcpy(memory, &value, sizeof value);
        return sizeof value;
    }
};

int describeBitmap(const Bitmap& bitmap, Description out) {
    const Raster& raster = bitmap.raster;
    const bool isSection = bitmap.kind == BitmapKind::Section;
    const BITMAP plain{0,
                       raster.size.width,
                       raster.size.height,
                       static_cast<LONG>(raster.pitch),
                       1,
                       static_cast<WORD>(raster.format.bits),
                       isSection ? raster.memory : nullptr};
    if (!isSection || out.memory == nullptr || !out.fits<DIBSECTION>()) return out.take(plain);
    DIBSECTION section{plain, headerOf(raster), {}, nullptr, 0};
    const auto masks = raster.format.masks();
    if (section.dsBmih.biCompression == BI_BITFIELDS) std::copy(masks.begin(), masks.end(), section.dsBitfields);
    return out.take(section);
}

int describeFont(const LOGFONTW& wide, Description out) {
    if (out.fits<LOGFONTW>()) return out.take(wide);
    LOGFONTA narrow{};
    std::memcpy(&narrow, &wide, offsetof(LOGFONTA, lfFaceName));
    store(narrow.lfFaceName, LF_FACESIZE, utf8(wide.lfFaceName));
    return out.take(narrow);
}

int describeObject(const Object& object, Description out) {
    if (const auto* brush = dynamic_cast<const Brush*>(&object)) {
        return out.take(brush->color ? LOGBRUSH{BS_SOLID, toColorRef(*brush->color), 0} : LOGBRUSH{BS_NULL, 0, 0});
    }
    if (const auto* pen = dynamic_cast<const Pen*>(&object)) {
        return out.take(LOGPEN{static_cast<UINT>(pen->style), {pen->width, 0}, toColorRef(pen->color)});
    }
    if (const auto* font = dynamic_cast<const LogicalFont*>(&object)) return describeFont(font->desc, out);
    return describeBitmap(dynamic_cast<const Bitmap&>(object), out);
}

}  // namespace

const std::shared_ptr<Bitmap>& stockBitmap() { return support::immortal<StockObjects>().bitmap; }

}  // namespace sprite9::win32::gdi

HGDIOBJ GetStockObject(int which) {
    return gdi::runCall<HGDIOBJ>(__func__, nullptr, [&] {
        const auto& handles = sprite9::support::immortal<gdi::StockObjects>().handles;
        if (!handles.contains(which)) gdi::failUnsupported("stock object " + std::to_string(which));
        return handles.at(which);
    });
}

HBRUSH CreateSolidBrush(COLORREF color) {
    return gdi::runCall<HBRUSH>(__func__, nullptr, [&] {
        return static_cast<HBRUSH>(gdi::addObject<gdi::Brush>(gdi::toColor(color))->handle);
    });
}

HPEN CreatePen(int style, int width, COLORREF color) {
    return gdi::runCall<HPEN>(__func__, nullptr, [&] {
        constexpr int kWidestPen = 1 << 16;
        width = std::abs(std::clamp(width, -kWidestPen, kWidestPen));
        const bool isDashed = style >= PS_DASH && style <= PS_DASHDOTDOT;
        if (isDashed && width <= 1)
            gdi::failUnsupported("a dashed or dotted pen");  // A wider one is solid on Windows too.
        const gdi::PenStyle kind =
            style == PS_NULL || style == PS_INSIDEFRAME ? gdi::PenStyle{style} : gdi::PenStyle::Solid;
        return static_cast<HPEN>(gdi::addObject<gdi::Pen>(kind, width, gdi::toColor(color))->handle);
    });
}

int GetObject(HANDLE object, int size, void* description) {
    return gdi::runCall(__func__, 0, [&] {
        return gdi::describeObject(*gdi::objectBehind<gdi::Object>(object, "GDI object"), {description, size});
    });
}

BOOL DeleteObject(HGDIOBJ object) {
    // Programs delete contexts with this too, and Windows lets them.
    const auto found = objectOf<gdi::Object>(object);
    if (!found) return findHandle(object) && DeleteDC(static_cast<HDC>(object));
    return found->isStock || CloseHandle(object);
}
