// Blending is a device state. Change it after begin, and flush before changing it again.
#include <array>

#include <sprite9/sprite9.hpp>

using namespace sprite9;

constexpr std::array<BlendFunction, 4> kBlends{{
    {Blend::SrcAlpha, Blend::InvSrcAlpha},                // Covers.
    {Blend::SrcAlpha, Blend::One},                        // Adds light.
    {Blend::SrcAlpha, Blend::One, BlendOp::RevSubtract},  // Takes light away.
    {Blend::InvDestColor, Blend::InvSrcColor},            // Inverts.
}};

int main() {
    Window window({.title = "Blend modes", .size = {640, 360}});
    Device device(window);
    Sprite sprite(device);
    const Texture square = device.createTexture(Image({80, 150}, Color::white()));

    while (window.poll()) {
        device.beginScene();
        device.clear(Color::rgb(0x181820));
        device.clear({.color = Color::rgb(0xE8E8E0), .area = Rect{0, 180, 640, 180}});

        sprite.begin();
        float x = 14;
        for (const BlendFunction blend : kBlends) {
            device.state().render.blend.color = blend;
            sprite.draw(square, {.position = {x, 50, 0}, .color = Color::argb(0xD0F03030)});
            sprite.draw(square, {.position = {x + 28, 105, 0}, .color = Color::argb(0xD030D040)});
            sprite.draw(square, {.position = {x + 56, 160, 0}, .color = Color::argb(0xD03050F0)});
            sprite.flush();
            x += 158;
        }
        sprite.end();

        device.endScene();
        device.present();
    }
}
