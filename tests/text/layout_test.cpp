#include "text/layout.hpp"

#include <climits>
#include <random>

#include "block_font.hpp"
#include "support/checks.hpp"

using namespace sprite9;
using namespace sprite9::text;

namespace {

Layout laidOut(std::u32string_view text, const LayoutOptions& options = {}) {
    Typeface blocks(test::blockFont());
    return layOut(blocks, text, options);
}

Size sizeOfText(std::u32string_view text, const LayoutOptions& options = {}) {
    return laidOut(text, options).bounds.size();
}

LayoutOptions wrappedAt(int width) { return {.box = {0, 0, width, 0}, .wrap = true}; }

}  // namespace

TEST_CASE("LF and CRLF end a line, a lone CR does not") {
    CHECK(sizeOfText(U"") == Size{0, 0});
    CHECK(sizeOfText(U"aaa\nb") == Size{18, 24});
    CHECK(sizeOfText(U"aaa\r\nb") == Size{18, 24});
    CHECK(sizeOfText(U"aaa\rb") == Size{24, 12});
    CHECK(sizeOfText(U"a\n\nb") == Size{6, 36});
    CHECK(sizeOfText(U"a\n") == Size{6, 12});
    CHECK(sizeOfText(U"a  ") == Size{18, 12});
    CHECK(sizeOfText(U"aa\nbb cc", {.box = {0, 0, 12, 0}, .wrap = true, .singleLine = true}) == Size{42, 12});
}

TEST_CASE("lines wrap between words, and within a word that is too long") {
    CHECK(sizeOfText(U"aaa bbb", wrappedAt(42)) == Size{42, 12});
    CHECK(sizeOfText(U"aaa bbb", wrappedAt(41)) == Size{18, 24});
    CHECK(sizeOfText(U"aaa     bbb   ", wrappedAt(18)) == Size{18, 24});
    CHECK(sizeOfText(U"aaaaaaa", wrappedAt(18)) == Size{18, 36});
    CHECK(sizeOfText(U"a bbbb", wrappedAt(18)) == Size{18, 36});
    CHECK(sizeOfText(U"aaa", wrappedAt(0)) == Size{6, 36});
    CHECK(sizeOfText(U"aaa bbb", wrappedAt(-1)) == Size{42, 12});
    CHECK(laidOut(U"aaa bbb", wrappedAt(30)).glyphs.at(3).cell == Point{0, 12});
}

TEST_CASE("ideographs wrap anywhere but before closing punctuation") {
    Typeface typeface({.size = 20});
    const int width = typeface.find(U'日').advance;
    const Layout layout = layOut(typeface, U"日本語。日", wrappedAt(3 * width));
    CHECK(layout.glyphs.at(1).cell.y == 0);
    CHECK(layout.glyphs.at(2).cell == Point{0, typeface.metrics().height});
}

TEST_CASE("alignment places each line and the bounds") {
    const Rect box{10, 20, 100, 60};
    const Layout centred = laidOut(U"aaaa\nbb", {box, Align::Center, VerticalAlign::Middle});
    CHECK(centred.bounds == Rect{48, 38, 24, 24});
    CHECK(centred.glyphs.at(4).cell == Point{54, 50});
    const Layout corner = laidOut(U"aaaa\nbb", {box, Align::Right, VerticalAlign::Bottom});
    CHECK(corner.bounds == Rect{86, 56, 24, 24});
    CHECK(corner.glyphs.at(4).cell == Point{98, 68});
    CHECK(laidOut(U"aa", {{50, 50, -20, -20}, Align::Right, VerticalAlign::Bottom}).bounds == Rect{18, 18, 12, 12});
}

TEST_CASE("a partly visible line counts") {
    CHECK(sizeOfText(U"a\na\na\na\na\na", {.box = {0, 0, 50, 40}, .clip = true}).height == 48);
    CHECK(sizeOfText(U"a\na\na\na\na\na", {.box = {0, 0, 50, 40}}).height == 72);
}

TEST_CASE("tabs stop every eight characters") {
    CHECK(sizeOfText(U"a\tb", {.expandTabs = true}).width == 54);
    CHECK(sizeOfText(U"aaaaaaaa\tb", {.expandTabs = true}).width == 102);
    CHECK(sizeOfText(U"a\tb").width == 12);
}

TEST_CASE("the largest boxes do not overflow") {
    CHECK(sizeOfText(U"aa", {{INT_MAX, INT_MAX, INT_MAX, INT_MAX}, Align::Center, VerticalAlign::Top, true}).width ==
          12);
    CHECK(sizeOfText(U"aa", {{INT_MIN, INT_MIN, INT_MIN, INT_MIN}, Align::Right, VerticalAlign::Bottom}).width == 12);
}

TEST_CASE("wrapping keeps every letter, within the width") {
    Typeface blocks(test::blockFont());
    std::mt19937 random(1);
    for (int round = 0; round < 300; ++round) {
        std::u32string text;
        for (int i = 0; i < 60; ++i) text += std::u32string_view(U"aaaaa  \n\t\r")[random() % 10];
        const int width = 6 + static_cast<int>(random() % 80);
        const Layout layout = layOut(blocks, text, wrappedAt(width));
        const auto isLetter = [&](PlacedGlyph placed) { return placed.glyph == blocks.find('a').glyph; };
        CHECK(std::count_if(layout.glyphs.begin(), layout.glyphs.end(), isLetter) ==
              std::count(text.begin(), text.end(), 'a'));
        CHECK(layout.bounds.width <= width);
    }
}
