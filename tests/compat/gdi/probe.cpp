// Prints what GDI does in many small cases, a line for each. wine_gdi.txt is what it prints when it is built with
// MinGW and run under Wine 8.0. Given that file, it prints only the lines that differ, and fails if there are any.
// It leaves out what docs/porting-gdi.md lists as different.
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <string>
#include <vector>

#include "dib.hpp"

namespace {

using sprite9::test::Dib;
using sprite9::test::DibInfo;
using sprite9::test::Selected;

std::vector<std::string> lines;

template <class... Numbers>
std::string numbers(Numbers... values) {
    std::string text;
    ((text += " " + std::to_string(static_cast<int>(values))), ...);
    return text;
}

std::string hexOf(const void* bytes, int count) {
    std::string text = " ";
    for (int i = 0; i < count; ++i) {
        const BYTE value = static_cast<const BYTE*>(bytes)[i];
        text += {"0123456789abcdef"[value >> 4], "0123456789abcdef"[value & 15]};
    }
    return text;
}

void note(const std::string& name, const std::string& result) { lines.push_back(name + ":" + result); }
void noteBytes(const std::string& name, const Dib& dib) { note(name, hexOf(dib.bytes(), dib.byteCount())); }

/// A letter for each pixel's blue, and a word for each row.
void notePicture(const std::string& name, const Dib& dib) {
    std::string text;
    for (int y = 0; y < dib.shape.bmHeight; ++y) {
        text += ' ';
        for (int x = 0; x < dib.shape.bmWidth; ++x) {
            const int blue = GetBValue(GetPixel(dib.dc, x, y));
            text += blue == 0 ? '.' : blue == 255 ? '#' : static_cast<char>('a' + (blue - 1) % 26);
        }
    }
    note(name, text);
}

void fillWithNoise(const Dib& dib, unsigned seed) {
    for (int i = 0; i < dib.byteCount(); ++i) dib.bytes()[i] = BYTE((seed = seed * 1664525 + 1013904223) >> 24);
}

/// a, b, c... in the order of memory.
void fillWithLetters(const Dib& dib) {
    for (int i = 0; i < dib.byteCount() / 4; ++i) dib.at(i, 0) = i + 1;
}

std::vector<DibInfo> everyFormat(int width, int height) {
    return {DibInfo(width, height, 1),
            DibInfo(width, -height, 4),
            DibInfo(width, height, 8),
            DibInfo(width, -height, 16),
            DibInfo(width, height, 16).withMasks(0xF800, 0x7E0, 0x1F),
            DibInfo(width, height, 24),
            DibInfo(width, -height, 32),
            DibInfo(width, height, 32).withMasks(0xFF, 0xFF00, 0xFF0000)};
}

std::string nameOf(const DibInfo& info) { return numbers(info.header.biBitCount, info.header.biCompression); }

void probeFormats() {
    for (const DibInfo& info : everyFormat(3, 2)) {
        const Dib dib(info);
        DIBSECTION section{};
        GetObject(dib.bitmap, sizeof section, &section);
        note("section" + nameOf(info),
             numbers(section.dsBm.bmHeight, section.dsBm.bmWidthBytes, section.dsBm.bmBitsPixel,
                     section.dsBmih.biHeight, section.dsBmih.biSizeImage, section.dsBmih.biClrUsed,
                     section.dsBmih.biCompression, section.dsBitfields[1]));
        SetPixel(dib.dc, 0, 0, RGB(255, 255, 255));
        SetPixel(dib.dc, 2, 1, RGB(204, 204, 204));
        noteBytes("pixels" + nameOf(info), dib);
        note("read" + nameOf(info), numbers(GetPixel(dib.dc, 2, 1), GetPixel(dib.dc, 3, 0), GetPixel(dib.dc, 0, -1)));
        fillWithNoise(dib, 1);
        for (const DibInfo& other : everyFormat(3, 2)) {
            if (other.header.biBitCount < 16) continue;
            const Dib copy(other);
            BitBlt(copy.dc, 0, 0, 3, 2, dib.dc, 0, 0, SRCCOPY);
            note("convert" + nameOf(info) + " to" + nameOf(other),
                 numbers(GetPixel(copy.dc, 0, 0), GetPixel(copy.dc, 1, 0), GetPixel(copy.dc, 2, 1)));
        }
    }
}

void probeOperations() {
    const Dib from(1, 1);
    const Dib to(1, 1);
    const Selected brush(to.dc, CreateSolidBrush(RGB(0x0F, 0x5A, 0xF0)));
    from.at(0, 0) = 0xC3339CCC;
    for (DWORD high = 0; high < 16; ++high) {
        std::string results;
        for (DWORD low = 0; low < 16; ++low) {
            to.at(0, 0) = 0xA555E1AA;
            BitBlt(to.dc, 0, 0, 1, 1, from.dc, 0, 0, (high << 4 | low) << 16);
            results += hexOf(to.bytes(), 4);
        }
        note("operations" + numbers(high), results);
    }
    note("PatBlt", numbers(PatBlt(to.dc, 0, 0, 1, 1, SRCCOPY), PatBlt(to.dc, 0, 0, 1, 1, PATCOPY)));
}

void probeBlits() {
    const Dib from(4, 4);
    fillWithLetters(from);
    const std::vector<std::array<int, 8>> cases{
        {1, 1, 4, 4, 0, 0, 4, 4},   {-1, -2, 4, 4, 0, 0, 4, 4},   {0, 0, 6, 6, -1, 1, 6, 6},
        {0, 0, 6, 6, 1, 1, 3, 2},   {4, 0, -4, 4, 0, 0, 4, 4},    {0, 4, 4, -4, 0, 0, 4, 4},
        {0, 0, 4, 4, 3, 3, -4, -4}, {4, 4, -3, -3, 3, 3, -3, -3}, {-2, -2, 8, 8, 0, 0, 4, 4}};
    for (const auto& c : cases) {
        const Dib to(6, 6);
        SetStretchBltMode(to.dc, COLORONCOLOR);
        StretchBlt(to.dc, c[0], c[1], c[2], c[3], from.dc, c[4], c[5], c[6], c[7], SRCCOPY);
        notePicture("StretchBlt" + numbers(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7]), to);
    }
    for (const int mode : {BLACKONWHITE, WHITEONBLACK}) {
        const Dib to(2, 2);
        SetStretchBltMode(to.dc, mode);
        StretchBlt(to.dc, 0, 0, 2, 2, from.dc, 0, 0, 4, 4, SRCCOPY);
        noteBytes("shrink" + numbers(mode), to);
    }
    const Dib to(6, 6);
    PatBlt(to.dc, 6, 5, -5, -4, WHITENESS);
    notePicture("PatBlt backwards", to);
    TransparentBlt(to.dc, 0, 0, 6, 6, from.dc, 0, 0, 3, 3, RGB(0, 0, 6));
    notePicture("TransparentBlt", to);
    BitBlt(from.dc, 1, 1, 3, 3, from.dc, 0, 0, SRCCOPY);
    notePicture("overlap", from);
}

