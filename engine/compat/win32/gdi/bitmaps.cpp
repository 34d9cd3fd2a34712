// Making bitmaps, and reaching their bytes and their colour tables.
#include "compat/win32/gdi/bitmaps.hpp"

#include "compat/win32/gdi/contexts.hpp"
#include "compat/win32/gdi/dibs.hpp"
#include "image/codecs.hpp"

using namespace sprite9::win32;

namespace sprite9::win32::gdi {

Bitmap::Bitmap(BitmapKind made, RasterFormat format, Size size, RowOrder order) : kind(made) {
    image::checkSize(size);
    const RowAlignment alignment = kind == BitmapKind::Section ? RowAlignment::Dib : RowAlignment::Device;
    const std::size_t pitch = pitchOf(size.width, format.bits, alignment);
    ownMemory.resize(pitch * size.height);
    raster = {std::move(format), size, order, pitch, ownMemory.data()};
}

namespace {

constexpr int kScreenBits = 32;

HBITMAP handleOf(const std::shared_ptr<Bitmap>& bitmap) { return static_cast<HBITMAP>(bitmap->handle); }

/// The decoder widens every index to a byte, so the depth is taken from the header.
RasterFormat indexedFormatOf(std::span<const std::byte> header, std::span<const Color> palette) {
    constexpr std::uint32_t kCoreHeaderSize = 12;
    support::ByteReader in(header);
    in.take(in.u32() == kCoreHeaderSize ? 6 : 10);  // The width, the height and the planes.
    const int bits = in.u16();
    RasterFormat format = RasterFormat::plain(bits == 2 ? 4 : bits);
    std::copy_n(palette.begin(), std::min(palette.size(), format.table.size()), format.table.begin());
    return format;
}

/// Calls `copy(row, offset, length)` for the rows that `size` bytes hold when each starts on a WORD.
template <class Copy>
LONG forDeviceRows(const Raster& raster, std::size_t size, Copy copy) {
    const std::size_t pitch = pitchOf(raster.size.width, raster.format.bits, RowAlignment::Device);
    size = std::min(size, pitch * raster.size.height);
    for (int y = 0; y * pitch < size; ++y) copy(raster.row(y), y * pitch, std::min(pitch, size - y * pitch));
    return static_cast<LONG>(size);
}

std::span<Color> tablePart(Context& context, UINT first, UINT count) {
    expect(context.bitmap && context.bitmap->kind == BitmapKind::Section, "the DC has no DIB section selected");
    const std::span<Color> table = context.bitmap->raster.format.table;
    const std::span<Color> rest = table.subspan(std::min<std::size_t>(first, table.size()));
    return rest.first(std::min<std::size_t>(count, rest.size()));
}

}  // namespace
}  // namespace sprite9::win32::gdi

HBITMAP sprite9::win32::bitmapFromFile(std::span<const std::byte> file, std::optional<Size> stretchTo) {
    const bool hasFileHeader = support::textOf(file).starts_with("BM");
    if (!hasFileHeader && !image::looksLikeDib(file)) support::failDamaged("it is not a BMP file");
    image::DecodedFile decoded = (hasFileHeader ? image::decodeBmp : image::decodeDib)(file, image::Dialect::Standard);
    image::Bitmap& pixels = decoded.levels.front();

    gdi::Raster source = gdi::Raster::of(pixels.target());
    gdi::RasterFormat format = source.format;
    if (pixels.format() == image::PixelFormat::P8) {
        format =
            gdi::indexedFormatOf(file.subspan(hasFileHeader ? sizeof(BITMAPFILEHEADER) : 0), pixels.view().palette);
        std::copy(format.table.begin(), format.table.end(), source.format.table.begin());
        if (format.bits == 8) source.format = format;
    }
    Size size = stretchTo.value_or(Size{});
    if (size.width == 0) size.width = source.size.width;
    if (size.height == 0) size.height = source.size.height;
    const auto bitmap =
        gdi::addObject<gdi::Bitmap>(gdi::BitmapKind::Section, std::move(format), size, gdi::RowOrder::BottomUp);
    gdi::transfer(bitmap->raster, source, {.to = Rect::of(size), .from = source.area()});
    return gdi::handleOf(bitmap);
}

HBITMAP CreateDIBSection(HDC /*context*/, const BITMAPINFO* info, UINT usage, void** bits, HANDLE section,
                         DWORD /*offset*/) {
    if (bits != nullptr) *bits = nullptr;
    return gdi::runCall<HBITMAP>(__func__, nullptr, [&] {
        if (section != nullptr) gdi::failUnsupported("a section in a file mapping");
        const gdi::Raster shape = gdi::rasterOf(info, usage);
        const auto bitmap =
            gdi::addObject<gdi::Bitmap>(gdi::BitmapKind::Section, shape.format, shape.size, shape.order);
        if (bits != nullptr) *bits = bitmap->raster.memory;
        return gdi::handleOf(bitmap);
    });
}

