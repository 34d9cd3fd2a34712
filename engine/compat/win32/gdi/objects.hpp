// What an HFONT and an HDC stand for.
#pragma once

#include <utility>

#include "compat/win32/base/handles.hpp"
#include "text/typeface.hpp"

namespace sprite9::win32 {

struct GdiFont : HandleObject {
    explicit GdiFont(text::FontRequest request) : typeface(std::move(request)) {}
    text::Typeface typeface;
};

/// The font that is selected into a context. Null when the handle is bad, or no font is installed.
std::shared_ptr<GdiFont> fontOf(HDC context);

}  // namespace sprite9::win32
