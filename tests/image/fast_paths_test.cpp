// Each shortcut in converting pixels, against the general way.
#include "image/convert.hpp"
#include "image/operations.hpp"
#include "image/rows.hpp"
#include "support/checks.hpp"
#include "support/random.hpp"

namespace sprite9::image {
namespace {

Bitmap randomBitmap(test::Random& random, PixelFormat format, Size size) {
    Bitmap bitmap(format, size);
    for (std::byte& byte : bitmap.bytes()) byte = static_cast<std::byte>(random.between(0, 255));
    const Image colors = random.image({200, 1});
    if (format == PixelFormat::P8) bitmap.setPalette({colors.pixels().begin(), colors.pixels().end()});
    return bitmap;
}

/// No shortcut leads to floats, or from them.
Bitmap convertThroughFloats(const BitmapView& source, PixelFormat format, const Conversion& how) {
    return convert(convert(source, PixelFormat::A32B32G32R32F, how).view(), format);
}

int largestByteDifference(const Bitmap& a, const Bitmap& b) {
    REQUIRE(a.size() == b.size());
    int largest = 0;
    for (std::size_t i = 0; i < a.bytes().size(); ++i) {
        largest = std::max(largest, std::abs(std::to_integer<int>(a.bytes()[i]) - std::to_integer<int>(b.bytes()[i])));
    }
    return largest;
}

TEST_CASE("changing the format as bytes gives what floats give") {
    using enum PixelFormat;
    constexpr std::array kSources = {R8G8B8, A8R8G8B8, X8R8G8B8, A8B8G8R8, X8B8G8R8, P8, L8, A8, A4L4, R3G3B2};
    constexpr std::array kResults = {A8R8G8B8, X8R8G8B8, A8B8G8R8, X8B8G8R8};
    test::Random random(31);
    for (int round = 0; round < 600; ++round) {
        CAPTURE(round);
        const Size size{random.between(2, 40), random.between(1, 5)};
        const Bitmap source = randomBitmap(random, random.oneOf(kSources), size);
        const PixelFormat format = random.oneOf(kResults);
        Conversion how{.area = Rect{1, 0, size.width - 1, size.height}};
        // With neither a key nor a new format, the bytes are only copied.
        if (format == source.format() || random.oneIn(2)) how.colorKey = toImage(source.view()).at(1, 0);
        CHECK(largestByteDifference(convert(source.view(), format, how),
                                    convertThroughFloats(source.view(), format, how)) == 0);
    }
}

TEST_CASE("halving as bytes is within 1 of what floats give") {
    using enum PixelFormat;
    constexpr std::array kHalved = {A8R8G8B8, X8R8G8B8, A8B8G8R8, X8B8G8R8};
    test::Random random(32);
    for (int round = 0; round < 400; ++round) {
        CAPTURE(round);
        const Size half{random.between(1, 40), random.between(1, 4)};
        const Bitmap source = randomBitmap(random, random.oneOf(kHalved), {2 * half.width, 2 * half.height});
        Conversion how{.size = half,
                       .filter = random.valueOf(Resample::None, Resample::Box),
                       .srgbIn = random.oneIn(5),
                       .srgbOut = random.oneIn(5)};
        if (random.oneIn(5)) how.colorKey = toImage(source.view()).at(0, 0);
        CHECK(largestByteDifference(convert(source.view(), source.format(), how),
                                    convertThroughFloats(source.view(), source.format(), how)) <= 1);
    }
}

TEST_CASE("halving even sides gives the rounded mean of each block") {
    const Image image = test::Random(33).image({74, 6});
    const Image half = halve(image);
    for (int y = 0; y < 3; ++y) {
        for (int x = 0; x < 37; ++x) {
            for (const auto channel : {&Color::r, &Color::g, &Color::b, &Color::a}) {
                int sum = 0;
                for (int i = 0; i < 4; ++i) sum += image.at(2 * x + i % 2, 2 * y + i / 2).*channel;
                CHECK(half.at(x, y).*channel == (sum + 2) / 4);
            }
        }
    }
}

TEST_CASE("a long row is packed and unpacked as its pixels are in short ones") {
    using enum PixelFormat;
    constexpr std::size_t kShort = 4;  // Too few for vectors, and the period of the dither.
    constexpr std::size_t kLong = 6 * kShort;
    test::Random random(34);
    for (const PixelFormat format : {R8G8B8, A8R8G8B8, X8B8G8R8, R5G6B5, A1R5G5B5, X4R4G4B4, R3G3B2, A8, A2R10G10B10,
                                     G16R16, L8, A8L8, A4L4, L16}) {
        CAPTURE(static_cast<int>(format));
        const PixelLayout& layout = layoutOf(format);
        const std::size_t step = layout.bitsPerPixel / 8;
        for (const std::optional<int> ditherRow : {std::optional<int>(), {0}, {1}, {2}, {7}}) {
            std::vector<glm::vec4> colors(kLong);
            for (std::size_t i = 0; i < 4 * kLong; ++i) colors[i / 4][i % 4] = random.real(-0.2F, 1.2F);
            colors[1].g = std::numeric_limits<float>::quiet_NaN();

            std::vector<std::byte> packed(kLong * step);
            std::vector<glm::vec4> unpacked(kLong);
            packRow(layout, colors, packed.data(), ditherRow);
            unpackRow(layout, packed.data(), {}, unpacked);

            std::vector<std::byte> packedInPieces(kLong * step);
            std::vector<glm::vec4> unpackedInPieces(kLong);
            for (std::size_t x = 0; x < kLong; x += kShort) {
                packRow(layout, std::span(colors).subspan(x, kShort), &packedInPieces[x * step], ditherRow);
                unpackRow(layout, &packed[x * step], {}, std::span(unpackedInPieces).subspan(x, kShort));
            }
            CHECK((packed == packedInPieces));
            CHECK((unpacked == unpackedInPieces));
        }
    }
}

}  // namespace
}  // namespace sprite9::image
