// From a face's name to a font file: the program's private fonts first, then Fontconfig. Safe from any thread.
#pragma once

#include "text/font_request.hpp"

namespace sprite9::text {

/// Lets every face in the file be found by its family, full or PostScript name. Returns how many faces there are,
/// and throws when the file is not a font.
int addPrivateFont(const FontFile& file);
/// Undoes one addPrivateFont: of the same bytes, or else of the same path. Fonts made from it go on working.
bool removePrivateFont(const FontFile& file);

struct FoundFont {
    FontFile file;
    /// It stands in for an East Asian Windows face, whose line is exactly one em high.
    bool squareCell = false;
    /// It stands in for a face whose Latin letters are half an em wide.
    bool halfWidth = false;
};

/// The closest there is. Throws only when no font at all is installed.
FoundFont findFont(const FontRequest& request);
/// The font most like the request that has the character.
std::optional<FontFile> findFallback(const FontRequest& request, char32_t character);

}  // namespace sprite9::text
