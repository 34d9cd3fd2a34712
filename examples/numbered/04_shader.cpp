// A GLSL fragment shader takes the place of the texture stages. This one makes a reflection in water.
#include <sprite9/sprite9.hpp>

using namespace sprite9;

constexpr std::string_view kWater = R"(
uniform float phase;

void main() {
    float depth = 1.0 - texCoord.y;
    vec2 ripple = vec2(0.06 * depth * sin(phase + 60.0 * sqrt(depth)), 0.0);
    fragColor = texture(texture0, texCoord + ripple) * diffuse * vec4(0.7, 0.9, 1.4, 1.0 - 0.6 * depth);
})";

int main() {
    Window window({.title = "Shader", .size = {640, 360}});
    Device device(window);
    Sprite sprite(device);
    const Texture tree = device.loadTexture(EXAMPLE_ASSETS "/game/tree1.png");
    Shader water = device.createShader(kWater);

    const auto drawTrees = [&](float y, Flip flip) {
        sprite.begin();
        for (int i = 0; i < 4; ++i)
            sprite.draw(tree, {.position = {25 + 155 * i, y, 0}, .scale = {1.75F, 1.75F}, .flip = flip});
        sprite.end();
    };

    for (int frame = 0; window.poll(); ++frame) {
        device.beginScene();
        device.clear(Color::rgb(0xF8C898));
        device.clear({.color = Color::rgb(0x6890C8), .area = Rect{0, 180, 640, 180}});
        drawTrees(12, Flip::None);

        water.set("phase", -0.1F * static_cast<float>(frame));
        device.setShader(water);
        drawTrees(180, Flip::Vertical);
        device.setShader({});

        device.endScene();
        device.present();
    }
}
