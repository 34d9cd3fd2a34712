// The game takes only ten steps a second. The outline shows the last step; the ball is drawn between the last two.
#include <glm/common.hpp>

#include <sprite9/kit.hpp>

using namespace sprite9;

int main() {
    Window window({.title = "Fixed step", .size = {640, 360}});
    Device device(window);
    Sprite sprite(device);
    const Shapes shapes(device);
    glm::vec2 position(60, 60);
    glm::vec2 previous = position;
    glm::vec2 velocity(300, 200);

    Loop loop(window, {.stepsPerSecond = 10});
    while (loop.nextFrame()) {
        while (loop.nextStep()) {
            // A press between two steps is not lost.
            if (loop.input().pressed(Key::Space)) velocity = -velocity;
            previous = position;
            position += velocity * loop.stepSeconds();
            if (position.x < 40 || position.x > 600) velocity.x = -velocity.x;
            if (position.y < 40 || position.y > 320) velocity.y = -velocity.y;
        }

        device.beginScene();
        device.clear(Color::rgb(0x202838));
        sprite.begin();
        shapes.circle(sprite, position, 30, {.stroke = 2});
        shapes.circle(sprite, glm::mix(previous, position, loop.alpha()), 30, {.color = Color::rgb(0xFFD052)});
        sprite.end();
        device.endScene();
        device.present();
    }
}
