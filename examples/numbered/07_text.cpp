// Fonts by name, wrapping, alignment, other scripts, and the three ways to render.
#include <sprite9/font.hpp>
#include <sprite9/sprite9.hpp>

using namespace sprite9;

int main() {
    Window window({.title = "Text", .size = {640, 360}});
    Device device(window);
    Sprite sprite(device);
    const Font title(device, {.face = "Times New Roman", .size = 48, .bold = true, .italic = true});
    const Font body(device, {.face = "Arial", .size = 17});
    const Font aliased(device, {.face = "Arial", .size = 17, .rendering = FontRendering::Aliased});
    const Font subpixel(device, {.face = "Arial", .size = 17, .rendering = FontRendering::Subpixel});
    const char* story = "The lamplighter set out at dusk, over the hills and past the lake, with one small flame.";

    while (window.poll()) {
        device.beginScene();
        device.clear(Color::rgb(0x202838));
        sprite.begin();

        title.draw(sprite, "A Way With Words",
                   {.position = {320, 16}, .align = Align::Center, .color = Color::rgb(0xFFD052)});
        body.draw(sprite, story, {.position = {20, 100}, .box = {180, 0}});
        body.draw(sprite, story, {.position = {230, 100}, .box = {180, 0}, .align = Align::Center});
        body.draw(sprite, story, {.position = {440, 100}, .box = {180, 0}, .align = Align::Right});
        body.draw(sprite, "Größe · Ελληνικά · Русский · 日本語 · 한국어",
                  {.position = {320, 225}, .align = Align::Center, .color = Color::rgb(0x90C8FF)});

        aliased.draw(sprite, "Aliased: each pixel is on or off", {.position = {20, 275}});
        body.draw(sprite, "Grey: smooth on any screen", {.position = {20, 298}});
        subpixel.draw(sprite, "Subpixel: sharper on an LCD", {.position = {20, 321}});

        sprite.end();
        device.endScene();
        device.present();
    }
}
