#include "lesson.hpp"

#include <cmath>
#include <cstdio>
#include <cstdlib>

using namespace sprite9;

Texture Lesson::load(const char* file, int levels) {
    return device.loadTexture(std::filesystem::path(EXAMPLE_ASSETS) / file, {.levels = levels});
}

glm::vec3 Lesson::cell(int index, int columns) {
    const int step = 690 / columns;
    return {10 + index % columns * step, 8 + index / columns * step, 0};
}

Color Lesson::rainbow(float turns) {
    const auto wave = [turns](float phase) {
        return static_cast<std::uint8_t>(170 + 85 * std::cos(6.283F * (turns - phase)));
    };
    return {wave(0), wave(0.33F), wave(0.67F)};
}

void Lesson::show(const Case& chosen) {
    device.setOptimizations(chosen.optimizations);
    device.state() = {};
    device.setRenderTarget(device.backBuffer());
    device.beginScene();
    device.clear(Color::rgb(0x252B45));
    chosen.draw();
    device.endScene();
    device.present();
}

int Lesson::run(const std::vector<Case>& cases, int argc, char** argv) {
    const std::string argument = argc > 1 ? argv[1] : "1";
    if (argument == "--table") {
        for (std::size_t number = 1; const Case& each : cases) {
            for (int frame = 0; frame < 3; ++frame) show(each);  // The first frames also fill textures and the atlas.
            std::printf("| %zu | %s | %zu | %zu |\n", number++, each.name.c_str(), device.stats().sprites,
                        device.stats().drawCalls);
        }
        return 0;
    }
    std::size_t index = std::strtoul(argument.c_str(), nullptr, 10) - 1;
    if (index >= cases.size()) {
        std::fprintf(stderr, "The argument is --table, or a case from 1 to %zu.\n", cases.size());
        return 1;
    }

    device.captureOnKey(Key::F12, "frame.html");
    bool tint = false;
    while (window.poll() && !window.input().pressed(Key::Escape)) {
        if (window.input().pressed(Key::Space)) index = (index + 1) % cases.size();
        if (window.input().pressed(Key::T)) tint = !tint;
        const std::string legend = std::to_string(index + 1) + ": " + cases[index].name +
                                   "\nspace next case   T tint batches   F12 frame.html";
        device.setOverlay({.counters = true, .tintBatches = tint, .text = legend});
        show(cases[index]);
    }
    return 0;
}
