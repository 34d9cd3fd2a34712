// A virtual resolution of 100x75 in a window of any size. Resize it, and the mouse still finds its pixel.
#include <glm/common.hpp>

#include <sprite9/kit.hpp>

using namespace sprite9;

int main() {
    Window window({.title = "Canvas", .size = {640, 360}});
    Device device(window);
    Sprite sprite(device);
    const Shapes shapes(device);
    const Atlas atlas = Atlas::load(device, EXAMPLE_ASSETS "/game/sprites.json");
    Canvas canvas(device, {.size = {100, 75}, .scaling = Scaling::Integer});

    while (window.poll()) {
        const glm::vec2 pixel = glm::floor(canvas.fromWindow(window.input().mousePosition()));
        device.beginScene();
        canvas.begin();
        device.clear(Color::rgb(0x62388C));

        sprite.begin();
        setFilter(sprite, Filter::Point);
        shapes.circle(sprite, {22, 20}, 11, {.color = Color::rgb(0xFFF8E0)});
        shapes.rectangle(sprite, {{0, 70}, {100, 5}}, {.color = Color::rgb(0x54B868)});
        atlas.frame("beacon").draw(sprite, {.position = {70, 70, 0}});
        atlas.frame("idle 0").draw(sprite, {.position = {30, 70, 0}});
        shapes.rectangle(sprite, {pixel, {1, 1}});
        sprite.end();

        canvas.end();
        device.endScene();
        device.present();
    }
}
