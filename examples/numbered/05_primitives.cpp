// Triangles and lines from vertices of your own, for what is not a rectangle.
#include <array>
#include <cmath>
#include <vector>

#include <sprite9/sprite9.hpp>

using namespace sprite9;

int main() {
    Window window({.title = "Primitives", .size = {640, 360}});
    Device device(window);
    const Texture sky = device.loadTexture(EXAMPLE_ASSETS "/game/sky.png");
    const std::array<Vertex, 3> triangle{{{{130, 50, 0}, Color::rgb(0xFF3030)},
                                          {{240, 250, 0}, Color::rgb(0x30FF30)},
                                          {{20, 250, 0}, Color::rgb(0x3030FF)}}};

    for (int frame = 0; window.poll(); ++frame) {
        std::vector<Vertex> flag;
        std::vector<Vertex> curve;
        for (int i = 0; i <= 60; ++i) {
            const float u = static_cast<float>(i) / 60;
            const float wave = 20 * std::sin(9 * u - 0.06F * static_cast<float>(frame));
            flag.push_back({.position = {290 + 320 * u, 60 + wave * u, 0}, .texCoord = {u, 0}});
            flag.push_back({.position = {290 + 320 * u, 240 + wave * u, 0}, .texCoord = {u, 1}});
            curve.push_back({.position = {20 + 600 * u, 310 + wave, 0}, .color = Color::rgb(0xFFD052)});
        }

        device.beginScene();
        device.clear(Color::rgb(0x101018));
        device.draw(Primitive::TriangleList, triangle);
        device.draw(Primitive::LineStrip, curve);
        device.setTexture(0, sky);
        device.draw(Primitive::TriangleStrip, flag);
        device.setTexture(0, {});
        device.endScene();
        device.present();
    }
}
