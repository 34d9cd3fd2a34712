// The one routine that places text, for measuring and for drawing alike. It follows ID3DXFont::DrawText.
#pragma once

#include <string_view>

#include "text/typeface.hpp"

namespace sprite9::text {

/// Positions and sizes are held within this, so that no sum of them overflows.
inline constexpr int kMaxCoordinate = 1 << 28;

/// What becomes of the spaces that do not fit on a line that is wrapped.
enum class SpacesAtBreak : std::uint8_t {
    Dropped,
    Carried,  ///< The first is dropped, and the rest start the next line, as in D3DX.
};

/// What becomes of a word that is too long for a line of its own.
enum class LongWords : std::uint8_t {
    Split,
    KeptWhole,  ///< It sticks out, as in GDI.
};

struct LayoutOptions {
    Rect box{};                                        ///< May be empty or inverted.
    Align align = Align::Left;                         ///< DT_LEFT, DT_CENTER, DT_RIGHT
    VerticalAlign verticalAlign = VerticalAlign::Top;  ///< DT_TOP, DT_VCENTER, DT_BOTTOM; for many lines too.
    bool wrap = false;                                 ///< DT_WORDBREAK. A negative width turns it off.
    bool singleLine = false;                           ///< DT_SINGLELINE. It overrides line feeds and `wrap`.
    bool expandTabs = false;  ///< DT_EXPANDTABS: a stop every 8 average widths. Without it, a tab has no width.
    bool clip = false;        ///< Neither DT_NOCLIP nor DT_CALCRECT.
    SpacesAtBreak spaces = SpacesAtBreak::Dropped;
    LongWords longWords = LongWords::Split;
};

struct PlacedGlyph {
    GlyphId glyph = 0;
    Point cell{};                 ///< The pen's x, and the top of the line.
    std::uint32_t character = 0;  ///< Its index in the text.
};

struct Layout {
    std::vector<PlacedGlyph> glyphs{};
    /// The tight box of the lines where the alignment puts them: DT_CALCRECT's result. With `clip`, it ends with the
    /// last line that starts above the box's bottom. DrawText returns its bottom less the box's top.
    Rect bounds{};
    std::optional<Rect> clip{};
};

/// LF and CRLF end a line, and a final one starts no new line. Other control characters have no width.
Layout layOut(Typeface& typeface, std::u32string_view text, const LayoutOptions& options);

}  // namespace sprite9::text
