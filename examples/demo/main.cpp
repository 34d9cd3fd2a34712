// Tens of thousands of sprites from six PNG files, with keys to change how they are sorted, blended and seen.
#include <algorithm>
#include <array>
#include <chrono>
#include <cstdio>

#include <glm/gtc/matrix_transform.hpp>

#include "galaxy.hpp"

using namespace sprite9;

namespace {

struct SortMode {
    const char* name;
    SpriteFlags flags;
};
constexpr std::array<SortMode, 4> kSortModes{{{"back to front", SpriteFlags::SortDepthBackToFront},
                                              {"front to back", SpriteFlags::SortDepthFrontToBack},
                                              {"by texture", SpriteFlags::SortTexture},
                                              {"none", SpriteFlags::None}}};

struct BlendMode {
    const char* name;
    BlendFunction function;
    Color background;
};
constexpr std::array<BlendMode, 3> kBlendModes{
    {{"additive", {Blend::SrcAlpha, Blend::One}, Color::rgb(0x05060F)},
     {"alpha", {Blend::SrcAlpha, Blend::InvSrcAlpha}, Color::rgb(0x0B0D1E)},
     {"subtractive", {Blend::SrcAlpha, Blend::One, BlendOp::RevSubtract}, Color::rgb(0xF4F0E6)}}};

struct Settings {
    std::size_t sort = 0;
    std::size_t blend = 0;
    bool billboards = true;
    std::size_t sprites = 40000;
    bool tint = false;
    Optimizations optimizations;
};

void readKeys(Window& window, Settings& settings) {
    const Input& input = window.input();
    if (input.pressed(Key::S)) settings.sort = (settings.sort + 1) % kSortModes.size();
    if (input.pressed(Key::B)) settings.blend = (settings.blend + 1) % kBlendModes.size();
    if (input.pressed(Key::V)) settings.billboards = !settings.billboards;
    if (input.pressed(Key::T)) settings.tint = !settings.tint;
    if (input.pressed(Key::X)) settings.optimizations.shareTextures = !settings.optimizations.shareTextures;
    if (input.pressed(Key::Up)) settings.sprites = std::min<std::size_t>(settings.sprites * 2, 1280000);
    if (input.pressed(Key::Down)) settings.sprites = std::max<std::size_t>(settings.sprites / 2, 625);
    if (input.pressed(Key::F)) window.setFullscreen(!window.fullscreen());
    if (input.pressed(Key::Escape)) window.close();
}

std::string legendOf(const Settings& settings) {
    return std::string("S sort: ") + kSortModes.at(settings.sort).name +
           "   B blend: " + kBlendModes.at(settings.blend).name +
           "   V view: " + (settings.billboards ? "3D billboards" : "flat") +
           "\nX share textures: " + (settings.optimizations.shareTextures ? "on" : "off") +
           "   T tint batches   up/down sprites   F fullscreen";
}

/// Seen from above, in pixels: the sprite transform centres it and brings its thickness into z from 0 to 1.
SpriteFlags lookFlat(Sprite& sprite, glm::vec2 screen) {
    const float zoom = screen.y / (1.5F * Galaxy::kRadius);
    sprite.setTransform(glm::scale(glm::translate(glm::mat4(1), {screen / 2.0F, 0.5F}), {zoom, zoom, 0.001F}));
    sprite.setWorldViewLH(glm::mat4(1), glm::mat4(1));
    return SpriteFlags::None;
}

/// Seen through a perspective camera, which each sprite turns to face.
SpriteFlags lookAround(Device& device, Sprite& sprite, glm::vec2 screen, float seconds) {
    const glm::vec3 eye(0, -760, 430 + 170 * std::sin(0.2F * seconds));
    Transforms& camera = device.state().transforms;
    camera.view = glm::lookAtRH(eye, {0, -90, 0}, {0.2F, 0, 1});
    camera.projection = glm::perspectiveRH_ZO(0.8F, screen.x / screen.y, 10.0F, 4000.0F);
    sprite.setTransform(glm::mat4(1));
    sprite.setWorldViewRH(camera.world, camera.view);
    return SpriteFlags::ObjectSpace | SpriteFlags::Billboard;
}

void run() {
    Window window({.title = "Sprite9", .size = {1280, 720}});
    Device device(window);
    Sprite sprite(device);
    Galaxy galaxy(device);
    Settings settings;
    const auto start = std::chrono::steady_clock::now();

    while (window.poll()) {
        readKeys(window, settings);
        if (galaxy.size() != settings.sprites) galaxy.resize(settings.sprites);
        device.setOptimizations(settings.optimizations);
        device.setOverlay(
            {.counters = true, .frameGraph = true, .tintBatches = settings.tint, .text = legendOf(settings)});
        const float seconds = std::chrono::duration<float>(std::chrono::steady_clock::now() - start).count();
        const BlendMode& blend = kBlendModes.at(settings.blend);

        device.beginScene();
        device.clear(blend.background);
        const Rect area = device.state().viewport.area;
        const glm::vec2 screen(area.width, area.height);
        const SpriteFlags view =
            settings.billboards ? lookAround(device, sprite, screen, seconds) : lookFlat(sprite, screen);
        sprite.begin(SpriteFlags::AlphaBlend | kSortModes.at(settings.sort).flags | view);
        device.state().render.blend.color = blend.function;
        galaxy.draw(sprite, seconds);
        sprite.end();
        device.endScene();
        device.present();
    }
    std::printf("%zu sprites in %zu draw call(s) on %s\n", device.stats().sprites, device.stats().drawCalls,
                device.caps().renderer.c_str());
}

}  // namespace

int main() {
    try {
        run();
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
