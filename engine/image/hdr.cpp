// Radiance files: three 8-bit mantissas and a shared exponent a pixel. stb_image never returns from a truncated one.
#include <algorithm>
#include <cmath>
#include <sstream>

#include "image/codecs.hpp"
#include "image/rows.hpp"

namespace sprite9::image {
namespace {

std::string_view readHdrLine(ByteReader& in) {
    const std::string_view line = textOf(in.take(textOf(in.rest()).find('\n')));
    in.u8();
    return line;
}

Size readHdrHeader(ByteReader& in) {
    for (std::string_view line = readHdrLine(in); !line.empty(); line = readHdrLine(in)) {
        if (line.starts_with("FORMAT=") && !line.ends_with("rgbe")) failDamaged("only HDR files in RGBE are supported");
    }
    std::istringstream words{std::string(readHdrLine(in))};
    std::string down;
    std::string across;
    std::int64_t height = 0;
    std::int64_t width = 0;
    words >> down >> height >> across >> width;
    if (down != "-Y" || across != "+X") failDamaged("only HDR files that run from the top left are supported");
    return sizeFromHeader(width, height);
}

/// A row is either plain, or each of its four channels in turn, run-length coded.
void readHdrRow(ByteReader& in, std::span<std::array<std::uint8_t, 4>> row) {
    ByteReader ahead = in;
    if (ahead.bigEndian(4) != 0x02020000 + row.size()) {
        for (auto& pixel : row) pixel = {in.u8(), in.u8(), in.u8(), in.u8()};
        return;
    }
    in = ahead;
    for (std::size_t channel = 0; channel < 4; ++channel) {
        for (std::size_t x = 0; x < row.size();) {
            const std::size_t code = in.u8();
            const std::size_t count = code > 128 ? code - 128 : code;
            if (count == 0 || count > row.size() - x)
                failDamaged("a run of its pixels is empty or passes the end of a row");
            const Bytes values = in.take(code > 128 ? 1 : count);
            for (std::size_t i = 0; i < count; ++i)
                row[x++][channel] = std::to_integer<std::uint8_t>(values[i % values.size()]);
        }
    }
}

}  // namespace

DecodedFile decodeHdr(Bytes file) {
    ByteReader in(file);
    const Size size = readHdrHeader(in);
    in.need(pixelCountOf(size) / 16);  // A run of 127 pixels takes 8 bytes.
    Bitmap bitmap(PixelFormat::A32B32G32R32F, size);
    std::vector<std::array<std::uint8_t, 4>> stored(static_cast<std::size_t>(size.width));
    std::vector<glm::vec4> row(stored.size());
    for (std::size_t y = 0; y < bitmap.extent().rows; ++y) {
        readHdrRow(in, stored);
        std::transform(stored.begin(), stored.end(), row.begin(), [](std::array<std::uint8_t, 4> rgbe) {
            const float unit = rgbe[3] == 0 ? 0 : std::ldexp(1.0F, rgbe[3] - 136);
            return glm::vec4(rgbe[0] * unit, rgbe[1] * unit, rgbe[2] * unit, 1);
        });
        packRow(layoutOf(bitmap.format()), row, bitmap.row(y));
    }
    return flatFile(FileType::Hdr, PixelFormat::A32B32G32R32F, std::move(bitmap));
}

}  // namespace sprite9::image
