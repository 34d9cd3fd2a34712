#include "image/convert.hpp"
#include "image/dxt.hpp"
#include "image/file.hpp"
#include "support/checks.hpp"

namespace sprite9::image {
namespace {

using test::Near;

/// The red channel of a row of pixels, resized.
std::vector<int> resized(std::initializer_list<std::uint8_t> reds, int width, Resample filter, Edge edge = Edge::Wrap) {
    Image row({static_cast<int>(reds.size()), 1});
    std::transform(reds.begin(), reds.end(), row.pixels().begin(), [](std::uint8_t red) { return Color{red}; });
    const Conversion how{.size = Size{width, 1}, .filter = filter, .edgeU = edge};
    const Image result = toImage(convert(viewOf(row), PixelFormat::A8R8G8B8, how).view());
    std::vector<int> values;
    for (const Color pixel : result.pixels()) values.push_back(pixel.r);
    return values;
}

Color keyed(PixelFormat format, std::uint32_t stored, std::uint32_t key) {
    const BitmapView pixel{format, {1, 1}, std::as_bytes(std::span(&stored, 1)).data(), 4};
    return toImage(convert(pixel, PixelFormat::A8R8G8B8, {.colorKey = Color::argb(key)}).view()).at(0, 0);
}

TEST_CASE("the filters follow D3DX's models") {
    using Values = std::vector<int>;
    CHECK(resized({10, 20}, 3, Resample::None) == Values{10, 20, 0});
    CHECK(resized({10, 20, 30}, 2, Resample::None) == Values{10, 20});
    // 2/6 is just under a third in 16.16 fixed point, so the fourth pixel still takes the first.
    CHECK(resized({10, 20}, 6, Resample::Point) == Values{10, 10, 10, 10, 20, 20});
    CHECK(resized({0, 80}, 4, Resample::Linear) == Values{20, 20, 60, 60});
    CHECK(resized({0, 80}, 4, Resample::Linear, Edge::Mirror) == Values{0, 20, 60, 80});
    // Halving weighs four pixels by 1/16, 7/16, 7/16 and 1/16.
    CHECK(resized({160, 0, 0, 0}, 2, Resample::Triangle) == Values{70, 10});
    CHECK(resized({160, 0, 0, 0}, 2, Resample::Box) == Values{80, 0});
    CHECK(resized({90, 0, 0}, 1, Resample::Box) == Values{30});
    CHECK(resized({90, 0, 7}, 3, Resample::Triangle) == Values{90, 0, 7});
}

TEST_CASE("a colour key is compared at the source's depth, in the channels that it has") {
    CHECK(keyed(PixelFormat::A8R8G8B8, 0x80FF00FF, 0x80FF00FF) == Color::transparent());
    CHECK(keyed(PixelFormat::A8R8G8B8, 0x80FF00FF, 0xFFFF00FF) == Color::argb(0x80FF00FF));
    CHECK(keyed(PixelFormat::R8G8B8, 0x008080, 0x00008080) == Color::transparent());
    CHECK(keyed(PixelFormat::A8B8G8R8, 0xFF0000FF, 0xFFFF0000) == Color::transparent());
    CHECK(keyed(PixelFormat::R5G6B5, 0xF800, 0xFFFB0204) == Color::transparent());
    CHECK(keyed(PixelFormat::R5G6B5, 0xF800, 0xFFFA0000) == test::kRed);
    CHECK(keyed(PixelFormat::L8, 0x40, 0xFF404040) == Color::transparent());
    CHECK(keyed(PixelFormat::L8, 0x40, 0xFF404041) == Color::rgb(0x404040));
}

TEST_CASE("pixels are stored with their channels where the format's name says") {
    const Image pixel({1, 1}, Color::argb(0x88FF4400));
    const auto stored = [&](PixelFormat format) {
        const Bitmap bitmap = convert(viewOf(pixel), format);
        std::uint64_t word = 0;
        std::copy(bitmap.bytes().begin(), bitmap.bytes().end(), std::as_writable_bytes(std::span(&word, 1)).begin());
        return word;
    };
    CHECK(stored(PixelFormat::X8R8G8B8) == 0xFFFF4400);
    CHECK(stored(PixelFormat::R8G8B8) == 0xFF4400);
    CHECK(stored(PixelFormat::A4R4G4B4) == 0x8F40);
    CHECK(stored(PixelFormat::A1R5G5B5) == 0xFD00);
    CHECK(stored(PixelFormat::R5G6B5) == 0xFA20);
    CHECK(stored(PixelFormat::A8) == 0x88);
    CHECK(stored(PixelFormat::A8L8) == 0x8867);  // 0.2125 * 255 + 0.7154 * 68
    CHECK(stored(PixelFormat::A16B16G16R16) == 0x888800004444FFFF);
    CHECK(stored(PixelFormat::R16F) == 0x3C00);
    CHECK(stored(PixelFormat::R32F) == 0x3F800000);
}

TEST_CASE("dithering keeps the mean of a colour that the format cannot hold") {
    const Image grey({4, 4}, Color::rgb(0x040404));  // A quarter of the first step of 17.
    const Image dithered = toImage(convert(viewOf(grey), PixelFormat::X4R4G4B4, {.dither = true}).view());
    CHECK(test::countOf(dithered, Color::rgb(0x111111)) == 4);
    CHECK(toImage(convert(viewOf(grey), PixelFormat::X8R8G8B8, {.dither = true}).view()) == grey);
}

TEST_CASE("DXT keeps two colours and their alpha, through a DDS file with its levels") {
    Image picture({6, 5}, test::kRed);
    picture.at(5, 4) = picture.at(1, 1) = test::kBlue;
    picture.at(2, 2) = Color::transparent();
    for (const PixelFormat format :
         {PixelFormat::Dxt1, PixelFormat::Dxt2, PixelFormat::Dxt3, PixelFormat::Dxt4, PixelFormat::Dxt5}) {
        picture.at(2, 2) =
            format == PixelFormat::Dxt3 || format == PixelFormat::Dxt5 ? test::kRed.withAlpha(0) : Color::transparent();
        picture.at(1, 1) = isPremultiplied(format) ? test::kRed.withAlpha(85) : test::kBlue;
        const Bitmap top = convert(viewOf(picture), format);
        const Bitmap next = convert(top.view(), format, {.size = Size{3, 2}, .filter = Resample::Box});
        const std::vector<std::byte> file = encodeFile(FileType::Dds, std::array{top.view(), next.view()});
        const DecodedFile decoded = decodeFile(file, Dialect::D3dx);
        CHECK(decoded.info.format == format);
        REQUIRE(decoded.levels.size() == 2);
        CHECK(decoded.levels[1].size() == Size{3, 2});
        const Image back = Image::decode(file);
        for (std::size_t i = 0; i < 30; ++i)
            CHECK(back.pixels()[i] == Near{picture.pixels()[i], isPremultiplied(format) ? 40 : 0});
    }
}

}  // namespace
}  // namespace sprite9::image
