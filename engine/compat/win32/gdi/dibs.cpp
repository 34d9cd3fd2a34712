// Copying between a bitmap and a program's own pixels.
#include "compat/win32/gdi/dibs.hpp"

#include <cstring>

#include "compat/win32/gdi/contexts.hpp"
#include "image/limits.hpp"

using namespace sprite9::win32;

namespace sprite9::win32::gdi {
namespace {

using Masks = std::array<std::uint32_t, 3>;

/// A description may lie anywhere in a file that has been read, so it is copied out rather than read in place.
template <class Part>
Part partOf(const BITMAPINFO* info, std::size_t offset) {
    Part part{};
    std::memcpy(&part, reinterpret_cast<const std::byte*>(info) + offset, sizeof part);
    return part;
}

template <class Part>
void setPart(BITMAPINFO* info, std::size_t offset, const Part& part) {
    std::memcpy(reinterpret_cast<std::byte*>(info) + offset, &part, sizeof part);
}

BITMAPINFOHEADER headerIn(const BITMAPINFO* info) {
    expect(info != nullptr, "the BITMAPINFO is null");
    expect(partOf<DWORD>(info, 0) >= sizeof(BITMAPINFOHEADER), "biSize must be at least that of a BITMAPINFOHEADER");
    return partOf<BITMAPINFOHEADER>(info, 0);
}

/// All but the masks and the colours that follow the header.
Raster shapeOf(const BITMAPINFOHEADER& header, UINT usage) {
    const int bits = header.biBitCount;
    expect(header.biWidth > 0 && header.biHeight != 0, "biWidth must be positive, and biHeight must not be 0");
    image::checkLimits(header.biWidth, std::abs(std::int64_t{header.biHeight}));
    expect(bits == 1 || bits == 4 || bits == 8 || bits == 16 || bits == 24 || bits == 32,
           "biBitCount must be 1, 4, 8, 16, 24 or 32");
    if (header.biCompression != BI_RGB && header.biCompression != BI_BITFIELDS) failUnsupported("a compressed DIB");
    expect(header.biCompression == BI_RGB || bits == 16 || bits == 32, "BI_BITFIELDS needs 16 or 32 bits");
    if (usage != DIB_RGB_COLORS && bits <= 8) failUnsupported("DIB_PAL_COLORS");
    return {RasterFormat::plain(bits),
            {header.biWidth, std::abs(header.biHeight)},
            header.biHeight < 0 ? RowOrder::TopDown : RowOrder::BottomUp,
            pitchOf(header.biWidth, bits, RowAlignment::Dib)};
}

/// `lines` rows of a program's pixels, which are only read unless the call is GetDIBits.
Raster bandOf(Raster whole, const void* bits, std::int64_t lines) {
    expect(bits != nullptr, "the pixels are null");
    whole.memory = static_cast<std::byte*>(const_cast<void*>(bits));
    whole.size.height = static_cast<int>(std::clamp<std::int64_t>(lines, 0, whole.size.height));
    return whole;
}

/// Where a band lies in a picture of `height` rows, whose lines count from the bottom.
Rect placeOf(const Raster& band, int height, UINT firstLine) {
    return areaAt(0, std::int64_t{height} - firstLine - band.size.height, band.size.width, band.size.height);
}

/// Chooses the masks or the colours that GetDIBits gives, and writes them after the header.
void answerFormat(RasterFormat& format, const RasterFormat& own, BITMAPINFO* info) {
    const BITMAPINFOHEADER header = headerIn(info);
    if (header.biCompression == BI_BITFIELDS) {
        if (format.bits == 16) format = RasterFormat::of(image::PixelFormat::R5G6B5);
        if (format.bits == own.bits) format = own;
        setPart(info, sizeof header, format.masks());
    }
    if (!format.isIndexed()) return;
    if (format.bits == own.bits) {
        format = own;
    } else if (format.bits > 1) {
        failUnsupported("making up a colour table for another depth");
    }
    for (std::size_t i = 0; i < format.table.size(); ++i)
        setPart(info, header.biSize + i * sizeof(RGBQUAD), toQuad(format.table[i]));
}

int describeForDib(const Bitmap& bitmap, BITMAPINFO* info) {
    BITMAPINFOHEADER header = headerOf(bitmap.raster);
    header.biSize = headerIn(info).biSize;
    if (header.biBitCount == 32) header.biCompression = BI_BITFIELDS;
    setPart(info, 0, header);
    return 1;
}

}  // namespace

Raster rasterOf(const BITMAPINFO* info, UINT usage) {
    const BITMAPINFOHEADER header = headerIn(info);
    Raster raster = shapeOf(header, usage);
    if (header.biCompression == BI_BITFIELDS) {
        const auto masks = partOf<Masks>(info, sizeof header);
        expect(masks[0] != 0 && masks[1] != 0 && masks[2] != 0, "BI_BITFIELDS needs three masks after the header");
        std::transform(masks.begin(), masks.end(), raster.format.channels.begin(), image::Channel::ofMask);
    }
    std::vector<Color>& table = raster.format.table;
    for (std::size_t i = 0; i < table.size(); ++i) {
        const bool isGiven = header.biClrUsed == 0 || i < header.biClrUsed;
        table[i] = isGiven ? toColor(partOf<RGBQUAD>(info, header.biSize + i * sizeof(RGBQUAD))) : Color::black();
    }
    return raster;
}

BITMAPINFOHEADER headerOf(const Raster& raster) {
    const RasterFormat& format = raster.format;
    const bool hasMasks = format.bits == 16 || format.channels != RasterFormat::plain(format.bits).channels;
    return {sizeof(BITMAPINFOHEADER),
            raster.size.width,
            raster.size.height,
            1,
            static_cast<WORD>(format.bits),
            static_cast<DWORD>(hasMasks ? BI_BITFIELDS : BI_RGB),
            static_cast<DWORD>(pitchOf(raster.size.width, format.bits, RowAlignment::Dib) * raster.size.height),
            0,
            0,
            static_cast<DWORD>(format.table.size()),
            0};
}

}  // namespace sprite9::win32::gdi

