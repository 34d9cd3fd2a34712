#include "text/typeface.hpp"

#include "block_font.hpp"
#include "support/checks.hpp"
#include "text/font_finder.hpp"

using namespace sprite9;
using namespace sprite9::text;

namespace {

int inkOf(const FontRequest& request, char32_t character) {
    Typeface typeface(request);
    const GlyphPicture picture = typeface.render(typeface.find(character).glyph);
    int ink = 0;
    for (const Color texel : picture.image.pixels()) ink += texel.a;
    return ink;
}

}  // namespace

// Arial and its metric-compatible stand-ins have 2048 units to the em, an ascent of 1854 and a descent of 434.
TEST_CASE("Arial's stand-in has Arial's metrics") {
    Typeface em({.face = "Arial", .size = 100});
    CHECK(em.metrics().ascent == 91);
    CHECK(em.metrics().descent == 21);
    CHECK(em.metrics().internalLeading == 12);
    CHECK(em.find('H').advance == 72);                                // 1479 units.
    CHECK(em.kerning(em.find('A').glyph, em.find('V').glyph) == -7);  // -152 units.

    Typeface unkerned({.face = "Arial", .size = 100, .kerning = false});
    CHECK(unkerned.kerning(unkerned.find('A').glyph, unkerned.find('V').glyph) == 0);
    CHECK(Typeface({.face = "Arial", .size = 112, .sizing = FontSizing::Cell}).find('H').advance == 72);
}

TEST_CASE("a cell height is the distance between lines") {
    for (int size = 1; size < 40; size += 3) {
        CHECK(Typeface({.size = size, .sizing = FontSizing::Cell}).metrics().height == size);
    }
}

TEST_CASE("fixed-pitch Windows faces stay so") {
    for (const char* face : {"Terminal", "FixedSys", "courier new", "ＭＳ ゴシック"}) {
        Typeface typeface({.face = face, .size = 20});
        CHECK(typeface.find('i').advance == typeface.find('W').advance);
    }
    CHECK(Typeface({.face = "No Such Face", .generic = GenericFamily::Monospace}).metrics().fixedPitch);
    CHECK(Typeface({.face = "Terminal", .size = 12, .averageWidth = 8}).find('i').advance == 8);
}

TEST_CASE("MS Gothic has square ideographs and half-width letters") {
    Typeface gothic({.face = "MS Gothic", .size = 24, .sizing = FontSizing::Cell});
    CHECK(gothic.find('a').advance == 12);
    REQUIRE_MESSAGE(gothic.find(U'日').glyph != 0, "no CJK font is installed");
    CHECK(gothic.find(U'日').advance == 24);
}

TEST_CASE("a style in the name of an East Asian face keeps its square cell") {
    CHECK(Typeface({.face = "MS Gothic Bold", .size = 24}).metrics().height == 24);
    CHECK(Typeface({.face = "MS Gothic Regular", .size = 24}).find('a').advance == 12);
}

TEST_CASE("characters that a face lacks come from another, or are shown as missing") {
    Typeface arial({.face = "Arial", .size = 20});
    CHECK(arial.find(U'日').glyph != arial.find(U'本').glyph);
    CHECK(arial.render(arial.find(U'日').glyph).image.size().height > 14);
    CHECK(arial.find(0x10FFFD).glyph == 0);
    CHECK(arial.render(0xFFFFFFFF).image.pixels().empty());
}

TEST_CASE("bold and italic are made up for a file that is neither") {
    const FontRequest regular{.file = findFont({.face = "Arial"}).file, .size = 40};
    FontRequest bold = regular;
    bold.weight = kBoldWeight;
    CHECK(inkOf(bold, 'l') > inkOf(regular, 'l') * 5 / 4);

    FontRequest italic = regular;
    italic.italic = true;
    Typeface upright(regular);
    Typeface slanted(italic);
    const GlyphId bar = upright.find('l').glyph;
    CHECK(slanted.render(bar).image.size().width > upright.render(bar).image.size().width + 3);
    CHECK(findFont({.face = "Arial", .weight = kBoldWeight}).file != *regular.file);
}

TEST_CASE("a private font is found by name until it is removed") {
    const FontFile file = FontFile::copyOf(test::blockFontFile());
    CHECK(addPrivateFont(file) == 1);
    Typeface blocks({.face = "test blocks"});
    CHECK(removePrivateFont(file));
    CHECK_FALSE(removePrivateFont(file));
    CHECK(blocks.metrics().family == "Test Blocks");
    CHECK(blocks.find('W').advance == 6);
    CHECK(Typeface({.face = "test blocks"}).metrics().family != "Test Blocks");
    CHECK_ERROR(addPrivateFont(FontFile::copyOf(test::blockFontFile().first(20))), InvalidData, "not a font");
}
