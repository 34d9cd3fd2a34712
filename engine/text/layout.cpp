#include "text/layout.hpp"

#include <algorithm>
#include <cstdint>

namespace sprite9::text {
namespace {

constexpr int kCharactersPerTab = 8;
constexpr char32_t kZeroWidthSpace = 0x200B;

int boundedCoordinate(std::int64_t value) {
    return static_cast<int>(std::clamp<std::int64_t>(value, -kMaxCoordinate, kMaxCoordinate));
}

/// Control characters, joiners, direction marks, variation selectors and the byte-order mark.
bool isInvisible(char32_t c) {
    return c < 0x20 || (c >= 0x7F && c < 0xA0) || (c >= kZeroWidthSpace && c <= 0x200F) ||
           (c >= 0xFE00 && c <= 0xFE0F) || c == 0xFEFF;
}

bool isGap(char32_t c) { return c == ' ' || c == '\t' || c == '\r' || c == kZeroWidthSpace || c == 0x3000; }

/// Chinese and Japanese, which are written without spaces.
bool isIdeographic(char32_t c) {
    return (c >= 0x2E80 && c <= 0x9FFF) || (c >= 0xF900 && c <= 0xFAFF) || (c >= 0xFF00 && c <= 0xFF9F) ||
           (c >= 0x20000 && c <= 0x3FFFF);
}

bool mayBreakBetween(char32_t before, char32_t after) {
    constexpr std::u32string_view kNeverFirst =
        U",.!?:;)]}、。，．！？：；）」』】〉》ー々ぁぃぅぇぉっゃゅょァィゥェォッャュョ";
    constexpr std::u32string_view kNeverLast = U"([{（「『【〈《";
    if (isGap(after)) return false;
    if (isGap(before)) return true;
    return (isIdeographic(before) || isIdeographic(after)) && kNeverFirst.find(after) == std::u32string_view::npos &&
           kNeverLast.find(before) == std::u32string_view::npos;
}

/// How far a line has come.
struct LineEnd {
    std::size_t glyphs = 0;  ///< In the whole layout.
    int width = 0;
};

/// Appends the glyphs of the first line, with x from 0, and removes that line from `text`. That is what is left of
/// the whole text, from `start` on.
LineEnd takeLine(Typeface& typeface, std::u32string_view& text, std::size_t start, const LayoutOptions& options,
                 std::vector<PlacedGlyph>& glyphs) {
    const bool wraps = options.wrap && !options.singleLine && options.box.width >= 0;
    const bool carriesSpaces = wraps && options.spaces == SpacesAtBreak::Carried;
    const int tabWidth = kCharactersPerTab * typeface.metrics().averageWidth;
    const std::size_t firstGlyph = glyphs.size();
    LineEnd inked{firstGlyph, 0};  // Without the gaps at its end.
    LineEnd atBreak;
    std::size_t afterBreak = 0;
    int pen = 0;
    GlyphId previous = 0;  // Nothing kerns with glyph 0.
    // Gaps at the end of a line count, unless they stick out of the box.
    const auto wholeLine = [&] { return wraps && pen > options.box.width ? inked : LineEnd{glyphs.size(), pen}; };

    for (std::size_t at = 0; at < text.size(); ++at) {
        const char32_t c = text[at];
        if (c == '\n' && !options.singleLine) {
            text.remove_prefix(at + 1);
            return wholeLine();
        }
        if (wraps && (carriesSpaces ? at > 0 : inked.glyphs > firstGlyph) && mayBreakBetween(text[at - 1], c)) {
            atBreak = inked;
            afterBreak = at;
        }
        if (c == '\t' && options.expandTabs) pen = boundedCoordinate((pen / tabWidth + 1) * tabWidth);
        if (isInvisible(c)) {
            previous = 0;
            continue;
        }
        const Typeface::Character character = typeface.find(c);
        const int x = pen + typeface.kerning(previous, character.glyph);
        pen = boundedCoordinate(x + character.advance);
        previous = character.glyph;
        if (carriesSpaces && pen > options.box.width && c == ' ') {
            text.remove_prefix(at + 1);
            return inked;
        }
        const bool mayBreak = afterBreak > 0 || options.longWords == LongWords::Split;
        if (wraps && pen > options.box.width && !isGap(c) && character.advance > 0 && x > 0 && mayBreak) {
            text.remove_prefix(afterBreak > 0 ? afterBreak : at);
            return afterBreak > 0 ? atBreak : inked;
        }
        glyphs.push_back({character.glyph, {x, 0}, static_cast<std::uint32_t>(start + at)});
        if (!isGap(c)) inked = {glyphs.size(), pen};
    }
    text = {};
    return wholeLine();
}

enum class Anchor { Start, Middle, End };

Anchor anchorOf(Align align) {
    return align == Align::Center ? Anchor::Middle : align == Align::Right ? Anchor::End : Anchor::Start;
}

Anchor anchorOf(VerticalAlign align) {
    return align == VerticalAlign::Middle   ? Anchor::Middle
           : align == VerticalAlign::Bottom ? Anchor::End
                                            : Anchor::Start;
}

/// Where something of `length` starts in a span.
int alignedStart(int start, int room, int length, Anchor anchor) {
    const std::int64_t spare = std::int64_t{room} - length;
    if (anchor == Anchor::Middle) return boundedCoordinate((2 * std::int64_t{start} + spare) / 2);
    return boundedCoordinate(anchor == Anchor::End ? start + spare : start);
}

}  // namespace

Layout layOut(Typeface& typeface, std::u32string_view text, const LayoutOptions& options) {
    const Rect box = options.box;
    const int lineHeight = typeface.metrics().height;
    Layout layout;
    layout.glyphs.reserve(text.size());
    std::vector<LineEnd> lines;
    for (std::u32string_view rest = text; !rest.empty();) {
        lines.push_back(takeLine(typeface, rest, text.size() - rest.size(), options, layout.glyphs));
        layout.glyphs.resize(lines.back().glyphs);
    }

    const int height = boundedCoordinate(static_cast<std::int64_t>(lines.size()) * lineHeight);
    const int top = alignedStart(box.y, box.height, height, anchorOf(options.verticalAlign));
    int y = top;
    int width = 0;
    std::size_t next = 0;
    for (const LineEnd& line : lines) {
        const int left = alignedStart(box.x, box.width, line.width, anchorOf(options.align));
        for (; next < line.glyphs; ++next) layout.glyphs[next].cell = {layout.glyphs[next].cell.x + left, y};
        width = std::max(width, line.width);
        y = boundedCoordinate(y + lineHeight);
        if (options.clip && y >= std::int64_t{box.y} + box.height) break;
    }
    layout.glyphs.resize(next);
    layout.bounds = {alignedStart(box.x, box.width, width, anchorOf(options.align)), top, width, y - top};
    if (options.clip) layout.clip = box;
    return layout;
}

}  // namespace sprite9::text
