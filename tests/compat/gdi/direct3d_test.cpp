// GetDC on a surface and on a font.
#include <thread>

#include "compat/d3d9/fixture.hpp"
#include "compat/gdi/fixture.hpp"

namespace sprite9::test {
namespace {

D3DPRESENT_PARAMETERS lockableBackBuffer() {
    D3DPRESENT_PARAMETERS present = offscreenParameters();
    present.Flags = D3DPRESENTFLAG_LOCKABLE_BACKBUFFER;
    return present;
}

TEST_CASE_FIXTURE(BlockFont, "text on the back buffer lies between what is drawn before and after, with no alpha") {
    const D3d d3d(lockableBackBuffer());
    d3d.quad({0, 0, kSide, kSide}, kBlue);
    const OwnedSurface back = d3d.target();
    HDC dc = nullptr;
    REQUIRE_OK(back->GetDC(&dc));
    CHECK(GetPixel(dc, 5, 5) == RGB(0, 0, 255));
    {
        const Selected font(dc, blocks());
        SetBkMode(dc, TRANSPARENT);
        SetTextColor(dc, RGB(255, 0, 0));
        CHECK(TextOut(dc, 0, 0, "ab", 2) == TRUE);
    }
    d3d.device->EndScene();
    CHECK_INVALID(d3d.device->Present(nullptr, nullptr, nullptr, nullptr));
    d3d.device->BeginScene();
    REQUIRE_OK(back->ReleaseDC(dc));
    CHECK(TextOut(dc, 0, 0, "ab", 2) == FALSE);
    d3d.quad({6, 0, 6, 12}, kGreen);
    const Image image = d3d.read();
    CHECK(countOf(image, kRed.withAlpha(0)) == 28);
    CHECK(countOf(image, kBlue) == kSide * kSide - 28 - 72);
}

TEST_CASE_FIXTURE(D3d, "a bitmap reaches a texture of each format that has a DC") {
    const Dib picture(DibInfo(3, 3, 24));
    SetPixel(picture.dc, 2, 1, RGB(255, 0, 0));
    for (const D3DFORMAT format :
         {D3DFMT_X8R8G8B8, D3DFMT_A8R8G8B8, D3DFMT_R5G6B5, D3DFMT_X1R5G5B5, D3DFMT_A1R5G5B5, D3DFMT_R8G8B8}) {
        CAPTURE(format);
        const bool isDrawn = format != D3DFMT_R8G8B8;
        const OwnedTexture texture = isDrawn ? blankTexture(3, format) : OwnedTexture();
        const OwnedSurface surface = isDrawn ? levelOf(texture) : plain(3, 3, D3DPOOL_SYSTEMMEM, format);
        HDC dc = nullptr;
        REQUIRE_OK(surface->GetDC(&dc));
        CHECK(BitBlt(dc, 0, 0, 3, 3, picture.dc, 0, 0, SRCCOPY) == TRUE);
        REQUIRE_OK(surface->ReleaseDC(dc));
        const Image image = isDrawn ? show(texture, {3, 3}) : read(surface);
        CHECK(image.at(2, 1) == kRed.withAlpha(format == D3DFMT_A8R8G8B8 || format == D3DFMT_A1R5G5B5 ? 0 : 255));
    }
}

TEST_CASE_FIXTURE(D3d, "a loading thread draws on a texture that is in use") {
    const OwnedTexture texture = solid(kRed);
    CHECK(show(texture, {4, 4}).at(1, 1) == kRed);
    std::thread([&] {
        HDC dc = nullptr;
        CHECK_OK(levelOf(texture)->GetDC(&dc));
        SetPixel(dc, 1, 1, RGB(0, 0, 255));
        CHECK_OK(levelOf(texture)->ReleaseDC(dc));
    }).join();
    CHECK(show(texture, {4, 4}).at(1, 1) == kBlue.withAlpha(0));
}

TEST_CASE_FIXTURE(D3d, "GetDC is a lock of the whole texture, and has the limits that are documented") {
    HDC dc = nullptr;
    CHECK_INVALID(target()->GetDC(&dc));
    CHECK_INVALID(plain(4, 4, D3DPOOL_SCRATCH)->GetDC(&dc));
    CHECK_INVALID(plain(4, 4, D3DPOOL_SYSTEMMEM, D3DFMT_A4R4G4B4)->GetDC(&dc));
    CHECK_INVALID(levelOf(blankTexture(4, D3DFMT_X8R8G8B8, D3DPOOL_DEFAULT))->GetDC(&dc));

    const OwnedTexture texture = blankTexture(4, D3DFMT_X8R8G8B8, D3DPOOL_DEFAULT, D3DUSAGE_DYNAMIC, 2);
    const OwnedSurface surface = levelOf(texture);
    D3DLOCKED_RECT locked{};
    CHECK_INVALID(surface->GetDC(nullptr));
    REQUIRE_OK(texture->LockRect(1, &locked, nullptr, 0));
    CHECK_INVALID(surface->GetDC(&dc));
    REQUIRE_OK(texture->UnlockRect(1));

    REQUIRE_OK(surface->GetDC(&dc));
    CHECK_INVALID(surface->GetDC(&dc));
    CHECK_INVALID(texture->LockRect(1, &locked, nullptr, 0));
    CHECK_INVALID(device->StretchRect(surface, nullptr, target(), nullptr, D3DTEXF_NONE));
    CHECK_INVALID(device->UpdateTexture(blankTexture(4, D3DFMT_X8R8G8B8, D3DPOOL_SYSTEMMEM), texture));
    CHECK_INVALID(surface->ReleaseDC(Dib(1, 1).dc));
    CHECK(DeleteDC(dc) == FALSE);
    CHECK_OK(surface->ReleaseDC(dc));
    CHECK_INVALID(surface->ReleaseDC(dc));

    REQUIRE_OK(plain(4, 4, D3DPOOL_DEFAULT)->GetDC(&dc));  // The DC ends with its surface.
    CHECK(GetPixel(dc, 0, 0) == CLR_INVALID);
}

TEST_CASE_FIXTURE(D3d, "a font's DC measures as the font does, and names its glyphs") {
    Owned<ID3DXFont> font;
    REQUIRE_OK(D3DXCreateFontA(device, -23, 0, FW_BOLD, 1, TRUE, DEFAULT_CHARSET, 0, 0, 0, "Times New Roman", &font));
    HDC dc = font->GetDC();
    CHECK(font->GetDC() == dc);
    RECT measured{};
    font->DrawTextA(nullptr, "AVATAR", -1, &measured, DT_CALCRECT, 0);
    SIZE size{};
    REQUIRE(GetTextExtentPoint32(dc, "AVATAR", 6, &size) == TRUE);
    CHECK((size.cx == measured.right && size.cy == measured.bottom));

    WORD glyph = 0;
    ABC spacing{};
    RECT box{};
    REQUIRE((GetGlyphIndices(dc, "W", 1, &glyph, 0) == 1 && GetCharABCWidths(dc, 'W', 'W', &spacing)));
    REQUIRE_OK(font->GetGlyphData(glyph, nullptr, &box, nullptr));
    CHECK(box.right - box.left == static_cast<LONG>(spacing.abcB) + 2);  // With a margin on each side.
    font.reset();
    CHECK(GetTextExtentPoint32(dc, "A", 1, &size) == FALSE);
}

}  // namespace
}  // namespace sprite9::test