void probeMasks() {
    const Dib picture(4, 2);
    fillWithLetters(picture);
    const std::array<BYTE, 4> bits{0xA0, 0, 0x30, 0};
    const Dib mask(CreateBitmap(4, 2, 1, 1, bits.data()));
    note("mask", numbers(mask.shape.bmWidthBytes, mask.shape.bmBitsPixel, mask.shape.bmBits == nullptr));
    const Dib to(4, 2);
    SetTextColor(to.dc, RGB(0, 0, 20));
    SetBkColor(to.dc, RGB(0, 0, 2));
    BitBlt(to.dc, 0, 0, 4, 2, mask.dc, 0, 0, SRCCOPY);
    notePicture("from a mask", to);
    SetBkColor(picture.dc, RGB(0, 0, 7));
    BitBlt(mask.dc, 0, 0, 4, 2, picture.dc, 0, 0, SRCCOPY);
    notePicture("to a mask", mask);

    HDC fresh = CreateCompatibleDC(nullptr);
    HDC screen = GetDC(nullptr);
    for (HDC model : {fresh, screen, picture.dc}) {
        const Dib made(CreateCompatibleBitmap(model, 5, 2));
        note("compatible", numbers(made.shape.bmBitsPixel, made.shape.bmWidthBytes, made.shape.bmBits == nullptr));
    }
    note("selected twice", numbers(SelectObject(fresh, picture.bitmap) == nullptr));
    ReleaseDC(nullptr, screen);
    DeleteDC(fresh);
}

