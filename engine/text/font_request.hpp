// What a font is asked to be: all that Font and ID3DXFont can say about one.
#pragma once

#include <optional>
#include <string>

#include <sprite9/font.hpp>

#include "text/font_file.hpp"

namespace sprite9::text {

inline constexpr int kMaxFontSize = 2048;
inline constexpr int kRegularWeight = 400;
inline constexpr int kBoldWeight = 700;

/// The kind of face to take when the one that is named is not installed.
enum class GenericFamily { SansSerif, Serif, Monospace };

struct FontRequest {
    std::string face{};  ///< UTF-8.
    GenericFamily generic = GenericFamily::SansSerif;
    std::optional<FontFile> file{};  ///< Takes the place of `face`.
    int size = 16;                   ///< From 1 to kMaxFontSize.
    FontSizing sizing = FontSizing::Glyph;
    int averageWidth = 0;  ///< Stretches the glyphs to this average advance, as lfWidth does. 0 leaves them alone.
    int weight = kRegularWeight;  ///< From 100 to 900.
    bool italic = false;
    FontRendering rendering = FontRendering::Grey;
    bool kerning = true;
};

}  // namespace sprite9::text
