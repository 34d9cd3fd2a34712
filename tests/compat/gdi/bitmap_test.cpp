// What the probe leaves out: files, failures, and what is drawn otherwise than by Wine.
#include <cstring>

#include "compat/gdi/fixture.hpp"
#include "compat/win32/gdi/bitmaps.hpp"

namespace sprite9::test {
namespace {

constexpr DWORD kWhitePixel = 0x00FFFFFF;

/// A BMP file, written as games write their screenshots.
std::vector<std::byte> fileOf(const Dib& dib) {
    const int bits = dib.shape.bmBitsPixel;
    DibInfo info(dib.shape.bmWidth, dib.shape.bmHeight, bits);
    const DWORD infoSize = sizeof(BITMAPINFOHEADER) + (bits <= 8 ? sizeof(RGBQUAD) << bits : 0);
    const DWORD start = sizeof(BITMAPFILEHEADER) + infoSize;
    const BITMAPFILEHEADER header{0x4D42, start + dib.byteCount(), 0, 0, start};
    std::vector<std::byte> file(header.bfSize);
    REQUIRE(GetDIBits(dib.dc, dib.bitmap, 0, dib.shape.bmHeight, &file[start], info.get(), DIB_RGB_COLORS) > 0);
    std::memcpy(file.data(), &header, sizeof header);
    std::memcpy(&file[sizeof header], &info, infoSize);
    return file;
}

TEST_CASE("a file becomes a bottom-up section of its own depth, with or without its first header") {
    for (const int bits : {1, 4, 8, 16, 24, 32}) {
        CAPTURE(bits);
        const Dib original(DibInfo(3, 2, bits));
        SetPixel(original.dc, 2, 0, RGB(255, 255, 255));
        SetPixel(original.dc, 1, 1, RGB(170, 170, 170));
        const std::vector<std::byte> file = fileOf(original);
        for (const std::size_t skipped : {std::size_t{0}, sizeof(BITMAPFILEHEADER)}) {
            const Dib loaded(win32::bitmapFromFile(std::span(file).subspan(skipped), std::nullopt));
            REQUIRE(loaded.shape.bmBitsPixel == bits);
            CHECK(fileOf(loaded) == file);
            CHECK(std::equal(original.bytes(), original.bytes() + original.byteCount(), loaded.bytes()));
        }
        const Dib wide(win32::bitmapFromFile(file, Size{6, 0}));
        CHECK((wide.shape.bmWidth == 6 && wide.shape.bmHeight == 2));
        CHECK((GetPixel(wide.dc, 3, 0) == 0 && GetPixel(wide.dc, 4, 0) == RGB(255, 255, 255)));
    }
}

TEST_CASE("a bad file names its fault") {
    const std::vector<std::byte> file = fileOf(Dib(4, 4));
    CHECK_ERROR(win32::bitmapFromFile({}, std::nullopt), InvalidData, "not a BMP");
    CHECK_ERROR(win32::bitmapFromFile(std::span(file).first(60), std::nullopt), InvalidData, "");
    CHECK_ERROR(win32::bitmapFromFile(file, Size{-1, 4}), InvalidArgument, "negative");
}

TEST_CASE("a colour table can be read and changed, and a device's bitmap has rows of whole WORDs") {
    const Dib indexed(DibInfo(1, 1, 4));
    std::array<RGBQUAD, 4> colors{RGBQUAD{1, 2, 3, 0}};
    CHECK(SetDIBColorTable(indexed.dc, 0, 1, colors.data()) == 1);
    CHECK(GetPixel(indexed.dc, 0, 0) == RGB(3, 2, 1));
    CHECK(GetDIBColorTable(indexed.dc, 14, 4, colors.data()) == 2);
    CHECK(colors[1].rgbRed == 255);

    const std::array<BYTE, 8> rows{1, 2, 3, 0, 4, 5, 6, 0};

    const Dib given(CreateBitmap(1, 2, 1, 24, rows.data()));
    CHECK(GetPixel(given.dc, 0, 1) == RGB(6, 5, 4));
    std::array<BYTE, 8> got{};
    CHECK(GetBitmapBits(given.bitmap, 100, got.data()) == 8);
    CHECK(got == rows);

    HDC screen = GetDC(nullptr);
    DibInfo info(1, 2, 24);
    const Dib filled(CreateDIBitmap(screen, &info.header, CBM_INIT, rows.data(), info.get(), DIB_RGB_COLORS));
    CHECK((filled.shape.bmBitsPixel == 32 && GetPixel(filled.dc, 0, 0) == RGB(6, 5, 4)));
    ReleaseDC(nullptr, screen);
}

TEST_CASE("stretching takes the pixel under each middle, and HALFTONE the mean") {
    const Dib from(6, 1);
    for (int x = 0; x < 6; ++x) from.at(x, 0) = x * x * 3;
    const Dib to(2, 1);
    SetStretchBltMode(to.dc, COLORONCOLOR);
    StretchBlt(to.dc, 0, 0, 2, 1, from.dc, 0, 0, 6, 1, SRCCOPY);
    CHECK((to.at(0, 0) == 3 && to.at(1, 0) == 48));
    SetStretchBltMode(to.dc, HALFTONE);
    StretchBlt(to.dc, 0, 0, 2, 1, from.dc, 0, 0, 6, 1, SRCCOPY);
    CHECK((to.at(0, 0) == 0 + 1 + 4 && to.at(1, 0) == 9 + 16 + 25));
}

TEST_CASE("a wide pen is centred on its line, and reaches past its ends") {
    const Dib page(20, 20);
    const Selected pen(page.dc, CreatePen(PS_SOLID, 5, RGB(255, 255, 255)));
    MoveToEx(page.dc, 5, 10, nullptr);
    LineTo(page.dc, 14, 10);
    CHECK(boundsOf(page, kWhitePixel) == Rect{3, 8, 14, 5});
    CHECK(page.at(3, 8) == 0);
    SelectObject(page.dc, GetStockObject(NULL_BRUSH));
    const RECT all{0, 0, 20, 20};
    FillRect(page.dc, &all, static_cast<HBRUSH>(GetStockObject(BLACK_BRUSH)));
    Ellipse(page.dc, 3, 3, 17, 17);
    CHECK(boundsOf(page, kWhitePixel) == Rect{1, 1, 18, 18});
    CHECK((page.at(10, 5) == kWhitePixel && page.at(10, 6) == 0));
    FillRect(page.dc, &all, reinterpret_cast<HBRUSH>(COLOR_WINDOW + 1));  // NOLINT(performance-no-int-to-ptr)
    CHECK(boundsOf(page, 0).empty());
}

TEST_CASE("any coordinates are clipped") {
    const Dib page(4, 4);
    const Dib other(DibInfo(3, 3, 1));
    const std::array extremes{INT_MIN, -3, 0, 2, INT_MAX};
    const Selected pen(other.dc, CreatePen(PS_SOLID, INT_MAX, 0));
    int failures = 0;
    for (int i = 0; i < 5 * 5 * 5 * 5; ++i) {
        const int a = extremes[i % 5];
        const int b = extremes[i / 5 % 5];
        const int c = extremes[i / 25 % 5];
        const int d = extremes[i / 125];
        RECT area{a, b, c, d};
        for (HDC dc : {page.dc, other.dc}) {
            const bool worked =
                BitBlt(dc, a, b, c, d, page.dc, d, a, SRCCOPY) &&
                StretchBlt(dc, a, b, c, d, other.dc, b, c, d, a, SRCINVERT) && Ellipse(dc, a, b, c, d) &&
                Rectangle(dc, a, b, c, d) && LineTo(dc, a, b) &&
                FillRect(dc, &area, static_cast<HBRUSH>(GetStockObject(GRAY_BRUSH))) &&
                ExtTextOut(dc, a, b, ETO_CLIPPED | ETO_OPAQUE, &area, "ab", 2, std::array{c, d}.data()) &&
                DrawText(dc, "a b", 3, &area, DT_WORDBREAK | DT_RIGHT) >= (b == INT_MAX ? 0 : 16) &&
                StretchDIBits(dc, a, b, c, d, d, c, b, a, page.bytes(), DibInfo(4, 4, 32).get(), 0, SRCCOPY) == 4;
            SetDIBitsToDevice(dc, a, b, c, d, b, a, d, c, page.bytes(), DibInfo(4, 4, 32).get(), 0);
            failures += worked ? 0 : 1;
        }
    }
    CHECK(failures == 0);
}

TEST_CASE("what is deleted while it is selected lasts as long as it is") {
    const Dib page(2, 2);
    HBRUSH brush = CreateSolidBrush(RGB(0, 0, 7));
    SelectObject(page.dc, brush);
    CHECK((DeleteObject(brush) && DeleteObject(page.bitmap)));
    CHECK(DeleteObject(brush) == FALSE);
    CHECK(PatBlt(page.dc, 0, 0, 2, 2, PATCOPY) == TRUE);
    CHECK(page.at(1, 1) == 7);
}

TEST_CASE("bad input and what is absent fail, with the reason in the last error") {
    const auto errorAfter = [](auto result) {
        CHECK(!result);
        const DWORD error = GetLastError();
        SetLastError(0);
        return error;
    };
    const auto section = [](DibInfo info) { return CreateDIBSection(nullptr, info.get(), 0, nullptr, nullptr, 0); };
    const Dib page(2, 2);
    DibInfo compressed(2, 2, 8);
    compressed.header.biCompression = BI_RLE8;
    CHECK(errorAfter(section(DibInfo(0, 2, 32))) == ERROR_INVALID_PARAMETER);
    CHECK(errorAfter(section(DibInfo(2, 2, 12))) == ERROR_INVALID_PARAMETER);
    CHECK(errorAfter(section(DibInfo(2, 2, 16).withMasks(0, 0, 0))) == ERROR_INVALID_PARAMETER);
    CHECK(errorAfter(section(compressed)) == ERROR_NOT_SUPPORTED);
    CHECK(section(DibInfo(INT_MAX, INT_MIN, 32)) == nullptr);
    CHECK(errorAfter(TextOut(nullptr, 0, 0, "a", 1)) == ERROR_INVALID_HANDLE);
    CHECK(errorAfter(BitBlt(page.dc, 0, 0, 1, 1, nullptr, 0, 0, SRCCOPY)) == ERROR_INVALID_HANDLE);
    CHECK(errorAfter(SetMapMode(page.dc, MM_TEXT + 1)) == ERROR_NOT_SUPPORTED);
    CHECK(errorAfter(CreatePen(PS_DOT, 1, 0)) == ERROR_NOT_SUPPORTED);

    HDC screen = GetDC(nullptr);
    RECT area{0, 0, 9, 9};
    CHECK(errorAfter(TextOut(screen, 0, 0, "a", 1)) == ERROR_NOT_SUPPORTED);
    CHECK(errorAfter(BitBlt(screen, 0, 0, 1, 1, page.dc, 0, 0, SRCCOPY)) == ERROR_NOT_SUPPORTED);
    CHECK(errorAfter(BitBlt(page.dc, 0, 0, 1, 1, screen, 0, 0, SRCCOPY)) == ERROR_NOT_SUPPORTED);
    CHECK(DrawText(screen, "a", 1, &area, DT_CALCRECT) == 16);
    CHECK(ReleaseDC(nullptr, screen) == 1);
}

}  // namespace
}  // namespace sprite9::test
