#include "compat/d3d9/gdi_calls.hpp"

#include <sprite9/error.hpp>

namespace sprite9::d3d9 {
namespace {

constinit GdiCalls registeredGdi;

const GdiCalls& linkedGdi() {
    if (registeredGdi.close == nullptr) throw Error(ErrorCode::Unsupported, "it needs GDI, which is in sprite9::win32");
    return registeredGdi;
}

}  // namespace

void registerGdi(GdiCalls calls) { registeredGdi = calls; }

void ContextCloser::operator()(HDC context) const { registeredGdi.close(context); }

LentContext contextOn(const image::BitmapTarget& pixels) { return LentContext(linkedGdi().openOnPixels(pixels)); }
LentContext contextWith(const compat::GdiFontDesc& font) { return LentContext(linkedGdi().openWithFont(font)); }

}  // namespace sprite9::d3d9
