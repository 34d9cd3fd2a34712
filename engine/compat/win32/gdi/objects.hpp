// What an HGDIOBJ stands for: a brush, a pen, a font or a bitmap.
#pragma once

#include <optional>
#include <unordered_map>

#include "compat/common/gdi_font.hpp"
#include "compat/win32/base/handles.hpp"
#include "compat/win32/gdi/calls.hpp"
#include "compat/win32/gdi/raster.hpp"

namespace sprite9::win32::gdi {

struct Context;

/// A context keeps what is selected into it alive, so deleting that too early does no harm.
struct Object : HandleObject {
    HGDIOBJ handle = nullptr;
    bool isStock = false;
};

struct Brush : Object {
    explicit Brush(std::optional<Color> fill) : color(fill) {}

    std::optional<Color> color;  ///< Unset, it draws nothing.
};

enum class PenStyle { Solid = PS_SOLID, Null = PS_NULL, InsideFrame = PS_INSIDEFRAME };

struct Pen : Object {
    Pen(PenStyle kind, int pixels, Color ink) : style(kind), width(pixels), color(ink) {}

    PenStyle style;
    int width;  ///< 0 draws as 1 does.
    Color color;
};

class LogicalFont : public Object {
public:
    explicit LogicalFont(const LOGFONTW& asked) : desc(asked) {}

    /// It is opened when it is first needed, and throws when no font is installed.
    text::Typeface& typeface();
    const text::GlyphPicture& pictureOf(text::GlyphId glyph);

    const LOGFONTW desc;

private:
    std::optional<text::Typeface> typeface_;
    std::unordered_map<text::GlyphId, text::GlyphPicture> pictures_;
};
LOGFONTW logFontOf(const compat::GdiFontDesc& desc);

enum class BitmapKind { Device, Section };

struct Bitmap : Object {
    /// All zero. Throws when the size is past the limits of an image.
    Bitmap(BitmapKind made, RasterFormat format, Size size, RowOrder order = RowOrder::TopDown);
    /// A section on memory that outlives it.
    explicit Bitmap(Raster borrowed) : kind(BitmapKind::Section), raster(std::move(borrowed)) {}

    /// Its two values stand for a context's text and background colours when it is copied.
    bool isMask() const { return kind == BitmapKind::Device && raster.format.bits == 1; }

    BitmapKind kind;
    std::vector<std::byte> ownMemory;
    Raster raster;
    std::weak_ptr<Context> lastContext;
};

/// Makes an object, and gives it a handle.
template <class Kind, class... Arguments>
std::shared_ptr<Kind> addObject(Arguments&&... arguments) {
    auto object = std::make_shared<Kind>(std::forward<Arguments>(arguments)...);
    object->handle = addHandle(object);
    return object;
}

/// Ends the call unless the handle is of that kind, which `name` names.
template <class Kind>
std::shared_ptr<Kind> objectBehind(const void* handle, std::string_view name) {
    auto object = objectOf<Kind>(handle);
    if (!object)
        failCall(ERROR_INVALID_HANDLE, "the handle is not of a " + std::string(name) + ", or has been deleted");
    return object;
}

/// The one monochrome pixel that a memory context starts with.
const std::shared_ptr<Bitmap>& stockBitmap();

}  // namespace sprite9::win32::gdi
