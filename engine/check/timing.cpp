#include "check/timing.hpp"

#include <chrono>

#include <sprite9/sprite.hpp>

#include "check/random.hpp"

namespace sprite9::check {

Timing timeFrames(Device& device, Optimizations optimizations) {
    using Clock = std::chrono::steady_clock;
    constexpr Size kScreen{1280, 720};
    constexpr int kRun = 50;
    constexpr auto kLeastTime = std::chrono::milliseconds(200);

    device.setOptimizations(optimizations);
    device.state() = {};
    device.resetBackBuffer({.size = kScreen});
    Random random(1);
    std::array<Texture, 6> textures;
    for (int side = 8; Texture & texture : textures) texture = device.createTexture(random.image({side++, 8}));
    std::vector<SpriteDesc> places(kTimedSprites);
    for (SpriteDesc& place : places)
        place.position = {random.between(0, kScreen.width * 5 / 4), random.between(0, kScreen.height), 0};

    Sprite sprite(device);
    const auto drawFrame = [&] {
        device.beginScene();
        device.clear(Color::black());
        for (std::size_t first = 0; first < places.size(); first += kRun) {
            sprite.begin();
            if (first / kRun % 2 == 1) device.state().render.blend.color.dest = Blend::One;
            for (std::size_t i = first; i < first + kRun; ++i) sprite.draw(textures[i % textures.size()], places[i]);
            sprite.end();
        }
        device.endScene();
        device.present();
    };
    // Reading a pixel of the frame waits for the GPU.
    const Texture pixel = device.createTexture({.size = {1, 1}});
    const auto finish = [&] {
        device.copy({device.backBuffer().texture, Rect{0, 0, 1, 1}}, {pixel});
        pixel.read();
    };

    drawFrame();  // It compiles the programs.
    drawFrame();
    const std::size_t drawCalls = device.stats().drawCalls;
    finish();
    int frames = 0;
    const Clock::time_point start = Clock::now();
    for (; Clock::now() - start < kLeastTime; ++frames) drawFrame();
    finish();
    return {std::chrono::duration<double, std::milli>(Clock::now() - start).count() / frames, drawCalls};
}

}  // namespace sprite9::check
