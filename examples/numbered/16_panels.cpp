// One picture of 12x12 pixels makes a panel of any size, here the size of its text.
#include <glm/gtc/matrix_transform.hpp>

#include <sprite9/font.hpp>
#include <sprite9/kit.hpp>

using namespace sprite9;

int main() {
    Window window({.title = "Panels", .size = {640, 360}});
    Device device(window);
    Sprite sprite(device);
    const Atlas atlas = Atlas::load(device, EXAMPLE_ASSETS "/game/sprites.json");
    const NineSlice panel{.frame = atlas.frame("panel"), .left = 5, .top = 5, .right = 5, .bottom = 5};
    const Font font(device, {.file = EXAMPLE_ASSETS "/game/ember.bdf", .size = 10});

    const auto say = [&](std::string_view text, glm::vec2 position, int width) {
        const TextDesc desc{.position = position, .box = {width, 0}};
        const Rect bounds = font.measure(text, desc);
        panel.draw(sprite, {position - glm::vec2(8, 7), {bounds.width + 15, bounds.height + 12}});
        font.draw(sprite, text, desc);
    };

    while (window.poll()) {
        device.beginScene();
        device.clear(Color::rgb(0x62508C));
        sprite.begin();
        setFilter(sprite, Filter::Point);
        sprite.setTransform(glm::scale(glm::mat4(1), {3, 3, 1}));
        say("THE BEACON HAS BEEN DARK FOR THREE NIGHTS. WILL YOU CARRY THE FLAME?", {20, 20}, 175);
        say("YES", {60, 88}, 0);
        say("NOT TONIGHT", {110, 88}, 0);
        sprite.end();
        device.endScene();
        device.present();
    }
}
