// A string that a GDI call is given.
#pragma once

#include "compat/common/gdi_text.hpp"
#include "compat/win32/base/text.hpp"
#include "compat/win32/gdi/calls.hpp"

namespace sprite9::win32::gdi {

/// `length` is in the string's own units, and is negative for all of it.
inline std::u32string charactersOf(Text text, int length) {
    expect(!isNull(text) || length == 0, "the text is null");
    return text.wide != nullptr ? compat::codePointsOf(compat::countedText(text.wide, length))
                                : compat::codePointsOf(compat::countedText(text.narrow, length));
}

}  // namespace sprite9::win32::gdi
