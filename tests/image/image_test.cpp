#include <sprite9/image.hpp>

#include "support/checks.hpp"

using namespace sprite9;
using namespace sprite9::test;

TEST_CASE("an image starts filled, by default with transparent black") {
    CHECK(countOf(Image({3, 2}), Color::argb(0)) == 6);
    CHECK(countOf(Image({3, 2}, kRed), kRed) == 6);
    CHECK(Image().size() == Size{0, 0});
}

TEST_CASE("pixels go row by row") {
    Image image({2, 2}, {kRed, kGreen, kBlue, kWhite});
    CHECK(image.at(1, 0) == kGreen);
    CHECK(image.at(0, 1) == kBlue);
    image.at(1, 1) = kBlack;
    CHECK(image.pixels()[3] == kBlack);
}

TEST_CASE("an image refuses bad sizes and coordinates") {
    CHECK_ERROR(Image({-1, 4}), InvalidArgument, "-1x4");
    CHECK_ERROR(Image({32769, 1}), LimitExceeded, "32769x1");
    CHECK_ERROR(Image({16385, 16384}), LimitExceeded, "268435456 pixels");
    CHECK_ERROR(Image({2, 2}, std::vector<Color>(3)), InvalidArgument, "needs 4 pixels, not 3");
    const Image image({32768, 2});
    CHECK_ERROR(image.at(32768, 0), InvalidArgument, "32768,0 is outside");
    CHECK_ERROR(image.at(0, 2), InvalidArgument, "0,2 is outside");
    CHECK_ERROR(image.at(-1, 1), InvalidArgument, "-1,1 is outside");
}
