// Emberwick: carry your lamp through the dusk and light the beacon.
#include <cstdio>

#include "game.hpp"

using namespace sprite9;

int main() try {
    Window window({.title = "Emberwick", .size = {1152, 648}});
    Device device(window);
    Audio audio;
    emberwick::Game game(device, audio, EXAMPLE_ASSETS "/game");

    Loop loop(window);
    while (loop.nextFrame()) {
        if (window.input().pressed(Key::F)) window.setFullscreen(!window.fullscreen());
        if (window.input().pressed(Key::Escape)) window.close();
        while (loop.nextStep()) game.update(loop.input(), loop.stepSeconds());
        game.draw(loop.alpha());
    }
} catch (const Error& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
