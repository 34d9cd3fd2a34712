// TextOut, ExtTextOut and DrawText. Each places cells, and one routine paints them.
#include <numeric>
#include <set>
#include <utility>

#include "compat/win32/gdi/characters.hpp"
#include "compat/win32/gdi/contexts.hpp"
#include "support/rects.hpp"

using namespace sprite9::win32;

namespace sprite9::win32::gdi {
namespace {

struct GlyphCell {
    text::GlyphId glyph;
    Point corner;
    int width;
    bool isUnderlined = false;
};

Color mixed(Color under, Color over, int coverage) {
    const auto mix = [coverage](int from, int to) {
        return static_cast<std::uint8_t>((from * (255 - coverage) + to * coverage + 127) / 255);
    };
    return {mix(under.r, over.r), mix(under.g, over.g), mix(under.b, over.b), 0xFF};
}

/// Edges are not smoothed where there is a colour table.
void paintGlyph(const Raster& raster, const text::GlyphPicture& picture, Point pen, Color color, Rect clip) {
    const Size size = picture.image.size();
    const Rect whole{pen.x + picture.offset.x, pen.y + picture.offset.y, size.width, size.height};
    const Rect shown = support::intersect(whole, clip);
    const RasterFormat& format = raster.format;
    const PixelValue solid = format.valueOf(color);
    const int leastSolid = format.isIndexed() ? 128 : 255;
    for (int y = shown.y; y < shown.y + shown.height; ++y) {
        for (int x = shown.x; x < shown.x + shown.width; ++x) {
            const int coverage = picture.image.at(x - whole.x, y - whole.y).a;
            if (coverage >= leastSolid) {
                raster.set(x, y, solid);
            } else if (coverage > 0 && !format.isIndexed()) {
                raster.set(x, y, format.valueOf(mixed(format.colorOf(raster.at(x, y)), color, coverage)));
            }
        }
    }
}

void paintCells(const Context& context, std::span<const GlyphCell> cells, std::optional<Rect> within) {
    const Raster& raster = context.raster();
    LogicalFont& font = *context.font;
    if (font.desc.lfEscapement % 3600 != 0) failUnsupported("a font with an escapement");
    const text::FontMetrics& metrics = font.typeface().metrics();
    const Rect clip = support::intersect(within.value_or(raster.area()), raster.area());
    const auto fillBand = [&](const GlyphCell& cell, int top, int height, COLORREF color) {
        raster.fill(support::intersect({cell.corner.x, cell.corner.y + top, cell.width, height}, clip), toColor(color));
    };
    const auto drawRule = [&](const GlyphCell& cell, text::Rule rule) {
        fillBand(cell, metrics.ascent + rule.top, rule.thickness, context.textColor);
    };

    if (context.backgroundMode == BackgroundMode::Opaque) {
        for (const GlyphCell& cell : cells) fillBand(cell, 0, metrics.height, context.backgroundColor);
    }
    for (const GlyphCell& cell : cells) {
        paintGlyph(raster, font.pictureOf(cell.glyph), {cell.corner.x, cell.corner.y + metrics.ascent},
                   toColor(context.textColor), clip);
        if (cell.isUnderlined || font.desc.lfUnderline != 0) drawRule(cell, metrics.underline);
        if (font.desc.lfStrikeOut != 0) drawRule(cell, metrics.strikeOut);
    }
}

/// The cells of one line, from the origin on. `advances` has an entry for each unit of the string, so several for a
/// character of UTF-8.
std::vector<GlyphCell> cellsInRow(text::Typeface& typeface, Text text, int length, const INT* advances) {
    const std::u32string characters = charactersOf(text, length);
    const bool hasLongCharacters = compat::countedText(text.narrow, length).size() > characters.size();
    std::vector<GlyphCell> cells;
    int x = 0;
    for (const char32_t character : characters) {
        const text::Typeface::Character found = typeface.find(character);
        std::int64_t width = found.advance;
        if (advances != nullptr) {
            std::string bytes;
            support::appendUtf8(bytes, character);
            const INT* next = advances + (hasLongCharacters ? bytes.size() : 1);
            width = std::accumulate(std::exchange(advances, next), next, std::int64_t{0});
        }
        const int end = toCoordinate(x + width);
        cells.push_back({found.glyph, {x, 0}, end - x});
        x = end;
    }
    return cells;
}

/// Puts a line at a point, or at the current position, as SetTextAlign has asked.
void alignCells(Context& context, std::span<GlyphCell> cells, Point point) {
    const text::FontMetrics& metrics = context.font->typeface().metrics();
    const int width = cells.empty() ? 0 : cells.back().corner.x + cells.back().width;
    const UINT across = context.textAlignment & TA_CENTER;
    const UINT down = context.textAlignment & TA_BASELINE;
    const int left = across == TA_CENTER ? -width / 2 : across == TA_RIGHT ? -width : 0;
    const int top = down == TA_BASELINE ? -metrics.ascent : down == TA_BOTTOM ? -metrics.height : 0;
    if ((context.textAlignment & TA_UPDATECP) != 0) {
        point = context.position;
        if (across != TA_CENTER) context.position.x = toCoordinate(point.x + (across == TA_RIGHT ? -width : width));
    }
    for (GlyphCell& cell : cells) cell.corner = {point.x + left + cell.corner.x, point.y + top};
}

void drawRow(Context& context, Point point, Text text, int length, const INT* advances, std::optional<Rect> clip) {
    std::vector<GlyphCell> cells = cellsInRow(context.font->typeface(), text, length, advances);
    alignCells(context, cells, point);
    paintCells(context, cells, clip);
}

/// Takes out each '&' that marks the character after it, and tells where those characters then are.
std::set<std::size_t> takePrefixes(std::u32string& text) {
    std::set<std::size_t> marked;
    for (std::size_t at = text.find('&'); at != std::u32string::npos; at = text.find('&', at + 1)) {
        text.erase(at, 1);
        if (at < text.size() && text[at] != '&') marked.insert(at);
    }
    return marked;
}

/// Where GDI reads the flags otherwise than ID3DXFont does.
text::LayoutOptions gdiLayoutOptions(const RECT& area, UINT format) {
    if ((format & (DT_RTLREADING | DT_TABSTOP | DT_PATH_ELLIPSIS | DT_MODIFYSTRING)) != 0)
        failUnsupported("DT_RTLREADING, DT_TABSTOP, DT_PATH_ELLIPSIS or DT_MODIFYSTRING");
    if ((format & DT_SINGLELINE) == 0) format &= ~(DT_VCENTER | DT_BOTTOM);
    text::LayoutOptions options = compat::layoutOptionsFor(&area, format);
    options.spaces = text::SpacesAtBreak::Dropped;
    options.longWords = (format & DT_EDITCONTROL) != 0 ? text::LongWords::Split : text::LongWords::KeptWhole;
    return options;
}

/// Ends a line that is too wide for its box with dots, after as many characters as leave room for them.
void shortenToFit(text::Typeface& typeface, std::u32string& line, const text::LayoutOptions& options) {
    const text::Layout layout = text::layOut(typeface, line, options);
    if (layout.bounds.width <= options.box.width || layout.glyphs.empty()) return;
    if (layout.bounds.height > typeface.metrics().height) failUnsupported("an ellipsis in text of several lines");
    const int lastStart = layout.bounds.x + options.box.width - 3 * typeface.find('.').advance;
    const auto tooFar = std::find_if(layout.glyphs.begin() + 1, layout.glyphs.end(),
                                     [&](const text::PlacedGlyph& placed) { return placed.cell.x > lastStart; });
    line.resize(std::prev(tooFar)->character);
    line += U"...";
}

int drawInBox(const Context& context, std::u32string characters, RECT& area, UINT format) {
    text::Typeface& typeface = context.font->typeface();
    const text::LayoutOptions options = gdiLayoutOptions(area, format);
    const std::set<std::size_t> marked =
        (format & DT_NOPREFIX) == 0 ? takePrefixes(characters) : std::set<std::size_t>();
    if ((format & (DT_END_ELLIPSIS | DT_WORD_ELLIPSIS)) != 0) shortenToFit(typeface, characters, options);
    const text::Layout layout = text::layOut(typeface, characters, options);
    const Rect box = options.box;
    const int height = characters.empty() ? typeface.metrics().height : layout.bounds.y + layout.bounds.height - box.y;
    if ((format & DT_CALCRECT) != 0) {
        area = {box.x, box.y, box.x + layout.bounds.width,
                characters.empty() && !options.singleLine ? box.y : box.y + height};
    } else {
        std::vector<GlyphCell> cells;
        for (const text::PlacedGlyph& placed : layout.glyphs) {
            cells.push_back({placed.glyph, placed.cell, typeface.find(characters[placed.character]).advance,
                             marked.contains(placed.character) && (format & DT_HIDEPREFIX) == 0});
        }
        paintCells(context, cells, layout.clip);
    }
    return height;
}

}  // namespace
}  // namespace sprite9::win32::gdi

