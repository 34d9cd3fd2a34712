// What a typeface says about itself and its glyphs, in whole pixels.
#pragma once

#include <cstdint>
#include <string>

#include <sprite9/image.hpp>

namespace sprite9::text {

/// A glyph's index in the font file, as GDI numbers it. A fallback font's glyphs have its number in the top 8 bits.
using GlyphId = std::uint32_t;

/// A line under or through text.
struct Rule {
    int top = 0;  ///< Down from the baseline.
    int thickness = 1;
};

/// The fields of GDI's TEXTMETRIC, and the lines of a LOGFONT.
struct FontMetrics {
    std::string family{};  ///< Of the face that was really found.
    int height = 0;        ///< ascent + descent: the distance between lines.
    int ascent = 0;
    int descent = 0;
    int internalLeading = 0;  ///< height less the em.
    int externalLeading = 0;  ///< The gap between lines that the designer suggests. Layout does not add it.
    int averageWidth = 0;
    int maxWidth = 0;
    int weight = 0;
    bool italic = false;
    bool fixedPitch = false;
    bool scalable = true;
    char32_t firstCharacter = 0;
    char32_t lastCharacter = 0;
    Rule underline{};
    Rule strikeOut{};
};

struct GlyphPicture {
    /// White, with the coverage in alpha. For subpixel text, red, green and blue hold their own. Empty when blank.
    Image image{};
    Point offset{};  ///< From the pen on the baseline to the image's top left corner.
};

}  // namespace sprite9::text
