#include <glm/gtc/matrix_transform.hpp>

#include "support/random.hpp"
#include "support/scene.hpp"

namespace sprite9::test {
namespace {

TEST_CASE_FIXTURE(Scene, "a layer draws as its sprites would, in its place among others") {
    Random random(3);
    const Texture picture = device.createTexture(random.image({16, 16}));
    const Texture other = solid(kBlue.withAlpha(99), 40);
    std::vector<SpriteDesc> sprites(30);
    for (SpriteDesc& each : sprites) {
        each = {.position = {random.between(-4, 50), random.between(-4, 50), random.real(0, 1)},
                .source = Rect{random.between(0, 8), 2, 8, 12},
                .scale = {random.between(1, 2), 1},
                .flip = random.valueOf(Flip::None, Flip::Vertical),
                .color = random.color()};
    }
    const SpriteLayer layer = device.createLayer(picture, sprites);
    const glm::mat4 moved = glm::translate(glm::mat4(1), {5, -3, 0});
    for (const SpriteFlags sort : {SpriteFlags::None, SpriteFlags::SortDepthBackToFront}) {
        for (const glm::mat4& transform : {glm::mat4(1), moved, glm::scale(moved, {2, 2, 1})}) {
            const auto paint = [&](auto drawAll) {
                device.clear(kBlack);
                begin(SpriteFlags::AlphaBlend | sort);
                sprite.setTransform(transform);
                draw(other, 0, 0, 0.5F);
                drawAll();
                draw(other, 20, 20, 0.5F);
                sprite.end();
                return device.read();
            };
            const Image want = paint([&] { sprite.draw(picture, sprites); });
            CHECK(countDifferent(paint([&] { sprite.draw(layer); }), want) == 0);
        }
    }
}

TEST_CASE_FIXTURE(Scene, "a layer is uploaded once, and outlives its handles until it is drawn") {
    const std::vector<SpriteDesc> sprites(1000);
    SpriteLayer layer = device.createLayer(solid(kRed), sprites);
    CHECK(present().bytesUploaded == 1000 * 32 + 8 * 8 * 4);
    sprite.begin();
    sprite.draw(layer);
    layer = {};
    sprite.end();
    const FrameStats stats = present();
    CHECK(stats.bytesUploaded == 0);
    CHECK(stats.sprites == 1000);
    CHECK(stats.endedBy(BatchEnd::Layer) == 1);
    CHECK(count(kRed) == 64);
}

TEST_CASE_FIXTURE(Scene, "a layer's misuse is named") {
    const SpriteLayer empty = device.createLayer(solid(kRed), {});
    CHECK_ERROR(sprite.draw(empty), InvalidCall, "needs a begin");
    CHECK_ERROR(device.createLayer({}, {}), InvalidArgument, "empty handle");
    Scene other;
    sprite.begin();
    CHECK_ERROR(sprite.draw(SpriteLayer()), InvalidArgument, "empty handle");
    CHECK_ERROR(sprite.draw(other.device.createLayer(other.solid(kRed), {})), InvalidArgument, "another device");
    sprite.draw(empty);
    sprite.end();
    CHECK(present().drawCalls == 0);
}

}  // namespace
}  // namespace sprite9::test
