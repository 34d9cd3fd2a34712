// The strings and the flags of DrawText, which GDI and ID3DXFont take alike.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>

#include <sprite9/types.h>

#include "support/paths.hpp"
#include "support/text_file.hpp"
#include "text/layout.hpp"

namespace sprite9::compat {

/// A negative count, or a NUL before the count, ends the text at the NUL.
template <class Char>
std::basic_string_view<Char> countedText(const Char* text, INT count) {
    std::size_t length = 0;
    while (text != nullptr && (count < 0 || length < static_cast<std::size_t>(count)) && text[length] != 0) ++length;
    return {text, length};
}

/// Text that is not UTF-8 is taken as Latin-1, which is what most Western data files are.
inline std::u32string codePointsOf(std::string_view text) {
    if (support::findInvalidUtf8(text) == std::string_view::npos) return support::toUtf32(text);
    std::u32string latin;
    for (const char byte : text) latin += static_cast<unsigned char>(byte);
    return latin;
}

inline std::u32string codePointsOf(std::wstring_view text) { return support::toUtf32(support::toUtf8(text)); }

/// As ID3DXFont reads the flags.
inline text::LayoutOptions layoutOptionsFor(const RECT* rect, DWORD format) {
    const auto has = [format](DWORD flag) { return (format & flag) != 0; };
    text::LayoutOptions options{
        .singleLine = has(DT_SINGLELINE), .expandTabs = has(DT_EXPANDTABS), .spaces = text::SpacesAtBreak::Carried};
    if (rect == nullptr) return options;  // The text starts at the origin, and has all the room that it needs.
    const auto bounded = [](LONG value) { return std::clamp(value, -text::kMaxCoordinate, text::kMaxCoordinate); };
    const Point corner{bounded(rect->left), bounded(rect->top)};
    options.box = {corner.x, corner.y, bounded(rect->right) - corner.x, bounded(rect->bottom) - corner.y};
    options.align = has(DT_CENTER) ? Align::Center : has(DT_RIGHT) ? Align::Right : Align::Left;
    options.verticalAlign = has(DT_VCENTER)  ? VerticalAlign::Middle
                            : has(DT_BOTTOM) ? VerticalAlign::Bottom
                                             : VerticalAlign::Top;
    options.wrap = has(DT_WORDBREAK);
    options.clip = !has(DT_NOCLIP) && !has(DT_CALCRECT);
    return options;
}

}  // namespace sprite9::compat
