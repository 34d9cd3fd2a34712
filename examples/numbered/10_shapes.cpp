// Lines, rectangles and circles go between sprites, and all of it is one draw call.
#include <cmath>

#include <sprite9/kit.hpp>

using namespace sprite9;

int main() {
    Window window({.title = "Shapes", .size = {640, 360}});
    Device device(window);
    Sprite sprite(device);
    const Shapes shapes(device);
    const Texture tree = device.loadTexture(EXAMPLE_ASSETS "/game/tree1.png");
    device.setOverlay({.counters = true});

    double seconds = 0;
    Loop loop(window);
    while (loop.nextFrame()) {
        while (loop.nextStep()) seconds += loop.stepSeconds();
        device.beginScene();
        device.clear(Color::rgb(0x88B8E8));
        sprite.begin();

        const glm::vec2 sun(460, 130);
        for (int ray = 0; ray < 12; ++ray) {
            const double angle = ray * 0.5236 + seconds / 4;
            const glm::vec2 direction(std::cos(angle), std::sin(angle));
            shapes.line(sprite, sun + 62.0F * direction, sun + 100.0F * direction,
                        {.color = Color::rgb(0xFFF0A0), .stroke = 5});
        }
        shapes.circle(sprite, sun, 50, {.color = Color::rgb(0xFFD052)});
        shapes.rectangle(sprite, {{0, 300}, {640, 60}}, {.color = Color::rgb(0x54B868)});
        sprite.draw(tree, {.position = {120, 120, 0}, .scale = {2, 2}});
        shapes.rectangle(sprite, {{120, 120}, {144, 192}}, {.stroke = 2});
        shapes.circle(sprite, {280, 250}, 70, {.color = Color::argb(0xA0E8484E), .stroke = 16});

        sprite.end();
        device.endScene();
        device.present();
    }
}
