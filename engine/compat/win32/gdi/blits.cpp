// Copying from one context to another.
#include "compat/win32/gdi/contexts.hpp"

using namespace sprite9::win32;

namespace sprite9::win32::gdi {
namespace {

void blit(const Context& to, HDC from, Transfer how) {
    if (!how.operation.readsSource()) return combineWithBrush(to.raster(), how.to, how.operation, how.brush);
    const auto source = contextBehind(from);
    const Raster& destination = to.raster();
    Raster pixels = source->raster();
    if (source->bitmap->isMask() && !to.bitmap->isMask()) {
        pixels.format.table = {toColor(to.textColor), toColor(to.backgroundColor)};
    } else if (to.bitmap->isMask() && pixels.format.bits > 1) {
        how.maskColor = toColor(source->backgroundColor);
    }
    transfer(destination, pixels, how);
}

BOOL stretchBetween(std::string_view call, HDC to, Rect toArea, HDC from, Rect fromArea, DWORD operation) {
    return tryWithContext(call, to,
                          [&](const Context& dc) { blit(dc, from, dc.transferOf(toArea, fromArea, operation)); });
}

}  // namespace
}  // namespace sprite9::win32::gdi

BOOL PatBlt(HDC to, int x, int y, int width, int height, DWORD operation) {
    return gdi::tryWithContext(__func__, to, [&](const gdi::Context& dc) {
        gdi::expect(!gdi::RasterOperation(operation).readsSource(), "the operation must not need a source");
        const gdi::Transfer how = dc.transferOf(gdi::areaAt(x, y, width, height), {}, operation);
        gdi::combineWithBrush(dc.raster(), how.to, how.operation, how.brush);
    });
}

BOOL BitBlt(HDC to, int x, int y, int width, int height, HDC from, int fromX, int fromY, DWORD operation) {
    const sprite9::Rect area = gdi::areaAt(x, y, width, height);
    return gdi::stretchBetween(__func__, to, area, from, gdi::areaAt(fromX, fromY, area.width, area.height), operation);
}

BOOL StretchBlt(HDC to, int x, int y, int width, int height, HDC from, int fromX, int fromY, int fromWidth,
                int fromHeight, DWORD operation) {
    return gdi::stretchBetween(__func__, to, gdi::areaAt(x, y, width, height), from,
                               gdi::areaAt(fromX, fromY, fromWidth, fromHeight), operation);
}

BOOL TransparentBlt(HDC to, int x, int y, int width, int height, HDC from, int fromX, int fromY, int fromWidth,
                    int fromHeight, UINT transparent) {
    return gdi::tryWithContext(__func__, to, [&](const gdi::Context& dc) {
        gdi::expect(std::min({width, height, fromWidth, fromHeight}) >= 0,
                    "it cannot mirror, so no size may be negative");
        gdi::blit(dc, from,
                  {.to = gdi::areaAt(x, y, width, height),
                   .from = gdi::areaAt(fromX, fromY, fromWidth, fromHeight),
                   .transparent = gdi::toColor(transparent)});
    });
}
