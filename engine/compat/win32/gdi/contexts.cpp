// Opening and closing contexts, Direct3D's among them, and selecting objects into them.
#include "compat/win32/gdi/contexts.hpp"

#include <utility>

#include "compat/d3d9/gdi_calls.hpp"

using namespace sprite9::win32;

namespace sprite9::win32::gdi {
namespace {

std::shared_ptr<Context> newContext(ContextKind kind) {
    auto context = std::make_shared<Context>();
    context->kind = kind;
    if (kind != ContextKind::Window) context->bitmap = stockBitmap();
    return context;
}

HDC openContext(std::shared_ptr<Context> context) { return static_cast<HDC>(addHandle(std::move(context))); }

HDC openOnPixels(const image::BitmapTarget& pixels) {
    const auto context = newContext(ContextKind::OfSurface);
    context->lentWith = context->bitmap = addObject<Bitmap>(Raster::of(pixels));
    context->bitmap->lastContext = context;
    return openContext(context);
}

HDC openWithFont(const compat::GdiFontDesc& font) {
    const auto context = newContext(ContextKind::OfD3dxFont);
    context->lentWith = context->font = addObject<LogicalFont>(logFontOf(font));
    return openContext(context);
}

void closeLent(HDC handle) {
    if (const auto context = objectOf<Context>(handle)) CloseHandle(context->lentWith->handle);
    CloseHandle(handle);
}

/// A program that has any use for a context links this file, and so gives Direct3D its GDI.
[[maybe_unused]] const bool kLendsToDirect3d = (d3d9::registerGdi({openOnPixels, openWithFont, closeLent}), true);

BOOL closeContext(std::string_view call, HDC handle) {
    return handle != nullptr && tryWithContext(call, handle, [&](const Context& context) {
               expect(!context.lentWith, "the DC belongs to a Direct3D surface or font");
               CloseHandle(handle);
           });
}

HGDIOBJ selectBitmap(Context& context, const std::shared_ptr<Bitmap>& bitmap) {
    expect(context.kind != ContextKind::Window && context.kind != ContextKind::OfSurface,
           "a bitmap can be selected only into a memory DC");
    if (!bitmap->isStock) {
        const auto other = bitmap->lastContext.lock();
        expect(!other || other.get() == &context || other->bitmap != bitmap, "the bitmap is selected into another DC");
        bitmap->lastContext = context.weak_from_this();
    }
    return std::exchange(context.bitmap, bitmap)->handle;
}

}  // namespace
}  // namespace sprite9::win32::gdi

HDC GetDC(HWND /*window*/) { return gdi::openContext(gdi::newContext(gdi::ContextKind::Window)); }
HDC CreateCompatibleDC(HDC /*model*/) { return gdi::openContext(gdi::newContext(gdi::ContextKind::Memory)); }
int ReleaseDC(HWND /*window*/, HDC context) { return gdi::closeContext(__func__, context); }
BOOL DeleteDC(HDC context) { return gdi::closeContext(__func__, context); }

int SaveDC(HDC context) {
    return gdi::withContext(__func__, context, 0, [](gdi::Context& dc) {
        dc.saved.push_back(dc);
        return static_cast<int>(dc.saved.size());
    });
}

BOOL RestoreDC(HDC context, int saved) {
    return gdi::tryWithContext(__func__, context, [&](gdi::Context& dc) {
        const auto count = static_cast<int>(dc.saved.size());
        const int index = saved < 0 ? count + saved : saved - 1;
        gdi::expect(index >= 0 && index < count, "no such state has been saved");
        static_cast<gdi::ContextState&>(dc) = dc.saved[index];
        dc.saved.resize(index);
    });
}

HGDIOBJ SelectObject(HDC context, HGDIOBJ object) {
    return gdi::withContext<HGDIOBJ>(__func__, context, nullptr, [&](gdi::Context& dc) {
        const auto found = gdi::objectBehind<gdi::Object>(object, "GDI object");
        if (const auto brush = std::dynamic_pointer_cast<gdi::Brush>(found))
            return std::exchange(dc.brush, brush)->handle;
        if (const auto pen = std::dynamic_pointer_cast<gdi::Pen>(found)) return std::exchange(dc.pen, pen)->handle;
        if (const auto font = std::dynamic_pointer_cast<gdi::LogicalFont>(found))
            return std::exchange(dc.font, font)->handle;
        return gdi::selectBitmap(dc, std::static_pointer_cast<gdi::Bitmap>(found));
    });
}

HGDIOBJ GetCurrentObject(HDC context, UINT kind) {
    return gdi::withContext<HGDIOBJ>(__func__, context, nullptr, [&](const gdi::Context& dc) {
        switch (kind) {
            case OBJ_BRUSH: return dc.brush->handle;
            case OBJ_PEN: return dc.pen->handle;
            case OBJ_FONT: return dc.font->handle;
            case OBJ_BITMAP: return dc.bitmap ? dc.bitmap->handle : nullptr;
            default: gdi::failUnsupported("this kind of object");
        }
    });
}

int GetDeviceCaps(HDC /*context*/, int what) {
    switch (what) {
        case HORZRES: return GetSystemMetrics(SM_CXSCREEN);
        case VERTRES: return GetSystemMetrics(SM_CYSCREEN);
        case BITSPIXEL: return 32;
        case PLANES: return 1;
        case LOGPIXELSX:
        case LOGPIXELSY: return 96;
        case VREFRESH: return 1;  // The hardware's default.
        default: return sprite9Unsupported("this index of GetDeviceCaps");
    }
}
