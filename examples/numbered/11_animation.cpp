// An atlas in Aseprite's JSON, whose tags are animations and whose pivots put every frame on its feet.
#include <sprite9/kit.hpp>

using namespace sprite9;

int main() {
    Window window({.title = "Animation", .size = {640, 360}});
    Device device(window);
    Sprite sprite(device);
    const Atlas atlas = Atlas::load(device, EXAMPLE_ASSETS "/game/sprites.json");
    std::vector<Animation> animations;
    for (const char* tag : {"run", "slime", "bat", "ember", "lit"}) animations.push_back(atlas.animation(tag));

    double seconds = 0;
    Loop loop(window);
    while (loop.nextFrame()) {
        while (loop.nextStep()) seconds += loop.stepSeconds();
        device.beginScene();
        device.clear(Color::rgb(0x62508C));
        device.clear({.color = Color::rgb(0x2E8064), .area = Rect{0, 280, 640, 80}});

        sprite.begin();
        setFilter(sprite, Filter::Point);
        float x = 80;
        for (const Animation& animation : animations) {
            animation.at(seconds).draw(sprite, {.position = {x, 280, 0}, .scale = {6, 6}});
            x += 124;
        }
        sprite.end();

        device.endScene();
        device.present();
    }
}
