#include <bit>
#include <charconv>
#include <cstring>

#include "image/codecs.hpp"
#include "image/convert.hpp"
#include "image/rows.hpp"

namespace sprite9::image {
namespace {

constexpr std::string_view kNetpbmSpace = " \t\r\n\v\f";

/// Passes white space and comments, which may stand between any two fields.
void skipSpace(ByteReader& in) {
    for (;;) {
        in.take(textOf(in.rest()).find_first_not_of(kNetpbmSpace));
        if (textOf(in.rest()).front() != '#') return;
        in.take(textOf(in.rest()).find_first_of("\r\n"));
    }
}

std::string_view readWord(ByteReader& in) {
    skipSpace(in);
    const std::string_view text = textOf(in.rest());
    return textOf(in.take(std::min(text.find_first_of(" \t\r\n\v\f#"), text.size())));
}

std::uint32_t readNumber(ByteReader& in) {
    const std::string_view word = readWord(in);
    std::uint32_t value = 0;
    const auto [end, failure] = std::from_chars(word.data(), word.data() + word.size(), value);
    if (failure != std::errc() || end != word.data() + word.size())
        failDamaged("it has a word where a number should be");
    return value;
}

/// Reads `channels` samples a pixel, which is 1 or 3.
template <class ReadSample>
Bitmap readSamples(PixelFormat format, Size size, int channels, ReadSample readSample) {
    Bitmap bitmap(format, size);
    std::vector<glm::vec4> row(static_cast<std::size_t>(size.width), glm::vec4(1));
    for (std::size_t y = 0; y < bitmap.extent().rows; ++y) {
        for (std::size_t x = 0; x < row.size(); ++x) {
            for (int c = 0; c < 3; ++c) row[x][c] = c < channels ? readSample(x) : row[x].r;
        }
        packRow(layoutOf(format), row, bitmap.row(y));
    }
    return bitmap;
}

DecodedFile readPfm(ByteReader& in, Size size, int channels) {
    const bool littleEndian = readWord(in).starts_with('-');
    in.take(1);
    in.need(pixelCountOf(size) * channels * sizeof(float));
    Bitmap bitmap = readSamples(PixelFormat::A32B32G32R32F, size, channels, [&](std::size_t /*x*/) {
        return std::bit_cast<float>(littleEndian ? in.u32() : in.bigEndian(4));
    });
    flipRows(bitmap);
    return flatFile(FileType::Pfm, PixelFormat::A32B32G32R32F, std::move(bitmap));
}

/// One bit a pixel, where 1 is black.
Bitmap readPbm(ByteReader& in, Size size, bool binary) {
    if (binary) in.take(1);
    in.need(pixelCountOf(size) / (binary ? 8 : 1));
    unsigned bits = 0;
    return readSamples(PixelFormat::L8, size, 1, [&](std::size_t x) {
        if (!binary) skipSpace(in);
        bits = !binary ? (in.u8() == '1' ? 128 : 0) : x % 8 == 0 ? in.u8() : bits << 1;
        return (bits & 128) != 0 ? 0.0F : 1.0F;
    });
}

Bitmap readPgmOrPpm(ByteReader& in, Size size, int channels, bool binary) {
    const std::uint32_t largest = readNumber(in);
    if (largest == 0 || largest > 65535) failDamaged("its largest sample value is not from 1 to 65535");
    const std::size_t sampleBytes = binary && largest > 255 ? 2 : 1;
    if (binary) in.take(1);
    in.need(pixelCountOf(size) * channels * sampleBytes);
    return readSamples(channels == 1 ? PixelFormat::L8 : PixelFormat::X8R8G8B8, size, channels, [&](std::size_t /*x*/) {
        return static_cast<float>(binary ? in.bigEndian(sampleBytes) : readNumber(in)) / static_cast<float>(largest);
    });
}

}  // namespace

DecodedFile decodeNetpbm(Bytes file) {
    ByteReader in(file);
    const char kind = textOf(in.take(2)).back();
    const std::uint32_t width = readNumber(in);
    const Size size = sizeFromHeader(width, readNumber(in));
    if (kind == 'F' || kind == 'f') return readPfm(in, size, kind == 'F' ? 3 : 1);

    const bool binary = kind >= '4';
    Bitmap bitmap = kind == '1' || kind == '4' ? readPbm(in, size, binary)
                                               : readPgmOrPpm(in, size, kind == '3' || kind == '6' ? 3 : 1, binary);
    const PixelFormat format = bitmap.format();
    return flatFile(FileType::Ppm, format, std::move(bitmap));
}

std::vector<std::byte> encodeNetpbm(FileType type, const BitmapView& pixels) {
    const bool floats = type == FileType::Pfm;
    Bitmap rgba = convert(pixels, floats ? PixelFormat::A32B32G32R32F : PixelFormat::A8B8G8R8);
    if (floats) flipRows(rgba);
    const std::string header = (floats ? "PF\n" : "P6\n") + std::to_string(pixels.size.width) + " " +
                               std::to_string(pixels.size.height) + (floats ? "\n-1.0\n" : "\n255\n");
    std::vector<std::byte> file;
    append(file, std::as_bytes(std::span(header)));
    const std::size_t sampleBytes = floats ? sizeof(float) : 1;
    for (ByteReader in(rgba.bytes()); !in.rest().empty(); in.take(sampleBytes)) {
        append(file, in.take(3 * sampleBytes));
    }
    return file;
}

}  // namespace sprite9::image
