// Packs loose images into one texture as the program starts. That texture is on the left, and its frames on the right.
#include <sprite9/kit.hpp>

using namespace sprite9;

int main() {
    Window window({.title = "Packer", .size = {640, 360}});
    Device device(window);
    Sprite sprite(device);
    const Shapes shapes(device);
    std::vector<NamedImage> images;
    for (const std::string name :
         {"gem", "glow", "orb", "ring", "spark", "star", "tile", "tree", "game/tree1", "game/tree2"}) {
        images.push_back({name, Image::load(EXAMPLE_ASSETS "/" + name + ".png")});
    }
    const Atlas atlas = Atlas::pack(device, images, {.extrude = 2});

    while (window.poll()) {
        device.beginScene();
        device.clear(Color::rgb(0x384460));
        sprite.begin();

        const glm::vec2 corner(30, 50);
        sprite.draw(atlas.frames().front().texture, {.position = {corner, 0}});
        for (const Frame& frame : atlas.frames()) {
            const Rect area = frame.source;
            shapes.rectangle(sprite, {corner + glm::vec2(area.x, area.y), {area.width, area.height}},
                             {.color = Color::rgb(0xFFD052), .stroke = 1});
        }
        atlas.frame("game/tree1").draw(sprite, {.position = {330, 80, 0}, .scale = {2, 2}});
        atlas.frame("tile").draw(sprite, {.position = {540, 120, 0}, .rotation = 0.5F, .scale = {3, 3}});

        sprite.end();
        device.endScene();
        device.present();
    }
}
