#include "compat/win32/resources/icon_file.hpp"

#include <algorithm>
#include <cstring>
#include <tuple>
#include <vector>

#include "support/byte_reader.hpp"

namespace sprite9::win32 {
namespace {

using support::ByteReader;
using support::Bytes;

constexpr std::size_t kIconHeaderSize = 40;
constexpr std::uint32_t kLargestIconSide = 256;

enum class IconFileKind : std::uint16_t { Icon = 1, Cursor = 2 };

struct IconEntry {
    std::uint32_t side = 0;
    Point hotSpot;
    Bytes picture;
};

IconEntry readIconEntry(ByteReader& in, Bytes file) {
    IconEntry entry;
    const std::uint32_t width = in.u8();
    entry.side = width == 0 ? kLargestIconSide : width;
    in.take(3);  // The height, and the count of colours.
    entry.hotSpot.x = in.u16();
    entry.hotSpot.y = in.u16();
    const std::uint32_t size = in.u32();
    entry.picture = ByteReader::at(file, in.u32()).take(size);
    return entry;
}

/// A DIB that claims twice its height: its colours, and then a mask of one bit a pixel. Both start at the bottom.
Image decodeMaskedDib(Bytes dib) {
    ByteReader in(dib);
    if (in.u32() != kIconHeaderSize) support::failDamaged("a picture in it is neither a bitmap nor a PNG");
    const std::uint32_t width = in.u32();
    const std::uint32_t height = in.u32() / 2;
    in.u16();  // Planes.
    const std::size_t bits = in.u16();
    in.take(16);  // The compression, the size of the pixels, and the resolution.
    const std::size_t listedColors = in.u32();
    in.u32();
    if (width > kLargestIconSide || height > kLargestIconSide) support::failDamaged("it is over 256 pixels a side");

    const auto pitchOf = [&](std::size_t bitsPerPixel) { return (width * bitsPerPixel + 31) / 32 * 4; };
    in.take(4 * (listedColors == 0 && bits <= 8 ? std::size_t{1} << bits : listedColors));
    const Bytes colors = in.take(pitchOf(bits) * height);
    const Bytes mask = in.rest();

    std::vector<std::byte> plain(dib.begin(), dib.end());
    memcpy(&plain[8], &height, sizeof height);
    Image image = Image::decode(plain);

    bool hasAlpha = false;
    for (std::size_t i = 3; bits == 32 && i < colors.size(); i += 4) hasAlpha = hasAlpha || colors[i] != std::byte{0};
    if (!hasAlpha) in.need(pitchOf(1) * height);
    for (std::size_t row = 0; row < height; ++row) {
        for (std::size_t x = 0; x < width; ++x) {
            Color& pixel = image.at(static_cast<int>(x), static_cast<int>(height - 1 - row));
            if (hasAlpha) {
                pixel.a = std::to_integer<std::uint8_t>(colors[row * pitchOf(bits) + 4 * x + 3]);
            } else {
                const bool isMasked = std::to_integer<int>(mask[row * pitchOf(1) + x / 8] << x % 8) >= 0x80;
                pixel.a = isMasked ? 0 : 0xFF;
            }
        }
    }
    return image;
}

}  // namespace

platform::CursorPicture decodeIconFile(Bytes file) {
    if (support::textOf(file).starts_with("RIFF")) support::failDamaged("animated cursors are not supported");
    ByteReader in(file);
    const bool startsWithZero = in.u16() == 0;
    const auto kind = static_cast<IconFileKind>(in.u16());
    if (!startsWithZero || (kind != IconFileKind::Icon && kind != IconFileKind::Cursor))
        support::failDamaged("it is neither an icon nor a cursor");

    IconEntry best;
    for (int left = in.u16(); left > 0; --left) {
        const IconEntry entry = readIconEntry(in, file);
        if (std::tuple(entry.side, entry.picture.size()) > std::tuple(best.side, best.picture.size())) best = entry;
    }
    if (best.picture.empty()) support::failDamaged("it has no picture");

    const bool isPng = support::textOf(best.picture).starts_with("\x89PNG");
    Image image = isPng ? Image::decode(best.picture) : decodeMaskedDib(best.picture);
    const Point middle{image.size().width / 2, image.size().height / 2};
    return {std::move(image), kind == IconFileKind::Cursor ? best.hotSpot : middle};
}

}  // namespace sprite9::win32
