#include <future>

#include "compat/gdi/fixture.hpp"

namespace sprite9::test {
namespace {

constexpr DWORD kInk = 0x00FF0000;
constexpr DWORD kPaper = 0x000000FF;

/// Red on blue, in a picture that starts black.
struct Page : BlockFont, Dib {
    Page() : Dib(64, 48) {
        SetTextColor(dc, RGB(255, 0, 0));
        SetBkColor(dc, RGB(0, 0, 255));
    }
    void wipe() const { PatBlt(dc, 0, 0, 64, 48, BLACKNESS); }

    Selected font{dc, blocks()};
};

TEST_CASE_FIXTURE(Page, "TextOut fills its cells unless the background is transparent") {
    CHECK(TextOut(dc, 10, 20, "abc", 2) == TRUE);
    CHECK(boundsOf(*this, kPaper) == Rect{10, 20, 12, 12});
    CHECK(boundsOf(*this, kInk) == Rect{11, 22, 10, 7});
    wipe();
    SetBkMode(dc, TRANSPARENT);
    CHECK(TextOut(dc, -3, 44, L"ab", 2) == TRUE);
    CHECK(boundsOf(*this, kPaper).empty());
    CHECK(boundsOf(*this, kInk) == Rect{0, 46, 8, 2});
}

TEST_CASE_FIXTURE(Page, "the alignment says which point of the text is given") {
    const auto cellsWith = [&](UINT alignment) {
        wipe();
        SetTextAlign(dc, alignment);
        TextOut(dc, 30, 20, "ab", 2);
        return boundsOf(*this, kPaper);
    };
    CHECK(cellsWith(TA_RIGHT | TA_BOTTOM) == Rect{18, 8, 12, 12});
    CHECK(cellsWith(TA_CENTER | TA_BASELINE) == Rect{24, 11, 12, 12});
    MoveToEx(dc, 1, 2, nullptr);
    CHECK(cellsWith(TA_UPDATECP) == Rect{1, 2, 12, 12});
    CHECK(cellsWith(TA_UPDATECP) == Rect{13, 2, 12, 12});
}

TEST_CASE_FIXTURE(Page, "ExtTextOut fills and clips to its rectangle, and takes an advance for each unit") {
    const RECT area{2, 3, 9, 30};
    SetBkMode(dc, TRANSPARENT);
    CHECK(ExtTextOut(dc, 0, 0, ETO_OPAQUE | ETO_CLIPPED, &area, "abc", 3, nullptr) == TRUE);
    CHECK(boundsOf(*this, kPaper) == Rect{2, 3, 7, 27});
    CHECK(boundsOf(*this, kInk) == Rect{2, 3, 7, 6});

    const std::array advances{10, 20, 5, 6};
    const auto lastInkOf = [&](Sprite9Text text, UINT length) {
        wipe();
        ExtTextOut(dc, 0, 0, 0, nullptr, text, length, advances.data());
        const Rect ink = boundsOf(*this, kInk);
        return ink.x + ink.width;
    };
    CHECK(lastInkOf(L"aéb", 3) == 30 + 5);
    CHECK(lastInkOf("a\xC3\xA9"
                    "b",
                    4) == 35 + 5);
    CHECK(lastInkOf("a\xE9"
                    "b",
                    3) == 30 + 5);  // Latin-1.
}

TEST_CASE_FIXTURE(Page, "DrawText aligns, wraps, clips and shortens") {
    const auto cellsOf = [&](const char* text, UINT format) {
        wipe();
        RECT box{4, 4, 44, 34};
        CHECK(DrawText(dc, text, -1, &box, format) > 0);
        return boundsOf(*this, kPaper);
    };
    CHECK(cellsOf("ab", DT_SINGLELINE | DT_RIGHT | DT_BOTTOM) == Rect{32, 22, 12, 12});
    CHECK(cellsOf("ab", DT_CENTER | DT_VCENTER) == Rect{18, 4, 12, 12});  // Only a single line is moved down.
    CHECK(cellsOf("abcd efg", DT_WORDBREAK) == Rect{4, 4, 24, 24});
    CHECK(cellsOf("abcdefgh\nb\nc", DT_LEFT) == Rect{4, 4, 40, 30});
    CHECK(cellsOf("abcdefgh\nb\nc", DT_NOCLIP) == Rect{4, 4, 48, 36});
    CHECK(cellsOf("abcdefgh", DT_NOCLIP | DT_SINGLELINE | DT_END_ELLIPSIS) == Rect{4, 4, 36, 12});
    CHECK(cellsOf("a\tb", DT_NOCLIP | DT_EXPANDTABS) == Rect{4, 4, 54, 12});
    CHECK(cellsOf("a&b", DT_NOPREFIX) == Rect{4, 4, 18, 12});
    CHECK(cellsOf("a&b", 0) == Rect{4, 4, 12, 12});
    CHECK((at(4, 4 + 9) == kPaper && at(10, 4 + 9) == kInk));  // The line under the b.
}

TEST_CASE_FIXTURE(Page, "a font's lines run through whole cells, and a turned font is refused") {
    LOGFONTA desc{};
    REQUIRE(GetObject(GetCurrentObject(dc, OBJ_FONT), sizeof desc, &desc) == sizeof desc);
    CHECK((desc.lfHeight == 12 && std::string(desc.lfFaceName) == "Test Blocks"));
    desc.lfUnderline = desc.lfStrikeOut = TRUE;
    const Selected lined(dc, CreateFontIndirect(&desc));
    TextOut(dc, 0, 0, "  ", 2);
    const Rect ink = boundsOf(*this, kInk);
    CHECK((ink.width == 12 && ink.y < 9 && ink.y + ink.height > 9));

    desc.lfEscapement = 900;
    const Selected turned(dc, CreateFontIndirect(&desc));
    CHECK(TextOut(dc, 0, 0, "a", 1) == FALSE);
    CHECK(GetLastError() == ERROR_NOT_SUPPORTED);
}

TEST_CASE_FIXTURE(Page, "characters are measured as they are drawn") {
    ABC spacing{};
    INT width = 0;
    REQUIRE((GetCharABCWidths(dc, 'a', 'a', &spacing) && GetCharWidth32(dc, 'a', 'a', &width)));
    CHECK((spacing.abcA == 1 && spacing.abcB == 4 && spacing.abcC == 1 && width == 6));
    std::array<WORD, 2> glyphs{};
    CHECK(GetGlyphIndices(dc, L"!é", 2, glyphs.data(), GGI_MARK_NONEXISTING_GLYPHS) == 2);
    CHECK(glyphs == std::array<WORD, 2>{2, 0xFFFF});
}

TEST_CASE("smooth text is the colour in proportion to GetGlyphOutline's levels, with no alpha") {
    const Dib page(48, 48);
    std::fill_n(&page.at(0, 0), 48 * 48, 0xFF000000);
    const Selected font(page.dc, fontNamed("Arial", 40, ANTIALIASED_QUALITY));
    SetTextColor(page.dc, RGB(0, 0, 255));
    SetBkMode(page.dc, TRANSPARENT);
    SetTextAlign(page.dc, TA_BASELINE);
    TextOut(page.dc, 0, 40, "S", 1);

    GLYPHMETRICS glyph{};
    std::vector<BYTE> levels(48 * 48);
    REQUIRE(GetGlyphOutline(page.dc, 'S', GGO_GRAY8_BITMAP, &glyph, levels.size(), levels.data(), nullptr) > 0);
    const int width = static_cast<int>(glyph.gmBlackBoxX);
    int partial = 0;
    for (int i = 0; i < width * static_cast<int>(glyph.gmBlackBoxY); ++i) {
        const int level = levels[i / width * ((width + 3) / 4 * 4) + i % width];
        const DWORD pixel = page.at(glyph.gmptGlyphOrigin.x + i % width, 40 - glyph.gmptGlyphOrigin.y + i / width);
        if (level > 0) REQUIRE(std::abs(static_cast<int>(pixel) - level * 255 / 64) <= 3);
        partial += level > 0 && level < 64 ? 1 : 0;
    }
    CHECK(partial > 0);
    CHECK(page.at(47, 47) == 0xFF000000);
}

TEST_CASE("text has hard edges with NONANTIALIASED_QUALITY") {
    const Dib page(48, 48);
    const Selected font(page.dc, fontNamed("Arial", 40, NONANTIALIASED_QUALITY));
    SetTextColor(page.dc, RGB(255, 0, 0));
    SetBkMode(page.dc, TRANSPARENT);
    TextOut(page.dc, 0, 0, "S", 1);
    CHECK(!boundsOf(page, kInk).empty());
    CHECK(std::all_of(&page.at(0, 0), &page.at(0, 48), [](DWORD pixel) { return pixel == 0 || pixel == kInk; }));
}

TEST_CASE("threads draw with the stock font at once") {
    const auto draw = [] {
        const Dib page(200, 16);
        TextOut(page.dc, 0, 0, "The quick brown fox", 19);
        return std::vector(page.bytes(), page.bytes() + page.byteCount());
    };
    auto other = std::async(std::launch::async, draw);
    const std::vector<BYTE> own = draw();
    CHECK(own == other.get());
    CHECK(std::count(own.begin(), own.end(), 0xFF) > 0);
}

}  // namespace
}  // namespace sprite9::test