BOOL TextOut(HDC context, int x, int y, Text text, int length) {
    return gdi::tryWithContext(__func__, context, [&](gdi::Context& dc) {
        gdi::expect(length >= 0, "the length must not be negative");
        gdi::drawRow(dc, gdi::pointAt(x, y), text, length, nullptr, std::nullopt);
    });
}

BOOL ExtTextOut(HDC context, int x, int y, UINT options, const RECT* area, Text text, UINT length,
                const INT* advances) {
    return gdi::tryWithContext(__func__, context, [&](gdi::Context& dc) {
        if ((options & (ETO_GLYPH_INDEX | ETO_RTLREADING | ETO_PDY)) != 0)
            gdi::failUnsupported("ETO_GLYPH_INDEX, ETO_RTLREADING or ETO_PDY");
        gdi::expect(length <= MAXINT, "the length must not be negative");
        const auto hasArea = [&](UINT option) { return area != nullptr && (options & option) != 0; };
        if (hasArea(ETO_OPAQUE)) dc.raster().fill(gdi::areaWithin(*area), gdi::toColor(dc.backgroundColor));
        if (length == 0) return;
        gdi::drawRow(dc, gdi::pointAt(x, y), text, static_cast<int>(length), advances,
                     hasArea(ETO_CLIPPED) ? std::optional(gdi::areaWithin(*area)) : std::nullopt);
    });
}

int DrawText(HDC context, Text text, int length, RECT* area, UINT format) {
    return gdi::withContext(__func__, context, 0, [&](const gdi::Context& dc) {
        return gdi::drawInBox(dc, gdi::charactersOf(text, length), gdi::given(area), format);
    });
}
