// What the GDI tests share.
#pragma once

#include "compat/gdi/dib.hpp"
#include "support/checks.hpp"
#include "text/block_font.hpp"
#include "text/font_finder.hpp"

namespace sprite9::test {

inline HFONT fontNamed(const char* face, int height, DWORD quality = DEFAULT_QUALITY) {
    return CreateFont(height, 0, 0, 0, FW_NORMAL, FALSE, FALSE, FALSE, DEFAULT_CHARSET, 0, 0, quality, 0, face);
}

/// Installs the font of block_font.hpp for as long as it lives.
struct BlockFont {
    BlockFont() { text::addPrivateFont(file); }
    ~BlockFont() { text::removePrivateFont(file); }

    static HFONT blocks() { return fontNamed("Test Blocks", 12); }

    text::FontFile file = text::FontFile::copyOf(blockFontFile());
};

/// The smallest rectangle around the pixels of one value.
inline Rect boundsOf(const Dib& dib, DWORD value) {
    Rect bounds{};
    for (int y = 0; y < dib.shape.bmHeight; ++y) {
        for (int x = 0; x < dib.shape.bmWidth; ++x) {
            if (dib.at(x, y) == value) bounds = support::boundsOf(bounds, {x, y, 1, 1});
        }
    }
    return bounds;
}

}  // namespace sprite9::test
