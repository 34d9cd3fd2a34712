#include "compat/d3d9/fixture.hpp"
#include "text/block_font.hpp"
#include "text/font_finder.hpp"

namespace sprite9::test {
namespace {

/// Lines are 12 high and characters 6 wide, each with 28 pixels of ink.
struct Fonts : D3d {
    Fonts() {
        text::addPrivateFont(file);
        REQUIRE_OK(D3DXCreateFontA(device, 12, 0, FW_NORMAL, 1, FALSE, DEFAULT_CHARSET, 0, 0, 0, "Test Blocks", &font));
    }
    ~Fonts() { text::removePrivateFont(file); }

    Rect measure(const char* text, RECT rect, DWORD format) const {
        font->DrawTextA(nullptr, text, -1, &rect, format | DT_CALCRECT, 0xFFFFFFFF);
        return {rect.left, rect.top, rect.right - rect.left, rect.bottom - rect.top};
    }
    INT draw(const char* text, RECT rect, DWORD format) const {
        return font->DrawTextA(nullptr, text, -1, &rect, format, kRed.toArgb());
    }

    text::FontFile file = text::FontFile::copyOf(blockFontFile());
    Owned<ID3DXFont> font;
};

TEST_CASE_FIXTURE(Fonts, "DT_CALCRECT gives the box where the flags put the text, and draws nothing") {
    const RECT box{10, 10, 50, 70};
    CHECK(measure("ab\r\nc", box, DT_LEFT) == Rect{10, 10, 12, 24});
    CHECK(measure("ab\nc", box, DT_RIGHT | DT_BOTTOM) == Rect{38, 46, 12, 24});
    CHECK(measure("ab\nc", box, DT_CENTER | DT_VCENTER) == Rect{24, 28, 12, 24});
    CHECK(measure("ab\nc", box, DT_SINGLELINE).height == 12);
    CHECK(measure("abcd efgh", box, DT_WORDBREAK) == Rect{10, 10, 24, 24});
    CHECK(measure("abcd efgh", {10, 10, 0, 0}, DT_WORDBREAK) == Rect{10, 10, 54, 12});
    CHECK(measure("a\tb", box, DT_EXPANDTABS).width == 54);
    CHECK(measure("a", {INT_MIN, INT_MIN, INT_MAX, INT_MAX}, DT_CENTER).width == 6);
    CHECK(countOf(read(), kBlack) == kSide * kSide);
}

// The sizes are those of Wine 8.0.
TEST_CASE_FIXTURE(Fonts, "a break swallows one space, and the rest start the next line") {
    const auto cellsOf = [&](const char* text) {
        const Rect box = measure(text, {0, 0, 37, 200}, DT_WORDBREAK);
        return Size{box.width / 6, box.height / 12};
    };
    CHECK(cellsOf("aaaa  aaaa") == Size{4, 2});
    CHECK(cellsOf("aaaa        aaaa") == Size{4, 3});
    CHECK(cellsOf("aaaaaa aaaa") == Size{6, 2});
    CHECK(cellsOf("aaaaaa  aaaaaa") == Size{6, 3});
    CHECK(cellsOf("aaaa      ") == Size{4, 2});
    CHECK(cellsOf("        aaaa") == Size{5, 2});
    CHECK(cellsOf("aaaa aaaa ") == Size{5, 2});
}

TEST_CASE_FIXTURE(D3d, "text is not kerned") {
    Owned<ID3DXFont> font;
    REQUIRE_OK(D3DXCreateFontA(device, 100, 0, FW_NORMAL, 1, FALSE, DEFAULT_CHARSET, 0, 0, 0, "Arial", &font));
    const auto widthOf = [&](const char* text) {
        RECT box{};
        font->DrawTextA(nullptr, text, -1, &box, DT_CALCRECT, 0);
        return box.right;
    };
    CHECK(widthOf("AV") == widthOf("A") + widthOf("V"));
}

TEST_CASE_FIXTURE(Fonts, "DrawText returns how far down the text reaches, and clips") {
    CHECK(draw("a\na\na\na\na\na", {40, 0, 80, 40}, 0) == 48);
    CHECK(draw("a\na\na\na\na\na", {40, 0, 80, 40}, DT_NOCLIP) == 72);
    CHECK(draw("a", {40, 0, 80, 40}, DT_BOTTOM) == 40);
    CHECK(draw("", {0, 0, 9, 9}, 0) == 0);
    CHECK(draw(nullptr, {0, 0, 9, 9}, 0) == 0);
    CHECK(font->DrawTextA(nullptr, "a", 0, nullptr, 0, 0) == 0);
    CHECK(draw("ab", {0, 0, 9, 12}, 0) == 12);
    CHECK(countOf(read(), kRed) == 28 + 14);
    CHECK(font->DrawTextW(nullptr, L"abc", 2, nullptr, 0, kGreen.toArgb()) == 12);
    CHECK(countOf(read(), kGreen) == 2 * 28);
    CHECK(renderState(D3DRS_ALPHABLENDENABLE) == FALSE);
}

TEST_CASE_FIXTURE(Fonts, "text joins the batch of a sprite that is given, under its transform") {
    Owned<ID3DXSprite> sprite;
    D3DXCreateSprite(device, &sprite);
    CHECK(font->DrawTextA(sprite, "a", -2, nullptr, 0, kRed.toArgb()) == 0);
    D3DXMATRIX move;
    sprite->SetTransform(D3DXMatrixTranslation(&move, 10, 10, 0));
    sprite->Begin(D3DXSPRITE_ALPHABLEND);
    CHECK(font->DrawTextA(sprite, "a", -2, nullptr, 0, kRed.toArgb()) == 12);
    CHECK(countOf(read(), kRed) == 0);
    font.reset();
    sprite->End();
    CHECK((countOf(read(), kRed) == 28 && read().at(11, 12) == kRed));
}

TEST_CASE_FIXTURE(Fonts, "a font describes itself and its glyphs") {
    D3DXFONT_DESCW wide;
    TEXTMETRICA metrics;
    CHECK_OK(font->GetDescW(&wide));
    CHECK((wide.Height == 12 && wide.Weight == FW_NORMAL && std::wstring(wide.FaceName) == L"Test Blocks"));
    CHECK(font->GetTextMetricsA(&metrics));
    CHECK((metrics.tmHeight == 12 && metrics.tmAscent == 9 && metrics.tmAveCharWidth == 6));
    CHECK_OK(font->PreloadCharacters('a', 'z'));
    CHECK_INVALID(font->PreloadTextA(nullptr, -1));

    OwnedTexture page;
    RECT box;
    POINT offset;
    CHECK_OK(font->GetGlyphData(1, &page, &box, &offset));  // The space.
    CHECK(page.get() == nullptr);
    REQUIRE_OK(font->GetGlyphData(2, &page, &box, &offset));
    CHECK((box.right - box.left == 6 && box.bottom - box.top == 9 && offset.x == 0 && offset.y == 1));
    CHECK((descOf(levelOf(page)).Pool == D3DPOOL_MANAGED && descOf(levelOf(page)).Width == 256));
    CHECK(read(levelOf(page)).at(box.left + 1, box.top + 1) == kWhite);
}

TEST_CASE_FIXTURE(D3d, "any face and height make a font, and narrow text is UTF-8 or else Latin-1") {
    Owned<ID3DXFont> font;
    const ULONG before = referencesTo(device);
    REQUIRE_OK(D3DXCreateFontW(device, 0, 0, 0, 0, FALSE, 0, 0, 0, 0, nullptr, &font));
    CHECK(referencesTo(device) == before + 1);
    CHECK_INVALID(D3DXCreateFontA(device, INT_MIN, 0, 0, 0, FALSE, 0, 0, 0, 0, "", &font));
    CHECK_INVALID(D3DXCreateFontIndirectA(device, nullptr, &font));
    REQUIRE_OK(D3DXCreateFontA(device, 20, 0, 0, D3DX_DEFAULT, TRUE, 0, 0, 0, 0,
                               "No such face, and one with too long a name", &font));
    CHECK(font->DrawTextW(nullptr, L"\u00E9", -1, nullptr, 0, 0xFFFFFFFF) == 20);
    const Image wide = read();
    CHECK(countOf(wide, kBlack) < kSide * kSide - 20);
    for (const char* narrow : {"\xC3\xA9", "\xE9"}) {
        clear();
        font->DrawTextA(nullptr, narrow, -1, nullptr, 0, 0xFFFFFFFF);
        CHECK((read() == wide));
    }
}

}  // namespace
}  // namespace sprite9::test
