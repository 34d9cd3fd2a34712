// A click sends the camera there, the wheel zooms, and Q and E turn.
#include <cmath>

#include <sprite9/kit.hpp>

using namespace sprite9;

int main() {
    Window window({.title = "Camera", .size = {640, 360}});
    Device device(window);
    Sprite sprite(device);
    const Shapes shapes(device);
    const Texture tree = device.loadTexture(EXAMPLE_ASSETS "/game/tree1.png");
    Camera camera{.zoom = 0.8F, .rotation = 0.25F};
    glm::vec2 target(60, 40);

    Loop loop(window);
    while (loop.nextFrame()) {
        camera.screen = window.size();
        while (loop.nextStep()) {
            const Input& input = loop.input();
            if (input.pressed(MouseButton::Left)) target = camera.toWorld(input.mousePosition());
            if (input.held(Key::Q)) camera.rotation -= loop.stepSeconds();
            if (input.held(Key::E)) camera.rotation += loop.stepSeconds();
            camera.zoom *= std::pow(1.1F, input.wheel().y);
            camera.follow(target, loop.stepSeconds(), {.halfLife = 0.2F});
        }

        device.beginScene();
        device.clear(Color::rgb(0x88C878));
        sprite.begin();
        sprite.setTransform(camera.transform());
        for (int y = -8; y <= 8; ++y) {
            for (int x = -8; x <= 8; ++x) sprite.draw(tree, {.position = {140 * x - 36, 140 * y - 96, 0}});
        }
        shapes.circle(sprite, target, 20, {.color = Color::rgb(0xE8484E), .stroke = 6});
        sprite.end();
        device.endScene();
        device.present();
    }
}
