// The keyboard, typed text, the mouse and a gamepad.
#include <sprite9/font.hpp>
#include <sprite9/kit.hpp>

using namespace sprite9;

void eraseLastCharacter(std::string& utf8) {
    while (!utf8.empty() && (utf8.back() & 0xC0) == 0x80) utf8.pop_back();
    if (!utf8.empty()) utf8.pop_back();
}

int main() {
    Window window({.title = "Input", .size = {640, 360}});
    Device device(window);
    Sprite sprite(device);
    const Shapes shapes(device);
    const Font font(device, {.size = 24});
    std::string typed = "Type, click, press the arrows or move a stick";

    while (window.poll()) {
        const Input& input = window.input();
        typed += input.text();
        if (input.pressed(Key::Backspace)) eraseLastCharacter(typed);
        const auto lit = [](bool on) { return ShapeStyle{.color = Color::rgb(on ? 0xFFD052 : 0x58648A)}; };

        device.beginScene();
        device.clear(Color::rgb(0x202838));
        sprite.begin();
        font.draw(sprite, typed + "|", {.position = {30, 30}, .box = {580, 0}});

        shapes.rectangle(sprite, {{130, 160}, {60, 60}}, lit(input.held(Key::Up)));
        shapes.rectangle(sprite, {{60, 230}, {60, 60}}, lit(input.held(Key::Left)));
        shapes.rectangle(sprite, {{130, 230}, {60, 60}}, lit(input.held(Key::Down)));
        shapes.rectangle(sprite, {{200, 230}, {60, 60}}, lit(input.held(Key::Right)));

        const Gamepad& pad = input.gamepad();
        const glm::vec2 stick(pad.axis(GamepadAxis::LeftX), pad.axis(GamepadAxis::LeftY));
        shapes.circle(sprite, {460, 225}, 70, {.stroke = 2});
        shapes.circle(sprite, glm::vec2(460, 225) + 45.0F * stick, 25, lit(pad.held(GamepadButton::A)));
        shapes.circle(sprite, input.mousePosition(), 10, lit(input.held(MouseButton::Left)));

        sprite.end();
        device.endScene();
        device.present();
    }
}
