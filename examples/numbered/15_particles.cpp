// Two streams of particles, and a burst at each click.
#include <sprite9/kit.hpp>

using namespace sprite9;

int main() {
    Window window({.title = "Particles", .size = {640, 360}});
    Device device(window);
    Sprite sprite(device);
    const Frame glow = Frame::of(device.loadTexture(EXAMPLE_ASSETS "/glow.png"));
    const Frame star = Frame::of(device.loadTexture(EXAMPLE_ASSETS "/star.png"));
    Particles fire({.frame = glow,
                    .seconds = {0.7F, 1.5F},
                    .spread = {40, 4},
                    .speed = {0, 25},
                    .gravity = {0, -220},
                    .scale = {0.3F, 0.7F},
                    .endScale = 0.3F,
                    .color = Color::rgb(0xFF7020),
                    .endColor = Color::argb(0x00FF1000)});
    Particles stars({.frame = star,
                     .seconds = {1.2F, 2},
                     .direction = {-1.85F, -1.3F},
                     .speed = {300, 470},
                     .gravity = {0, 400},
                     .spin = {-6, 6},
                     .scale = {0.2F, 0.7F},
                     .color = Color::rgb(0x80D0FF)});

    Loop loop(window);
    while (loop.nextFrame()) {
        while (loop.nextStep()) {
            fire.emit({170, 310}, 250 * loop.stepSeconds());
            stars.emit({450, 330}, 200 * loop.stepSeconds());
            if (loop.input().pressed(MouseButton::Left)) stars.emit(loop.input().mousePosition(), 100);
            fire.update(loop.stepSeconds());
            stars.update(loop.stepSeconds());
        }

        device.beginScene();
        device.clear(Color::rgb(0x0C0C18));
        sprite.begin();
        setBlend(sprite, BlendMode::Additive);
        fire.draw(sprite, loop.alpha() * loop.stepSeconds());
        stars.draw(sprite, loop.alpha() * loop.stepSeconds());
        sprite.end();
        device.endScene();
        device.present();
    }
}
