#include "image/operations.hpp"

#include "support/checks.hpp"

using namespace sprite9;
using namespace sprite9::test;

namespace {

Image greys(Size size, std::initializer_list<std::uint8_t> levels) {
    std::vector<Color> pixels;
    for (const std::uint8_t level : levels) pixels.push_back({level, level, level});
    return {size, pixels};
}

}  // namespace

TEST_CASE("a colour key must match in all four channels") {
    const Color key = Color::rgb(0xFF00FF);
    Image keyed({3, 1}, {key, key.withAlpha(254), Color::rgb(0xFF01FF)});
    image::applyColorKey(keyed, key);
    CHECK(keyed == Image({3, 1}, {Color::argb(0), key.withAlpha(254), Color::rgb(0xFF01FF)}));
}

TEST_CASE("halving averages each channel on its own, and rounds to nearest") {
    const Image block({2, 2}, {{255, 1, 1, 0}, {0, 0, 1, 0}, {0, 0, 1, 255}, {0, 0, 0, 255}});
    CHECK(image::halve(block).at(0, 0) == Color{64, 0, 1, 128});  // 63.75, 0.25, 0.75, 127.5
    CHECK(image::halve(greys({4, 2}, {0, 10, 100, 100, 20, 30, 200, 200})) == greys({2, 1}, {15, 150}));
}

TEST_CASE("halving an odd side weighs pixels by the area that they share") {
    // Each half covers two and a half pixels: (10 + 20 + 100 / 2) / 2.5 and (100 / 2 + 200 + 250) / 2.5.
    CHECK(image::halve(greys({5, 1}, {10, 20, 100, 200, 250})) == greys({2, 1}, {32, 200}));
    CHECK(image::halve(greys({1, 5}, {10, 20, 100, 200, 250})) == greys({1, 2}, {32, 200}));
    // Each covers 7/3 pixels, and the third pixel is shared one to two.
    CHECK(image::halve(greys({7, 1}, {0, 0, 210, 0, 0, 0, 0})) == greys({3, 1}, {30, 60, 0}));
    CHECK(image::halve(greys({3, 3}, {0, 0, 0, 0, 0, 0, 0, 0, 90})) == greys({1, 1}, {10}));
}

TEST_CASE("halving stops at one pixel") {
    CHECK(image::halve(Image({1, 1}, kBlue)) == Image({1, 1}, kBlue));
    CHECK_ERROR(image::halve(Image()), InvalidArgument, "no pixels");
}
