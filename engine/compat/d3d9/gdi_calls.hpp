// What a layer that has GDI does for Direct3D, which links without one.
#pragma once

#include <memory>

#include "compat/common/gdi_font.hpp"
#include "image/bitmap.hpp"

namespace sprite9::d3d9 {

struct GdiCalls {
    HDC (*openOnPixels)(const image::BitmapTarget&) = nullptr;
    HDC (*openWithFont)(const compat::GdiFontDesc&) = nullptr;
    void (*close)(HDC) = nullptr;
};
void registerGdi(GdiCalls calls);

struct ContextCloser {
    void operator()(HDC context) const;
};
/// A DC that a program may use, but not delete.
using LentContext = std::unique_ptr<HDC__, ContextCloser>;

// These throw where there is no such layer.
LentContext contextOn(const image::BitmapTarget& pixels);
LentContext contextWith(const compat::GdiFontDesc& font);

}  // namespace sprite9::d3d9
