// Any texture can be drawn into. This one is never cleared, so it keeps a trail.
#include <cmath>

#include <sprite9/sprite9.hpp>

using namespace sprite9;

int main() {
    Window window({.title = "Render target", .size = {640, 360}});
    Device device(window);
    Sprite sprite(device);
    const Texture orb = device.loadTexture(EXAMPLE_ASSETS "/orb.png");
    const Texture picture = device.createTexture({.size = {320, 320}, .format = TextureFormat::Rgb});

    for (int frame = 0; window.poll(); ++frame) {
        const float turn = 0.04F * static_cast<float>(frame);
        const auto wave = [&](float phase) { return static_cast<std::uint8_t>(160 + 95 * std::sin(turn + phase)); };
        device.beginScene();

        device.setRenderTarget({picture});
        sprite.begin();
        sprite.draw(orb, {.position = {144 + 130 * std::sin(3.02F * turn), 144 + 130 * std::sin(2 * turn), 0},
                          .color = {wave(0), wave(2), wave(4)}});
        sprite.end();

        device.setRenderTarget(device.backBuffer());
        device.clear(Color::rgb(0x303850));
        sprite.begin();
        sprite.draw(picture, {.position = {20, 20, 0}});
        sprite.draw(picture,
                    {.position = {490, 180, 0}, .center = {160, 160, 0}, .rotation = turn / 4, .scale = {0.6F, 0.6F}});
        sprite.end();

        device.endScene();
        device.present();
    }
}
