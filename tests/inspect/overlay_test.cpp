#include "support/scene.hpp"

namespace sprite9::test {
namespace {

TEST_CASE("the overlay is drawn over the frame, is not counted, and leaves the device as it was") {
    Scene s({320, 200});
    const Texture canvas = s.solid(kBlue);
    s.present();
    s.device.setOverlay({.counters = true, .frameGraph = true, .text = "Hi"});
    s.quad({0, 0, 320, 200}, {.color = kRed});
    s.device.setRenderTarget({canvas});
    s.state.render.cull = Cull::Clockwise;
    const FrameStats stats = s.present();
    CHECK(stats.drawCalls == 1);
    CHECK(stats.sprites == 0);
    CHECK(stats.bytesUploaded == 6 * 64);
    CHECK(s.device.renderTarget().texture == canvas);
    CHECK(s.state.render.cull == Cull::Clockwise);
    CHECK(s.count(kBlue) == 64);

    const Image frame = s.device.backBuffer().texture.read();
    CHECK(frame.at(300, 100) == kRed);
    CHECK(frame.at(8, 8).r < 80);  // A dark panel.
    std::string crossbar;          // The fourth row of "HI".
    for (int x = 12; x < 24; ++x) crossbar += frame.at(x, 184).g > 128 ? '#' : '.';
    CHECK(crossbar == "#####...#...");
}

TEST_CASE_FIXTURE(Scene, "tinting gives each draw call one colour of its own") {
    device.setOverlay({.tintBatches = true});
    begin();
    draw(solid(kWhite), 0, 0);
    draw(solid(kWhite), 8, 0);
    sprite.end();
    quad({16, 0, 8, 8});
    present();
    CHECK(pixel(0, 0) != kWhite);
    CHECK(pixel(0, 0) == pixel(8, 0));
    CHECK(pixel(0, 0) != pixel(16, 0));
    device.setOverlay({});
    quad({0, 0, 8, 8});
    CHECK(pixel(0, 0) == kWhite);
}

}  // namespace
}  // namespace sprite9::test
