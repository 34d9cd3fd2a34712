#include <algorithm>

#include "image/codecs.hpp"

namespace sprite9::image {
namespace {

enum class BmpCompression : std::uint32_t { None, Rle8, Rle4, Masks, MasksWithAlpha = 6 };

constexpr std::uint32_t kCoreHeaderSize = 12;
constexpr std::uint32_t kInfoHeaderSize = 40;
constexpr std::uint32_t kOs2HeaderSize = 64;

struct BmpHeader {
    Size size;
    bool topDown = false;
    int bits = 0;
    BmpCompression compression = BmpCompression::None;
    std::array<std::uint32_t, 4> masks{};
    std::vector<Color> palette;

    bool hasMasks() const {
        return compression == BmpCompression::Masks || compression == BmpCompression::MasksWithAlpha;
    }
    std::size_t pitch() const { return (static_cast<std::size_t>(size.width) * bits + 31) / 32 * 4; }
};

bool isHeaderSize(std::uint32_t size) {
    return size == kCoreHeaderSize || size == kInfoHeaderSize || size == 52 || size == 56 || size == kOs2HeaderSize ||
           size == 108 || size == 124;
}

void checkBmpKind(const BmpHeader& header, Dialect dialect) {
    const int bits = header.bits;
    const bool plain = bits == 1 || (bits == 2 && dialect == Dialect::Standard) || bits == 4 || bits == 8 ||
                       bits == 16 || bits == 24 || bits == 32;
    if ((header.compression == BmpCompression::None && plain) || (header.hasMasks() && (bits == 16 || bits == 32)) ||
        (header.compression == BmpCompression::Rle8 && bits == 8) ||
        (header.compression == BmpCompression::Rle4 && bits == 4)) {
        return;
    }
    failDamaged("a BMP of " + std::to_string(bits) + " bits a pixel with compression " +
                std::to_string(static_cast<std::uint32_t>(header.compression)) + " is not supported");
}

/// Reads up to the end of the palette, which stops early if the pixels start there.
BmpHeader readBmpHeader(ByteReader& in, Dialect dialect, std::optional<std::size_t> pixelBytes) {
    const std::uint32_t headerSize = in.u32();
    if (!isHeaderSize(headerSize)) failDamaged("its BMP header has the unknown size " + std::to_string(headerSize));
    const bool core = headerSize == kCoreHeaderSize;
    ByteReader fields(in.take(headerSize - 4));
    const std::int64_t width = core ? fields.u16() : static_cast<std::int32_t>(fields.u32());
    const std::int64_t height = core ? fields.u16() : static_cast<std::int32_t>(fields.u32());
    fields.u16();  // Planes.

    BmpHeader header;
    header.size = sizeFromHeader(width, std::abs(height));
    header.topDown = height < 0;
    header.bits = fields.u16();
    std::uint32_t colors = 0;
    if (!core) {
        header.compression = static_cast<BmpCompression>(fields.u32());
        fields.take(12);  // The size of the pixels, and the resolution.
        colors = fields.u32();
        fields.u32();
    }
    checkBmpKind(header, dialect);
    if (header.hasMasks()) {
        ByteReader& masks = headerSize == kInfoHeaderSize ? in : fields;
        const bool alphaMask = headerSize >= 56 || header.compression == BmpCompression::MasksWithAlpha;
        for (std::size_t i = 0; i < (alphaMask ? 4U : 3U); ++i) header.masks[i] = masks.u32();
    }
    if (colors == 0 && header.bits <= 8) colors = 1U << header.bits;
    for (std::uint32_t i = 0; i < std::min(colors, 256U) && in.rest().size() > pixelBytes.value_or(0); ++i) {
        ByteReader entry(in.take(core ? 3 : 4));
        const std::uint32_t greenAndBlue = entry.u16();
        header.palette.push_back(Color::rgb(greenAndBlue | std::uint32_t{entry.u8()} << 16));
    }
    header.palette.resize(256, Color::black());
    return header;
}

std::byte indexAt(Bytes packed, std::size_t x, int bits) {
    const std::size_t bit = x * static_cast<std::size_t>(bits);
    return packed[bit / 8] >> (8 - bits - static_cast<int>(bit % 8)) & static_cast<std::byte>((1 << bits) - 1);
}

Bitmap readIndices(const BmpHeader& header, Bytes pixels) {
    const auto width = static_cast<std::size_t>(header.size.width);
    ByteReader(pixels).need(header.pitch() * (header.size.height - 1) + (width * header.bits + 7) / 8);
    Bitmap bitmap(PixelFormat::P8, header.size);
    for (std::size_t y = 0; y < bitmap.extent().rows; ++y) {
        const Bytes row = pixels.subspan(y * header.pitch());
        for (std::size_t x = 0; x < width; ++x) bitmap.row(y)[x] = indexAt(row, x, header.bits);
    }
    return bitmap;
}

/// Calls `put(x, y, index)` for each pixel of a run-length stream. Pixels that it skips keep index 0.
template <class Put>
void walkRuns(const BmpHeader& header, Bytes pixels, Put put) {
    enum Escape : std::uint8_t { EndOfRow, EndOfImage, Jump };
    ByteReader in(pixels);
    const auto width = static_cast<std::size_t>(header.size.width);
    const auto height = static_cast<std::size_t>(header.size.height);
    std::size_t x = 0;
    std::size_t y = 0;
    while (y < height && !(in.rest().empty() && y + 1 == height && x >= width)) {
        if (const std::size_t repeats = in.u8(); repeats > 0) {
            const Bytes value = in.take(1);
            for (std::size_t i = 0; i < repeats; ++i) put(x++, y, indexAt(value, i % (8 / header.bits), header.bits));
        } else if (const std::size_t code = in.u8(); code == EndOfRow) {
            x = 0;
            ++y;
        } else if (code == EndOfImage) {
            return;
        } else if (code == Jump) {
            x += in.u8();
            y += in.u8();
        } else {
            const Bytes values = in.take((code * header.bits + 15) / 16 * 2);
            for (std::size_t i = 0; i < code; ++i) put(x++, y, indexAt(values, i, header.bits));
        }
    }
}

Bitmap readRuns(const BmpHeader& header, Bytes pixels) {
    // Jumps let a few bytes stand for any size, so a large image must show by its runs that it is one.
    constexpr std::uint64_t kTakenOnTrust = std::uint64_t{2048} * 2048;
    std::uint64_t painted = 0;
    walkRuns(header, pixels, [&](std::size_t /*x*/, std::size_t /*y*/, std::byte /*index*/) { ++painted; });
    if (pixelCountOf(header.size) > std::max(kTakenOnTrust, painted * 256)) failTruncated();

    Bitmap bitmap(PixelFormat::P8, header.size);
    walkRuns(header, pixels, [&](std::size_t x, std::size_t y, std::byte index) {
        if (x < bitmap.extent().pitch) bitmap.row(y)[x] = index;
    });
    return bitmap;
}

/// The fourth byte of a plain 32-bit BMP is alpha unless it is 0 throughout.
bool hasFourthBytes(const BmpHeader& header, Bytes pixels) {
    const std::size_t end = std::min(pixels.size(), header.pitch() * header.size.height);
    for (std::size_t i = 3; i < end; i += 4) {
        if (pixels[i] != std::byte{0}) return true;
    }
    return false;
}

Bitmap readColors(const BmpHeader& header, Bytes pixels) {
    PixelLayout layout = layoutOf(header.bits == 16 ? PixelFormat::X1R5G5B5 : PixelFormat::X8R8G8B8);
    layout.bitsPerPixel = header.bits;
    if (header.hasMasks()) {
        std::transform(header.masks.begin(), header.masks.end(), layout.channels.begin(), Channel::ofMask);
    } else if (header.bits == 32 && hasFourthBytes(header, pixels)) {
        layout = layoutOf(PixelFormat::A8R8G8B8);
    }
    return bitmapOfMasks(layout, header.size, pixels, header.pitch());
}

DecodedFile readBmpPixels(FileType type, const BmpHeader& header, Bytes pixels) {
    Bitmap bitmap = header.bits > 8                              ? readColors(header, pixels)
                    : header.compression == BmpCompression::None ? readIndices(header, pixels)
                                                                 : readRuns(header, pixels);
    bitmap.setPalette(header.palette);
    if (!header.topDown) flipRows(bitmap);
    const PixelFormat format = bitmap.format();
    return flatFile(type, format, std::move(bitmap));
}

}  // namespace

DecodedFile decodeBmp(Bytes file, Dialect dialect) {
    ByteReader in(file);
    in.take(10);  // The signature, and a file size that writers often get wrong.
    const std::uint32_t offset = in.u32();
    std::optional<std::size_t> pixelBytes;
    if (offset != 0 && offset <= file.size()) pixelBytes = file.size() - offset;
    const BmpHeader header = readBmpHeader(in, dialect, pixelBytes);
    ByteReader(file).need(offset);
    return readBmpPixels(FileType::Bmp, header,
                         in.rest().last(std::min(in.rest().size(), pixelBytes.value_or(file.size()))));
}

DecodedFile decodeDib(Bytes file, Dialect dialect) {
    ByteReader in(file);
    const BmpHeader header = readBmpHeader(in, dialect, std::nullopt);
    return readBmpPixels(FileType::Dib, header, in.rest());
}

bool looksLikeDib(Bytes file) { return file.size() >= 4 && isHeaderSize(ByteReader(file).u32()); }

}  // namespace sprite9::image