void probeDibs() {
    // The destination's y, width and height, and the source's corner.
    const std::vector<std::array<int, 5>> stretches{{0, 2, 2, 0, 0}, {0, 2, 2, 1, 0}, {0, 2, 2, 0, 1},
                                                    {0, 4, 4, 0, 0}, {0, 4, 4, 1, 1}, {3, 2, -2, 0, 0}};
    for (const int height : {4, -4}) {
        DibInfo info(3, height, 32);
        const Dib from(info);
        fillWithLetters(from);
        const auto draw = [&](const std::string& name, auto call) {
            const Dib to(4, 5);
            const int result = call(to);
            notePicture(name + numbers(height, std::abs(result)), to);
        };
        for (const int y : {0, 1}) {
            draw("SetDIBitsToDevice", [&](const Dib& to) {
                return SetDIBitsToDevice(to.dc, 1, 1, 2, 3, 1, y, 0, 4, from.bytes(), info.get(), 0);
            });
            draw("SetDIBitsToDevice band", [&](const Dib& to) {
                return SetDIBitsToDevice(to.dc, 0, 0, 3, 4, 0, 0, y, 2, from.bytes(), info.get(), 0);
            });
            draw("SetDIBits band",
                 [&](const Dib& to) { return SetDIBits(to.dc, to.bitmap, y, 2, from.bytes(), info.get(), 0); });
            std::array<DWORD, 12> got{};
            const int result = GetDIBits(from.dc, from.bitmap, y, 2, got.data(), DibInfo(info).get(), 0);
            note("GetDIBits band" + numbers(height, y), numbers(result, got[0], got[3], got[6]));
        }
        for (const DWORD operation : {SRCCOPY, SRCPAINT}) {
            for (const auto& c : stretches) {
                draw("StretchDIBits" + numbers(operation, c[0], c[1], c[2], c[3], c[4]), [&](const Dib& to) {
                    return StretchDIBits(to.dc, 0, c[0], c[1], c[2], c[3], c[4], 2, 2, from.bytes(), info.get(), 0,
                                         operation);
                });
            }
        }
        draw("SetDIBits",
             [&](const Dib& to) { return SetDIBits(to.dc, to.bitmap, 0, 4, from.bytes(), info.get(), 0); });
    }
    for (const DibInfo& info : everyFormat(4, 2)) {
        const Dib dib(info);
        fillWithNoise(dib, 2);
        DibInfo asked(0, 0, 0);
        const bool answered = GetDIBits(dib.dc, dib.bitmap, 0, 0, nullptr, asked.get(), 0) != 0;
        const BITMAPINFOHEADER& told = asked.header;
        note("describe" + nameOf(info),
             numbers(answered, told.biWidth, told.biHeight, told.biBitCount, told.biCompression, told.biSizeImage));
        std::array<BYTE, 24> got{};
        GetDIBits(dib.dc, dib.bitmap, 0, 2, got.data(), DibInfo(4, 2, 24).get(), 0);
        note("GetDIBits" + nameOf(info), hexOf(got.data(), got.size()));
    }
}

void probeShapes() {
    const std::vector<POINT> ends{{8, 6}, {6, 8}, {2, 8}, {0, 6}, {0, 2}, {2, 0},
                                  {6, 0}, {8, 2}, {8, 8}, {4, 0}, {4, 4}, {-9, 7}};
    for (const POINT end : ends) {
        const Dib to(9, 9);
        SelectObject(to.dc, GetStockObject(WHITE_PEN));
        MoveToEx(to.dc, 4, 4, nullptr);
        LineTo(to.dc, end.x, end.y);
        notePicture("line" + numbers(end.x, end.y), to);
    }
    const std::vector<std::array<int, 2>> pens{{PS_SOLID, 1}, {PS_NULL, 1}, {PS_SOLID, 2}, {PS_INSIDEFRAME, 2}};
    for (const auto& [style, width] : pens) {
        for (const auto shape : {Rectangle, Ellipse}) {
            if (shape == Ellipse && width > 1) continue;
            const Dib to(14, 11);
            const Selected pen(to.dc, CreatePen(style, width, RGB(0, 0, 15)));
            shape(to.dc, 12, 2, 2, 9);
            notePicture((shape == Rectangle ? "rectangle" : "ellipse") + numbers(style, width), to);
        }
    }
    for (const int side : {2, 3, 4, 5, 8, 13, 20}) {
        const Dib to(side, side);
        const Selected pen(to.dc, CreatePen(PS_SOLID, 1, RGB(0, 0, 15)));
        Ellipse(to.dc, 0, 0, side, side);
        notePicture("circle" + numbers(side), to);
    }
    const Dib to(6, 5);
    const RECT outer{0, 0, 5, 5};
    const RECT inverted{4, 3, 2, 2};
    FrameRect(to.dc, &outer, static_cast<HBRUSH>(GetStockObject(WHITE_BRUSH)));
    FillRect(to.dc, &inverted, static_cast<HBRUSH>(GetStockObject(GRAY_BRUSH)));
    notePicture("FrameRect and FillRect", to);
}

