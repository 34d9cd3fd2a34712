#include <sprite9/canvas.hpp>
#include <sprite9/font.hpp>

#include "high_dpi.hpp"

namespace sprite9::test {
namespace {

TEST_CASE_FIXTURE(HighDpi, "a canvas fills the real pixels, and takes the mouse in the window's units") {
    Canvas canvas(device, {.size = {80, 60}, .scaling = Scaling::Integer});
    canvas.begin();
    device.clear(kRed);
    canvas.end();
    CHECK(countOf(device.read(), kRed) == 320 * 240);
    CHECK(canvas.fromWindow({40, 100}) == glm::vec2(20, 50));
    eventually([] { return true; });
    CHECK(device.state().viewport.area.size() == Size{160, 120});
}

Image drawWord(Device& device) {
    Font font(device, {.size = 24});
    Sprite sprite(device);
    device.beginScene();
    device.clear(kBlack);
    sprite.begin();
    font.draw(sprite, "Sovereign", {.position = {10, 30}});
    sprite.end();
    device.endScene();
    return device.read();
}

TEST_CASE_FIXTURE(HighDpi, "text covers what it covers at scale 1, with detail between those pixels") {
    Device plain({.size = Size{160, 120}});
    const Image coarse = drawWord(plain);
    const Image fine = drawWord(device);
    int worstMiss = 0;
    int detailed = 0;
    for (int y = 0; y < 120; ++y) {
        for (int x = 0; x < 160; ++x) {
            const auto at = [&](int right, int down) { return int{fine.at(2 * x + right, 2 * y + down).g}; };
            const int mean = (at(0, 0) + at(1, 0) + at(0, 1) + at(1, 1)) / 4;
            worstMiss = std::max(worstMiss, std::abs(mean - coarse.at(x, y).g));
            if (std::abs(at(0, 0) - at(1, 0)) > 200) ++detailed;
        }
    }
    CHECK(worstMiss < 32);  // FreeType cuts curves into straight pieces, which are finer when they are larger.
    CHECK(detailed > 20);
}

}  // namespace
}  // namespace sprite9::test
