// What an HDC stands for.
#pragma once

#include "compat/win32/gdi/objects.hpp"
#include "compat/win32/gdi/transfer.hpp"

namespace sprite9::win32::gdi {

enum class BackgroundMode { Transparent = TRANSPARENT, Opaque = OPAQUE };

/// What SaveDC saves.
struct ContextState {
    std::shared_ptr<Bitmap> bitmap{};  ///< Null for a window.
    std::shared_ptr<Brush> brush = objectOf<Brush>(GetStockObject(WHITE_BRUSH));
    std::shared_ptr<Pen> pen = objectOf<Pen>(GetStockObject(BLACK_PEN));
    std::shared_ptr<LogicalFont> font = objectOf<LogicalFont>(GetStockObject(SYSTEM_FONT));
    COLORREF textColor = RGB(0, 0, 0);
    COLORREF backgroundColor = RGB(255, 255, 255);
    BackgroundMode backgroundMode = BackgroundMode::Opaque;
    StretchMode stretchMode = StretchMode::And;
    UINT textAlignment = TA_LEFT | TA_TOP;
    Point position{};
};

enum class ContextKind { Window, Memory, OfSurface, OfD3dxFont };

struct Context : HandleObject, ContextState, std::enable_shared_from_this<Context> {
    /// Ends the call if the context is a window's.
    const Raster& raster() const {
        if (!bitmap) failUnsupported("using the pixels of a window's or the screen's DC");
        return bitmap->raster;
    }
    /// With its brush and its stretching mode. An operation that needs a brush does nothing with the null one.
    Transfer transferOf(Rect to, Rect from, DWORD code) const {
        const RasterOperation operation(code);
        if (operation.readsBrush() && !brush->color) return {.operation = operation};
        return {to, from, operation, brush->color.value_or(Color::black()), stretchMode};
    }

    ContextKind kind = ContextKind::Window;
    std::vector<ContextState> saved;
    std::shared_ptr<Object> lentWith;  ///< The surface's bitmap or the D3DX font's font, whose handle ends with this.
};

inline std::shared_ptr<Context> contextBehind(HDC handle) { return objectBehind<Context>(handle, "DC"); }

/// The whole of a call on a context, which `action` is given.
template <class Result, class Action>
Result withContext(std::string_view name, HDC handle, Result failure, Action action) {
    return runCall(name, failure, [&]() -> Result { return action(*contextBehind(handle)); });
}

/// The same for a call that only tells whether it has worked.
template <class Action>
BOOL tryWithContext(std::string_view name, HDC handle, Action action) {
    return withContext(name, handle, FALSE, [&](Context& context) {
        action(context);
        return TRUE;
    });
}

}  // namespace sprite9::win32::gdi
