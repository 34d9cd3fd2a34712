// A program of its own, because it replaces operator new.
#include <cstdlib>
#include <new>

#include "support/scene.hpp"

namespace {
thread_local std::size_t allocations = 0;
}

[[gnu::noinline]] void* operator new(std::size_t size) {
    ++allocations;
    if (void* memory = std::malloc(size)) return memory;
    throw std::bad_alloc();
}
[[gnu::noinline]] void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
    return std::malloc(size);
}
[[gnu::noinline]] void operator delete(void* memory) noexcept { std::free(memory); }
[[gnu::noinline]] void operator delete(void* memory, std::size_t /*size*/) noexcept { std::free(memory); }
[[gnu::noinline]] void* operator new(std::size_t size, std::align_val_t alignment) {
    ++allocations;
    void* memory = nullptr;
    if (posix_memalign(&memory, std::max(static_cast<std::size_t>(alignment), sizeof memory), size) == 0) return memory;
    throw std::bad_alloc();
}
[[gnu::noinline]] void operator delete(void* memory, std::align_val_t /*alignment*/) noexcept { std::free(memory); }
[[gnu::noinline]] void operator delete(void* memory, std::size_t /*size*/, std::align_val_t /*alignment*/) noexcept {
    std::free(memory);
}

namespace sprite9::test {

TEST_CASE_FIXTURE(Scene, "a steady frame allocates nothing") {
    const std::array textures = {solid(kRed), solid(kGreen), solid(kBlue, 3)};
    Shader shader = device.createShader(
        "uniform float aRatherLongUniformName; void main() { fragColor = vec4(aRatherLongUniformName); }");
    const auto frame = [&](float time) {
        device.clear(kBlack);
        for (const SpriteFlags flags :
             {SpriteFlags::SortDepthBackToFront | SpriteFlags::SortTexture, SpriteFlags::Billboard}) {
            sprite.begin(flags | SpriteFlags::AlphaBlend);
            for (std::size_t i = 0; i < 3000; ++i) draw(textures[i % 3], time, 0, static_cast<float>(i % 7) / 8);
            sprite.flush();
            state.render.blend.color.dest = Blend::One;
            draw(textures[0], 0, 0);
            draw(textures[1], 0, 0);
            sprite.end();
        }
        shader.set("aRatherLongUniformName", time);
        device.setShader(shader);
        quad({0, 0, 4, 4});
        device.setShader({});
        return present();
    };
    for (const float time : {0.0F, 1.0F, 2.0F}) frame(time);
    const std::size_t before = allocations;
    const FrameStats stats = frame(3);
    const std::size_t made = allocations - before;
    CHECK(before > 0);
    CHECK(made == 0);
    CHECK(stats.sprites == 6004);
}

}  // namespace sprite9::test
