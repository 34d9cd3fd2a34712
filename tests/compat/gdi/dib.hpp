// A DIB section in a memory DC. It needs only <windows.h>, so that MinGW can build the probe.
#pragma once

#include <array>

#include <windows.h>

namespace sprite9::test {

/// A BITMAPINFO with room for any colour table.
struct DibInfo {
    /// A negative height is top-down. The table is a ramp of greys.
    DibInfo(int width, int height, int bits)
        : header{sizeof header, width, height, 1, WORD(bits), BI_RGB, 0, 0, 0, 0, 0} {
        const int count = bits > 0 && bits <= 8 ? 1 << bits : 0;
        for (int i = 0; i < count; ++i) colors[i] = i * 255 / (count - 1) * 0x010101;
    }
    DibInfo& withMasks(DWORD red, DWORD green, DWORD blue) {
        header.biCompression = BI_BITFIELDS;
        colors = {red, green, blue};
        return *this;
    }
    BITMAPINFO* get() { return reinterpret_cast<BITMAPINFO*>(this); }

    BITMAPINFOHEADER header;
    std::array<DWORD, 256> colors{};
};

struct Dib {
    explicit Dib(DibInfo info) : Dib(CreateDIBSection(nullptr, info.get(), DIB_RGB_COLORS, nullptr, nullptr, 0)) {}
    Dib(int width, int height) : Dib(DibInfo(width, -height, 32)) {}
    explicit Dib(HBITMAP owned) : bitmap(owned) {
        GetObject(bitmap, sizeof shape, &shape);
        SelectObject(dc, bitmap);
    }
    Dib(const Dib&) = delete;
    Dib& operator=(const Dib&) = delete;
    ~Dib() {
        DeleteDC(dc);
        DeleteObject(bitmap);
    }

    BYTE* bytes() const { return static_cast<BYTE*>(shape.bmBits); }
    int byteCount() const { return shape.bmWidthBytes * shape.bmHeight; }
    /// Only for 32 bits, top-down.
    DWORD& at(int x, int y) const { return static_cast<DWORD*>(shape.bmBits)[y * shape.bmWidth + x]; }

    HBITMAP bitmap;
    BITMAP shape{};
    HDC dc = CreateCompatibleDC(nullptr);
};

/// Selects an object for as long as it lives, and then deletes it.
class Selected {
public:
    Selected(HDC dc, HGDIOBJ object) : dc_(dc), before_(SelectObject(dc, object)) {}
    Selected(const Selected&) = delete;
    Selected& operator=(const Selected&) = delete;
    ~Selected() { DeleteObject(SelectObject(dc_, before_)); }

private:
    HDC dc_;
    HGDIOBJ before_;
};

}  // namespace sprite9::test
