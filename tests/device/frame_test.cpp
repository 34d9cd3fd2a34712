// Windows, presents and the environment variables.
#include <sprite9/window.hpp>

#include "support/scene.hpp"
#include "support/temp_folder.hpp"
#include "support/variable.hpp"

namespace sprite9::test {
namespace {

TEST_CASE("SPRITE9_FRAMES closes the window, and SPRITE9_SCREENSHOT keeps the last frame, opaque") {
    const TempFolder folder;
    const std::filesystem::path file = folder.path / "frame.png";
    const auto frames = withVariable("SPRITE9_FRAMES", "3");
    const auto screenshot = withVariable("SPRITE9_SCREENSHOT", file.string());
    std::uint8_t last = 9;
    SUBCASE("when the frames run out") { last = 3; }
    SUBCASE("when the program ends sooner") { last = 2; }
    std::uint8_t shown = 0;
    {
        Window window({.size = {32, 16}, .headless = true});
        Device device(window);
        while (window.poll() && shown < (last == 3 ? 9 : last)) {
            device.clear(Color{++shown, 0, 0, 0});
            device.present();
        }
    }
    CHECK(shown == last);
    CHECK(Image::load(file) == Image({32, 16}, Color{last, 0, 0, 255}));
}

TEST_CASE("a senseless SPRITE9_FRAMES is named") {
    for (const char* value : {"0", "-2", "ten", "5x"}) {
        const auto frames = withVariable("SPRITE9_FRAMES", value);
        CHECK_ERROR(Scene(), InvalidArgument, "SPRITE9_FRAMES");
    }
}

TEST_CASE("the back buffer follows the window, unless it was given a size") {
    Window window({.size = {32, 16}, .headless = true});
    std::optional<Size> fixed;
    SUBCASE("following") {}
    SUBCASE("fixed") { fixed = Size{10, 10}; }
    Device device(window, {.size = fixed});
    device.present();
    window.setSize({50, 40});
    window.poll();
    device.clear(kRed);
    device.beginScene();
    const Size want = fixed.value_or(Size{50, 40});
    CHECK(device.state().viewport.area == Rect::of(want));
    CHECK(device.read() == Image(want, kRed));
}

}  // namespace
}  // namespace sprite9::test
