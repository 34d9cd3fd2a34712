// A sprite has a position, a centre, a rotation, a scale, a colour and a part of its texture.
#include <chrono>

#include <sprite9/sprite9.hpp>

using namespace sprite9;

int main() {
    Window window({.title = "Sprites", .size = {640, 360}});
    Device device(window);
    Sprite sprite(device);
    const Texture tree = device.loadTexture(EXAMPLE_ASSETS "/game/tree1.png");
    const glm::vec3 middle(36, 48, 0);
    const auto start = std::chrono::steady_clock::now();

    while (window.poll()) {
        const float seconds = std::chrono::duration<float>(std::chrono::steady_clock::now() - start).count();
        device.beginScene();
        device.clear(Color::rgb(0xA8C8E8));

        sprite.begin();
        sprite.draw(tree, {.position = {40, 30, 0}});
        sprite.draw(tree, {.position = {160, 30, 0}, .flip = Flip::Vertical});
        sprite.draw(tree, {.position = {280, 30, 0}, .color = Color::rgb(0xFF8040)});
        sprite.draw(tree, {.position = {400, 30, 0}, .color = Color::white().withAlpha(100)});
        sprite.draw(tree, {.position = {520, 30, 0}, .source = Rect{0, 0, 40, 60}});
        sprite.draw(tree, {.position = {140, 250, 0}, .center = middle, .rotation = 0.6F + seconds});
        sprite.draw(tree, {.position = {320, 250, 0}, .center = middle, .scale = {2, 2}});
        sprite.draw(tree, {.position = {500, 250, 0}, .center = middle, .scale = {2, 0.7F}});
        sprite.end();

        device.endScene();
        device.present();
    }
}
