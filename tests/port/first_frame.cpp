// Checks a screenshot of the example game's first frame against where its code puts things.
#include <cstdio>

#include <sprite9/image.hpp>

namespace {

using sprite9::Color;

template <class Test>
int countIn(const sprite9::Image& image, sprite9::Rect area, Test test) {
    int count = 0;
    for (int y = area.y; y < area.y + area.height; ++y) {
        for (int x = area.x; x < area.x + area.width; ++x) count += test(image.at(x, y)) ? 1 : 0;
    }
    return count;
}

}  // namespace

int main(int argc, char** argv) {
    if (argc != 2) return 2;
    const auto image = sprite9::Image::load(argv[1]);
    const int sky = countIn(image, {100, 200, 400, 200}, [](Color c) { return c == Color::rgb(0x101830); });
    const int ring = countIn(image, {8, 398, 64, 64}, [](Color c) { return c.r > 200 && c.b < 40; });
    const int gem = countIn(image, {568, 88, 64, 80}, [](Color c) { return c.b > 120 && c.r < 100; });
    const int hint = countIn(image, {100, 12, 440, 36}, [](Color c) { return c == Color::white(); });
    std::printf("sky %d, ring %d, gem %d, hint %d\n", sky, ring, gem, hint);
    return image.size() == sprite9::Size{640, 480} && sky == 400 * 200 && ring > 50 && gem > 50 && hint > 200 ? 0 : 1;
}
