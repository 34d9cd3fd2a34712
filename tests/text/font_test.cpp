#include <sprite9/font.hpp>

#include <functional>

#include <sprite9/sprite9.hpp>

#include "block_font.hpp"
#include "device/resources.hpp"
#include "support/checks.hpp"
#include "text/font_core.hpp"

using namespace sprite9;
using namespace sprite9::test;

namespace {

struct Page {
    Device device{{.size = Size{128, 64}}};
    Sprite sprite{device};

    Image paint(Color background, const std::function<void()>& draw) {
        device.beginScene();
        device.clear(background);
        sprite.begin();
        draw();
        sprite.end();
        device.endScene();
        Image image = device.read();
        device.present();
        return image;
    }
};

}  // namespace

TEST_CASE_FIXTURE(Page, "glyphs land on their pixels, in one draw call") {
    const Font font(device, blockFontFile());
    CHECK(font.lineHeight() == 12);
    CHECK(font.ascent() == 9);
    const Image image = paint(kBlack, [&] { font.draw(sprite, "a b\nc", {.position = {10, 20}, .color = kRed}); });
    Image expected({128, 64}, kBlack);
    for (const Point corner : {Point{11, 22}, Point{23, 22}, Point{11, 34}}) {
        for (int i = 0; i < 28; ++i) expected.at(corner.x + i % 4, corner.y + i / 4) = kRed;
    }
    CHECK(image == expected);
    CHECK(device.stats().sprites == 3);
    CHECK(device.stats().drawCalls == 1);
}

TEST_CASE_FIXTURE(Page, "clipping cuts through glyphs") {
    const Font font(device, blockFontFile());
    const Image image = paint(kBlack, [&] { font.draw(sprite, "a", {.box = {3, 5}, .clip = true}); });
    CHECK(countOf(image, kWhite) == 2 * 3);
}

TEST_CASE_FIXTURE(Page, "without a box, text aligns about its position") {
    const Font font(device, blockFontFile());
    CHECK(font.measure("aaaa", {.align = Align::Center, .verticalAlign = VerticalAlign::Bottom}) ==
          Rect{-12, -12, 24, 12});
    CHECK(font.measure("aa aa", {.box = {20, 0}}) == Rect{0, 0, 12, 24});
}

TEST_CASE_FIXTURE(Page, "aliased text has two colours, and grey text has shades between") {
    const auto pureCount = [&](FontRendering rendering) {
        const Font font(device, {.size = 30, .rendering = rendering});
        const Image image = paint(kBlack, [&] { font.draw(sprite, "Sog"); });
        CHECK(countOf(image, kWhite) > 50);
        return countOf(image, kWhite) + countOf(image, kBlack);
    };
    CHECK(pureCount(FontRendering::Aliased) == 128 * 64);
    CHECK(pureCount(FontRendering::Grey) < 128 * 64 - 50);
}

TEST_CASE_FIXTURE(Page, "subpixel text blends each channel by its own coverage") {
    const Color ink{250, 200, 20, 200};
    const Color paper{10, 60, 240};
    const Font font(device, {.size = 30, .rendering = FontRendering::Subpixel});
    text::Typeface typeface({.size = 30, .rendering = FontRendering::Subpixel});
    const text::GlyphPicture glyph = typeface.render(typeface.find('W').glyph);

    bool dualSource = true;
    SUBCASE("with a second colour") {}
    SUBCASE("or by their mean, where the caps have none") {
        Caps weaker = device.caps();
        weaker.srcBlends = weaker.destBlends = {Blend::One, Blend::SrcAlpha, Blend::InvSrcAlpha};
        device.maskCaps(weaker);
        dualSource = false;
    }
    const Image image = paint(paper, [&] {
        const BlendState before = device.state().render.blend;
        font.draw(sprite, "W", {.position = {10, 0}, .color = ink});
        font.draw(sprite, "W", {.position = {60, 0}, .color = ink});
        CHECK(device.state().render.blend == before);
        CHECK_FALSE(device.shader());
    });
    CHECK(device.stats().drawCalls == 1);

    int fringed = 0;
    for (int y = 0; y < glyph.image.size().height; ++y) {
        for (int x = 0; x < glyph.image.size().width; ++x) {
            const Color cover = glyph.image.at(x, y);
            const auto mixed = [&](std::uint8_t Color::*channel) {
                const double share = (dualSource ? cover.*channel : cover.a) / 255.0 * ink.a / 255.0;
                return static_cast<std::uint8_t>(ink.*channel * share + paper.*channel * (1 - share));
            };
            CHECK(image.at(10 + glyph.offset.x + x, font.ascent() + glyph.offset.y + y) ==
                  Near{{mixed(&Color::r), mixed(&Color::g), mixed(&Color::b)}});
            fringed += std::abs(cover.r - cover.b) > 60 ? 1 : 0;
        }
    }
    CHECK(fringed > 20);
}

TEST_CASE_FIXTURE(Page, "the atlas grows without moving a glyph, and each has a clear margin") {
    text::FontCore font(detail::Access::coreOf(device), blockFont(), {.pageSide = 32});
    const text::AtlasGlyph first = font.glyph(font.typeface().find('a').glyph);
    CHECK(first.box.size() == Size{6, 9});
    CHECK(first.offset == Point{0, 1});
    CHECK_FALSE(font.glyph(font.typeface().find(' ').glyph).texture);

    font.preload(U"bcdefghijklmnopqrstuvwxyzABCDE");
    CHECK(font.pageCount() == 3);  // 31 glyphs, at 5 by 3 to a page.
    CHECK(font.glyph(font.typeface().find('a').glyph).box == first.box);
    CHECK(countOf(first.texture.read(), kWhite) == 15 * 28);
    CHECK(first.texture.read().at(first.box.x, first.box.y + 1) == kWhite.withAlpha(0));

    text::FontCore large(detail::Access::coreOf(device), {.size = 100}, {.pageSide = 32, .levels = 99});
    CHECK(large.glyph(large.typeface().find('H').glyph).texture.size() == Size{128, 128});
}

TEST_CASE_FIXTURE(Page, "a face's full name brings its style") {
    const auto widthIn = [&](const FontDesc& desc) { return Font(device, desc).measure("Hamburgefonstiv").width; };
    CHECK(widthIn({.face = "Arial Bold"}) == widthIn({.face = "Arial", .bold = true}));
    CHECK(widthIn({.face = "Arial Bold"}) > widthIn({.face = "Arial"}));
    CHECK(widthIn({.face = "times new roman bold italic"}) ==
          widthIn({.face = "Times New Roman", .bold = true, .italic = true}));
}

TEST_CASE_FIXTURE(Page, "misuse of a font is named") {
    CHECK_ERROR(Font(device, {.file = "no such.ttf"}), FileNotFound, "no such.ttf");
    CHECK_ERROR(Font(device, {.file = NOT_A_FONT}), InvalidData, "CMakeLists.txt");
    CHECK_ERROR(Font(device, {.size = 0}), InvalidArgument, "from 1 to 2048");
    CHECK_ERROR(Font(device, {.size = 5000}), LimitExceeded, "5000");
    const Font font(device);
    CHECK_ERROR(font.draw(sprite, "a"), InvalidCall, "begin");
    Page other;
    other.paint(kBlack, [&] { CHECK_ERROR(font.draw(other.sprite, "a"), InvalidArgument, "font"); });
}
