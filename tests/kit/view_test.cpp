#include <numbers>

#include <glm/geometric.hpp>

#include "stage.hpp"

using namespace sprite9;
using namespace sprite9::test;

namespace {

bool isAt(glm::vec2 got, glm::vec2 want) { return glm::distance(got, want) < 1e-3F; }

}  // namespace

TEST_CASE("a camera pans, zooms and turns") {
    const Camera camera{.screen = {200, 100}, .center = {30, 40}, .zoom = 2, .rotation = std::numbers::pi_v<float> / 2};
    CHECK(isAt(camera.toScreen({30, 40}), {100, 50}));
    CHECK(isAt(camera.toScreen({40, 40}), {100, 30}));
    CHECK(isAt(camera.toWorld({100, 30}), {40, 40}));
    CHECK(isAt(camera.transform() * glm::vec4(40, 45, 0, 1), {110, 30}));
    CHECK(isAt(camera.visible().position, {5, -10}));
    CHECK(isAt(camera.visible().size, {50, 100}));
}

TEST_CASE("a camera follows by the same path at any rate, and stays in bounds") {
    for (const int steps : {1, 7, 100}) {
        Camera camera;
        for (int i = 0; i < steps; ++i) camera.follow({110, 5}, 1.0F / steps, {.halfLife = 0.5F, .slack = {10, 10}});
        CHECK(isAt(camera.center, {75, 0}));
    }
    Camera camera{.screen = {200, 100}, .center = {-500, 500}};
    camera.keepInside({{0, 0}, {1000, 60}});
    CHECK(isAt(camera.center, {100, 30}));
}

TEST_CASE_FIXTURE(Stage, "a canvas is fitted with bars") {
    resize({100, 70});
    CHECK(Canvas(device, {.size = {40, 20}}).area() == Rect{0, 10, 100, 50});
    CHECK(Canvas(device, {.size = {200, 200}, .scaling = Scaling::Integer}).area() == Rect{15, 0, 70, 70});

    Canvas canvas(device, {.size = {40, 20}, .scaling = Scaling::Integer, .bars = kBlue});
    CHECK(canvas.area() == Rect{10, 15, 80, 40});
    device.beginScene();
    canvas.begin();
    device.clear(kGreen);
    device.clear({.color = kRed, .area = Rect{3, 2, 1, 1}});
    canvas.end();
    device.endScene();
    const Image image = device.read();
    CHECK(countOf(image, kBlue) == 100 * 70 - 80 * 40);
    CHECK(countOf(image, kRed) == 4);
    CHECK(image.at(16, 19) == kRed);
    CHECK(isAt(canvas.fromWindow({17, 20}), {3.5, 2.5}));
}

TEST_CASE("the mouse points at what is drawn, when the window has more pixels than the back buffer") {
    Window window({.size = {400, 200}, .headless = true});
    Device device(window, {.size = Size{200, 100}});
    Sprite sprite(device);
    Canvas canvas(device, {.size = {40, 40}, .scaling = Scaling::Integer});
    const Camera camera{.screen = canvas.size(), .center = {500, 500}, .zoom = 3, .rotation = 0.7F};
    const Shapes shapes(device);

    device.beginScene();
    canvas.begin();
    device.clear(kBlack);
    sprite.begin();
    sprite.setTransform(camera.transform());
    shapes.circle(sprite, camera.toWorld(canvas.fromWindow({242, 62})), 1, {.color = kRed});
    sprite.end();
    canvas.end();
    device.endScene();
    CHECK(device.read().at(121, 31) == kRed);
    CHECK(device.read().at(131, 31) == kBlack);
}
