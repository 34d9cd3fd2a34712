#include <algorithm>

#include "image/codecs.hpp"
#include "image/convert.hpp"

namespace sprite9::image {
namespace {

enum class TgaKind : std::uint8_t { Mapped = 1, Color, Grey };

constexpr std::size_t kTgaHeaderSize = 18;

struct TgaHeader {
    explicit TgaHeader(ByteReader& in)
        : idLength(in.u8()),
          hasMap(in.u8()),
          type(in.u8()),
          firstMapIndex(in.u16()),
          mapLength(in.u16()),
          mapBits(in.u8()),
          origin(in.u32()),
          width(in.u16()),
          height(in.u16()),
          bits(in.u8()),
          descriptor(in.u8()) {}

    TgaKind kind() const { return static_cast<TgaKind>(type & 7); }
    bool runLength() const { return (type & 8) != 0; }
    int alphaBits() const { return descriptor & 15; }
    bool rightToLeft() const { return (descriptor & 16) != 0; }
    bool topDown() const { return (descriptor & 32) != 0; }

    std::uint8_t idLength, hasMap, type;
    std::uint16_t firstMapIndex, mapLength;
    std::uint8_t mapBits;
    std::uint32_t origin;
    std::uint16_t width, height;
    std::uint8_t bits, descriptor;
};

PixelFormat tgaColorFormat(int bits, const TgaHeader& header, Dialect dialect) {
    const bool topBitIsAlpha = dialect == Dialect::D3dx || header.alphaBits() > 0;
    switch (bits) {
        case 15: return PixelFormat::X1R5G5B5;
        case 16: return topBitIsAlpha ? PixelFormat::A1R5G5B5 : PixelFormat::X1R5G5B5;
        case 24: return PixelFormat::R8G8B8;
        case 32: return PixelFormat::A8R8G8B8;
        default: failDamaged("a TGA with colours of " + std::to_string(bits) + " bits is not supported");
    }
}

PixelFormat tgaFormat(const TgaHeader& header, Dialect dialect) {
    if (header.kind() == TgaKind::Color) return tgaColorFormat(header.bits, header, dialect);
    if (header.kind() == TgaKind::Mapped && header.bits == 8 && header.hasMap != 0) return PixelFormat::P8;
    if (header.kind() == TgaKind::Grey && header.bits == 8) return PixelFormat::L8;
    if (header.kind() == TgaKind::Grey && header.bits == 16 && dialect == Dialect::Standard) return PixelFormat::A8L8;
    failDamaged("a TGA of type " + std::to_string(header.type) + " with " + std::to_string(header.bits) +
                " bits a pixel is not supported");
}

std::vector<Color> readTgaMap(const TgaHeader& header, ByteReader& in, Dialect dialect) {
    if (header.hasMap == 0) return {};
    const Bytes entries = in.take(std::uint64_t{header.mapLength} * ((header.mapBits + 7U) / 8));
    if (header.kind() != TgaKind::Mapped) return {};
    const Size size{std::min<int>(header.mapLength, 256), 1};
    const Image colors =
        toImage({tgaColorFormat(header.mapBits, header, dialect), size, entries.data(), entries.size()});
    std::vector<Color> palette(std::min<std::size_t>(header.firstMapIndex, 256), Color::black());
    palette.insert(palette.end(), colors.pixels().begin(), colors.pixels().end());
    return palette;
}

void readPackets(ByteReader& in, Bitmap& bitmap, std::size_t pixelBytes, Dialect dialect) {
    const std::span<std::byte> out = bitmap.bytes();
    const std::size_t pitch = bitmap.extent().pitch;
    for (std::size_t at = 0; at < out.size();) {
        const std::uint8_t packet = in.u8();
        const std::size_t length = ((packet & 127U) + 1) * pixelBytes;
        if (length > out.size() - at) failDamaged("a run of its pixels passes the end of the image");
        if (dialect == Dialect::D3dx && at % pitch + length > pitch) {
            failDamaged("a run of its pixels spans two rows, which D3DX does not allow");
        }
        const Bytes values = in.take(packet > 127 ? pixelBytes : length);
        for (const std::size_t end = at + length; at < end; at += values.size()) {
            std::copy(values.begin(), values.end(), &out[at]);
        }
    }
}

void mirrorRows(Bitmap& bitmap, std::size_t pixelBytes) {
    const Extent extent = bitmap.extent();
    for (std::size_t y = 0; y < extent.rows; ++y) {
        std::byte* left = bitmap.row(y);
        for (std::byte* right = left + extent.pitch - pixelBytes; left < right;
             left += pixelBytes, right -= pixelBytes) {
            std::swap_ranges(left, left + pixelBytes, right);
        }
    }
}

}  // namespace

bool looksLikeTga(Bytes file) {
    if (file.size() < kTgaHeaderSize) return false;
    ByteReader in(file);
    const TgaHeader header(in);
    return header.hasMap <= 1 && header.type < 16 && header.kind() >= TgaKind::Mapped &&
           header.kind() <= TgaKind::Grey && header.bits >= 8 && header.bits <= 32;
}

DecodedFile decodeTga(Bytes file, Dialect dialect) {
    ByteReader in(file);
    const TgaHeader header(in);
    const Size size = sizeFromHeader(header.width, header.height);
    const PixelFormat format = tgaFormat(header, dialect);
    in.take(header.idLength);
    std::vector<Color> palette = readTgaMap(header, in, dialect);

    const std::size_t pixelBytes = (header.bits + 7U) / 8;
    in.need(header.runLength() ? (pixelCountOf(size) + 127) / 128 * (1 + pixelBytes) : pixelCountOf(size) * pixelBytes);
    Bitmap bitmap(format, size);
    bitmap.setPalette(std::move(palette));
    if (header.runLength()) {
        readPackets(in, bitmap, pixelBytes, dialect);
    } else {
        std::copy_n(in.rest().begin(), bitmap.bytes().size(), bitmap.bytes().begin());
    }
    if (header.rightToLeft()) mirrorRows(bitmap, pixelBytes);
    if (!header.topDown()) flipRows(bitmap);
    return flatFile(FileType::Tga, format, std::move(bitmap));
}

}  // namespace sprite9::image