int GetDIBits(HDC /*context*/, HBITMAP bitmap, UINT firstLine, UINT lines, void* bits, BITMAPINFO* info, UINT usage) {
    return gdi::runCall(__func__, 0, [&] {
        const auto source = gdi::objectBehind<gdi::Bitmap>(bitmap, "bitmap");
        BITMAPINFOHEADER header = gdi::headerIn(info);
        if (header.biBitCount == 0 && (bits == nullptr || lines == 0)) return gdi::describeForDib(*source, info);
        gdi::Raster whole = gdi::shapeOf(header, usage);
        gdi::answerFormat(whole.format, source->raster.format, info);
        header.biSizeImage = static_cast<DWORD>(whole.bytes());
        header.biClrUsed = 0;
        gdi::setPart(info, 0, header);
        if (bits == nullptr || lines == 0) return 1;

        const gdi::Raster band =
            gdi::bandOf(whole, bits, std::min<std::int64_t>(lines, std::int64_t{whole.size.height} - firstLine));
        std::fill_n(band.memory, band.bytes(), std::byte{0});
        gdi::transfer(band, source->raster,
                      {.to = band.area(), .from = gdi::placeOf(band, whole.size.height, firstLine)});
        return band.size.height;
    });
}

int SetDIBits(HDC /*context*/, HBITMAP bitmap, UINT firstLine, UINT lines, const void* bits, const BITMAPINFO* info,
              UINT usage) {
    return gdi::runCall(__func__, 0, [&] {
        const gdi::Raster whole = gdi::rasterOf(info, usage);
        const gdi::Raster band =
            gdi::bandOf(whole, bits, std::min<std::int64_t>(lines, std::int64_t{whole.size.height} - firstLine));
        gdi::transfer(gdi::objectBehind<gdi::Bitmap>(bitmap, "bitmap")->raster, band,
                      {.to = gdi::placeOf(band, whole.size.height, firstLine), .from = band.area()});
        return band.size.height;
    });
}

int SetDIBitsToDevice(HDC to, int x, int y, DWORD width, DWORD height, int fromX, int fromY, UINT firstLine, UINT lines,
                      const void* bits, const BITMAPINFO* info, UINT usage) {
    return gdi::withContext(__func__, to, 0, [&](const gdi::Context& dc) {
        const gdi::Raster band = gdi::bandOf(gdi::rasterOf(info, usage), bits, lines);
        const sprite9::Rect area = gdi::areaAt(x, y, width, height);
        const std::int64_t top = std::int64_t{firstLine} + band.size.height - fromY - area.height;
        gdi::transfer(dc.raster(), band, {.to = area, .from = gdi::areaAt(fromX, top, area.width, area.height)});
        if (band.order == gdi::RowOrder::TopDown) return band.size.height;
        return static_cast<int>(std::clamp<std::int64_t>(band.size.height - top, 0, band.size.height));
    });
}

int StretchDIBits(HDC to, int x, int y, int width, int height, int fromX, int fromY, int fromWidth, int fromHeight,
                  const void* bits, const BITMAPINFO* info, UINT usage, DWORD operation) {
    return gdi::withContext(__func__, to, 0, [&](const gdi::Context& dc) {
        const gdi::Raster source = gdi::bandOf(gdi::rasterOf(info, usage), bits, MAXINT);
        // Whatever the reference says, SRCCOPY counts a top-down DIB's rows from the bottom too, unless it is plain.
        const bool isPlain = fromX == 0 && fromY == 0 && fromWidth == width && fromHeight == height;
        const bool countsDown = source.order == gdi::RowOrder::TopDown && (isPlain || operation != SRCCOPY);
        const std::int64_t top = countsDown ? fromY : std::int64_t{source.size.height} - fromY - fromHeight;
        gdi::transfer(
            dc.raster(), source,
            dc.transferOf(gdi::areaAt(x, y, width, height), gdi::areaAt(fromX, top, fromWidth, fromHeight), operation));
        return source.size.height;
    });
}