HBITMAP CreateCompatibleBitmap(HDC model, int width, int height) {
    return gdi::withContext<HBITMAP>(__func__, model, nullptr, [&](const gdi::Context& dc) {
        if (width == 0 || height == 0) return gdi::handleOf(gdi::stockBitmap());
        const sprite9::Size size{width, height};
        if (!dc.bitmap)
            return gdi::handleOf(
                gdi::addObject<gdi::Bitmap>(gdi::BitmapKind::Device, gdi::RasterFormat::plain(gdi::kScreenBits), size));
        const gdi::RowOrder order =
            dc.bitmap->kind == gdi::BitmapKind::Section ? gdi::RowOrder::BottomUp : gdi::RowOrder::TopDown;
        return gdi::handleOf(gdi::addObject<gdi::Bitmap>(dc.bitmap->kind, dc.raster().format, size, order));
    });
}

HBITMAP CreateBitmap(int width, int height, UINT planes, UINT bitsPerPixel, const void* bits) {
    return gdi::runCall<HBITMAP>(__func__, nullptr, [&] {
        if (width == 0 || height == 0) return gdi::handleOf(gdi::stockBitmap());
        gdi::expect(planes == 1, "there must be one plane");
        if (bitsPerPixel != 1 && bitsPerPixel != 16 && bitsPerPixel != 24 && bitsPerPixel != 32)
            gdi::failUnsupported("a depth of " + std::to_string(bitsPerPixel) + " bits");
        const auto bitmap = gdi::addObject<gdi::Bitmap>(gdi::BitmapKind::Device,
                                                        gdi::RasterFormat::plain(static_cast<int>(bitsPerPixel)),
                                                        sprite9::Size{width, height});
        if (bits != nullptr) SetBitmapBits(gdi::handleOf(bitmap), MAXDWORD, bits);
        return gdi::handleOf(bitmap);
    });
}

HBITMAP CreateDIBitmap(HDC model, const BITMAPINFOHEADER* header, DWORD flags, const void* bits, const BITMAPINFO* info,
                       UINT usage) {
    return gdi::runCall<HBITMAP>(__func__, nullptr, [&] {
        const sprite9::Size size{gdi::given(header).biWidth, std::abs(gdi::toCoordinate(header->biHeight))};
        HBITMAP made = model != nullptr ? CreateCompatibleBitmap(model, size.width, size.height)
                                        : CreateBitmap(size.width, size.height, 1, 1, nullptr);
        const bool isFilled = made != nullptr && (flags & CBM_INIT) != 0 && bits != nullptr;
        if (!isFilled || SetDIBits(model, made, 0, size.height, bits, info, usage) != 0) return made;
        DeleteObject(made);
        return HBITMAP{};
    });
}

LONG GetBitmapBits(HBITMAP bitmap, LONG size, void* bits) {
    return gdi::runCall(__func__, 0, [&] {
        return gdi::forDeviceRows(gdi::objectBehind<gdi::Bitmap>(bitmap, "bitmap")->raster,
                                  bits != nullptr ? static_cast<DWORD>(size) : MAXDWORD,
                                  [&](const std::byte* row, std::size_t offset, std::size_t length) {
                                      if (bits != nullptr)
                                          std::copy_n(row, length, static_cast<std::byte*>(bits) + offset);
                                  });
    });
}

LONG SetBitmapBits(HBITMAP bitmap, DWORD size, const void* bits) {
    return gdi::runCall(__func__, 0, [&] {
        const std::byte* bytes = &gdi::given(static_cast<const std::byte*>(bits));
        return gdi::forDeviceRows(
            gdi::objectBehind<gdi::Bitmap>(bitmap, "bitmap")->raster, size,
            [&](std::byte* row, std::size_t offset, std::size_t length) { std::copy_n(bytes + offset, length, row); });
    });
}

UINT GetDIBColorTable(HDC context, UINT first, UINT count, RGBQUAD* colors) {
    return gdi::withContext(__func__, context, 0U, [&](gdi::Context& dc) {
        const auto part = gdi::tablePart(dc, first, count);
        std::transform(part.begin(), part.end(), &gdi::given(colors), gdi::toQuad);
        return static_cast<UINT>(part.size());
    });
}

UINT SetDIBColorTable(HDC context, UINT first, UINT count, const RGBQUAD* colors) {
    return gdi::withContext(__func__, context, 0U, [&](gdi::Context& dc) {
        const auto part = gdi::tablePart(dc, first, count);
        std::transform(&gdi::given(colors), colors + part.size(), part.begin(),
                       [](RGBQUAD quad) { return gdi::toColor(quad); });
        return static_cast<UINT>(part.size());
    });
}
