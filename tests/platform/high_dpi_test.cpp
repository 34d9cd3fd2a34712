#include "high_dpi.hpp"

#include "platform/screen.hpp"
#include "support/random.hpp"

namespace sprite9::test {
namespace {

Image drawPicture(Device& device) {
    const Texture sheet = device.createTexture(Random(1).image({16, 16}));
    Sprite sprite(device);
    device.beginScene();
    device.clear(kBlue);
    device.clear({.color = kGreen, .area = Rect{100, 90, 33, 7}});
    device.state().viewport.area = {3, 5, 150, 110};
    device.state().scissor = {0, 0, 141, 120};
    device.state().render.scissorEnable = true;
    sprite.begin();
    sprite.draw(sheet, {.position = {0, 0, 0}});
    sprite.draw(sheet, {.position = {135, 60, 0}, .source = Rect{4, 4, 8, 8}, .flip = Flip::Vertical});
    sprite.end();
    const std::array<Vertex, 4> bar{
        {{{20, 70, 0}, kRed}, {{60, 70, 0}, kRed}, {{20, 75, 0}, kRed}, {{60, 75, 0}, kRed}}};
    device.draw(Primitive::TriangleStrip, bar);
    device.endScene();
    return device.read();
}

Image doubled(const Image& image) {
    Image larger({image.size().width * 2, image.size().height * 2});
    for (int y = 0; y < larger.size().height; ++y) {
        for (int x = 0; x < larger.size().width; ++x) larger.at(x, y) = image.at(x / 2, y / 2);
    }
    return larger;
}

Size drawingSize(HighDpi& desktop) {
    desktop.eventually([] { return true; });
    return desktop.device.state().viewport.area.size();
}

TEST_CASE_FIXTURE(HighDpi, "a program that knows nothing of scale draws the same picture, with four pixels for each") {
    Device plain({.size = Size{160, 120}});
    CHECK(countDifferent(drawPicture(device), doubled(drawPicture(plain))) == 0);
}

TEST_CASE_FIXTURE(HighDpi, "a turned sprite has the finer edge of the real pixels") {
    device.beginScene();
    sprite.begin();
    sprite.draw(device.createTexture(Image({40, 40}, kRed)), {.position = {80, 20, 0}, .rotation = 0.7F});
    sprite.end();
    device.endScene();
    const Image image = device.read();
    CHECK(std::abs(countOf(image, kRed) - 80 * 80) < 40);
    int halfCovered = 0;
    for (int y = 0; y < 240; ++y) {
        for (int x = 0; x < 320; x += 2) halfCovered += image.at(x, y) != image.at(x + 1, y) ? 1 : 0;
    }
    CHECK(halfCovered > 50);
}

TEST_CASE_FIXTURE(HighDpi, "the mouse is in the units of drawing, which are pixels once the program asks for them") {
    coverScreen();
    CHECK(drawingSize(*this) == kScreen);
    CHECK(findsMouse({600, 400}, {300, 200}));
    CHECK(window.pixelSize() == Size{1024, 768});
    CHECK(drawingSize(*this) == Size{1024, 768});
    CHECK(glm::distance(window.input().mousePosition(), glm::vec2(600, 400)) < 3.5F);
}

TEST_CASE("asking for the scale or the back buffer's size also means pixels, unless the units were chosen") {
    HighDpi byScale;
    CHECK(byScale.window.contentScale() == 2);
    CHECK(drawingSize(byScale) == Size{320, 240});

    HighDpi byBuffer;
    CHECK(byBuffer.device.backBuffer().texture.size() == Size{320, 240});
    CHECK(drawingSize(byBuffer) == Size{320, 240});

    HighDpi inUnits(Units::Desktop);
    CHECK(inUnits.window.pixelSize() == Size{320, 240});
    CHECK(drawingSize(inUnits) == Size{160, 120});

    HighDpi inPixels(Units::Pixels);
    CHECK(drawingSize(inPixels) == Size{320, 240});
}

TEST_CASE_FIXTURE(HighDpi, "a window knows the size that it was given, after fullscreen too") {
    CHECK(platform::screenSize() == kScreen);
    window.setSize({200, 100});
    CHECK(eventually([&] { return window.size() == Size{200, 100} && pixels() == Size{400, 200}; }));
    coverScreen();
    window.setFullscreen(false);
    CHECK(eventually([&] { return window.size() == Size{200, 100} && pixels() == Size{400, 200}; }));
    CHECK(drawingSize(*this) == Size{200, 100});
}

TEST_CASE_FIXTURE(HighDpi, "present returns while a window with vsync is hidden, and when it is shown again") {
    REQUIRE(window.vsync());
    background = Color::rgb(0x123456);
    const auto isOnScreen = [] {
        return outputOf("import -window root -depth 8 -format %c histogram:info:-").find("#123456") !=
               std::string::npos;
    };
    for (const bool visible : {true, false, true, false, true}) {
        window.setVisible(visible);
        int frames = 0;
        CHECK(eventually([&] { return ++frames % 5 == 0 && window.focused() == visible && isOnScreen() == visible; }));
    }
}

TEST_CASE_FIXTURE(HighDpi, "placing the mouse where the desktop forbids it does not count as motion later") {
    coverScreen();
    REQUIRE(findsMouse({600, 400}, {300, 200}));
    eventually([] { return true; });
    window.setMousePosition({10, 10});
    xdotool("mousemove 700 500");
    glm::vec2 motion(0);
    const glm::vec2 start = window.input().mousePosition();
    CHECK(eventually([&] {
        motion += window.input().mouseMotion();
        return isMouseNear({350, 250});
    }));
    CHECK(start + motion == window.input().mousePosition());
}

}  // namespace
}  // namespace sprite9::test