void probeState() {
    const Dib dib(1, 1);
    HDC dc = dib.dc;
    note("defaults", numbers(GetTextColor(dc), GetBkColor(dc), GetBkMode(dc), GetTextAlign(dc), GetMapMode(dc),
                             GetStretchBltMode(dc)));
    for (const COLORREF color : {1, 2, 3}) {
        const COLORREF before = SetTextColor(dc, color);
        note("SaveDC", numbers(before, SaveDC(dc)));
    }
    for (const int saved : {4, 0, -2, 2, 1, -1}) {
        const BOOL restored = RestoreDC(dc, saved);
        note("RestoreDC" + numbers(saved), numbers(restored, GetTextColor(dc)));
    }
}

/// In cells of a font whose characters are all as wide, so that its size does not matter.
void probeText() {
    const Dib dib(200, 100);
    const Selected font(dib.dc, CreateFontA(20, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, FIXED_PITCH, "Courier New"));
    SIZE cell{};
    GetTextExtentPoint32A(dib.dc, "x", 1, &cell);
    const std::vector<UINT> formats{0,
                                    DT_SINGLELINE | DT_NOPREFIX,
                                    DT_WORDBREAK,
                                    DT_WORDBREAK | DT_EDITCONTROL,
                                    DT_WORDBREAK | DT_CENTER | DT_BOTTOM,
                                    DT_SINGLELINE | DT_RIGHT | DT_VCENTER};
    for (const UINT format : formats) {
        std::string results;
        for (const char* text : {"", "ab", "a&b&&c", "one sixteen", "unbreakable a", "ab\ncde\r\nf", "ab\n"}) {
            if ((format & DT_SINGLELINE) != 0 && std::string(text).find('\n') != std::string::npos) continue;
            RECT area{cell.cx, cell.cy, 9 * cell.cx, 6 * cell.cy};
            const int height = DrawTextA(dib.dc, text, -1, &area, format | DT_CALCRECT);
            results += numbers(height / cell.cy, area.left / cell.cx, area.top / cell.cy, area.right / cell.cx,
                               area.bottom / cell.cy) +
                       ",";
        }
        note("DT_CALCRECT" + numbers(format), results);
    }
    for (const UINT format : {DT_TOP, DT_BOTTOM, DT_SINGLELINE | DT_BOTTOM, DT_SINGLELINE | DT_VCENTER}) {
        RECT area{0, 0, 200, 5 * cell.cy};
        note("DrawText" + numbers(format), numbers(DrawTextA(dib.dc, "ab", 2, &area, format) / cell.cy));
    }
    for (const UINT alignment : {TA_LEFT, TA_RIGHT, TA_CENTER}) {
        SetTextAlign(dib.dc, alignment | TA_UPDATECP);
        MoveToEx(dib.dc, 5 * cell.cx, 7, nullptr);
        TextOutA(dib.dc, 0, 0, "ab", 2);
        POINT position{};
        GetCurrentPositionEx(dib.dc, &position);
        note("TA_UPDATECP" + numbers(alignment), numbers(position.x / cell.cx, position.y));
    }
}

int compareWith(const char* file) {
    std::ifstream reference(file);
    int differences = 0;
    for (const std::string& line : lines) {
        std::string expected;
        std::getline(reference, expected);
        if (line == expected) continue;
        std::printf("expected %s\n     got %s\n", expected.c_str(), line.c_str());
        ++differences;
    }
    std::printf("%d of %d cases differ\n", differences, static_cast<int>(lines.size()));
    return differences == 0 ? 0 : 1;
}

}  // namespace

int main(int count, char** arguments) {
    for (const auto probe :
         {probeFormats, probeOperations, probeBlits, probeMasks, probeDibs, probeShapes, probeState, probeText})
        probe();
    if (count > 1) return compareWith(arguments[1]);
    for (const std::string& line : lines) std::puts(line.c_str());
    return 0;
}
