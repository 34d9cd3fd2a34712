#include <limits>
#include <numbers>

#include <glm/gtc/matrix_transform.hpp>

#include "support/scene.hpp"

namespace sprite9::test {
namespace {

constexpr int kAllPixels = Scene::kSize * Scene::kSize;

/// Draws red at z 0.5, green at 0.9 and blue at 0.1 on one spot, and returns the one left on top.
Color topOfThree(Scene& s, SpriteFlags sort) {
    s.begin(SpriteFlags::AlphaBlend | sort);
    s.draw(s.solid(kRed), 0, 0, 0.5F);
    s.draw(s.solid(kGreen), 0, 0, 0.9F);
    s.draw(s.solid(kBlue), 0, 0, 0.1F);
    s.sprite.end();
    return s.pixel(4, 4);
}

TEST_CASE_FIXTURE(Scene, "calls out of order are refused with the rule") {
    const Texture red = solid(kRed);
    CHECK_ERROR(sprite.draw(red), InvalidCall, "draw needs a begin");
    CHECK_ERROR(sprite.flush(), InvalidCall, "flush needs a begin");
    CHECK_ERROR(sprite.end(), InvalidCall, "end needs a begin");
    CHECK_ERROR(sprite.begin(SpriteFlags::SortDepthBackToFront | SpriteFlags::SortDepthFrontToBack), InvalidArgument,
                "both");
    CHECK_ERROR(sprite.begin(static_cast<SpriteFlags>(0x100)), InvalidArgument, "flag");
    sprite.begin();
    CHECK_ERROR(sprite.begin(), InvalidCall, "twice");
    CHECK_ERROR(sprite.draw(Texture()), InvalidArgument, "empty handle");
    sprite.end();
    CHECK_ERROR(device.beginScene(), InvalidCall, "twice");
    CHECK_ERROR(device.present(), InvalidCall, "after endScene");
    device.endScene();
    CHECK_ERROR(device.endScene(), InvalidCall, "needs a beginScene");
    CHECK_ERROR(sprite.begin(), InvalidCall, "between beginScene and endScene");
    CHECK_ERROR(quad({0, 0, 1, 1}), InvalidCall, "between beginScene and endScene");
}

TEST_CASE_FIXTURE(Scene, "the flags decide which states begin sets and end restores") {
    state.render.cull = Cull::Clockwise;
    state.transforms.world[3].x = 5;
    SUBCASE("by default, all") {
        sprite.begin();
        CHECK(state.render.cull == Cull::None);
        CHECK(state.transforms.world == glm::mat4(1));
        const glm::mat4 ortho = glm::orthoLH_ZO(0.5F, 64.5F, 64.5F, 0.5F, 0.0F, 1.0F);
        CHECK(state.transforms.projection == ortho);
        state.render.depth.enable = true;
        sprite.end();
        CHECK(state.render.cull == Cull::Clockwise);
        CHECK(state.transforms.world[3].x == 5);
        CHECK(state.render.depth.enable);  // Not one of begin's.
    }
    SUBCASE("DoNotSaveState") {
        sprite.begin(SpriteFlags::DoNotSaveState);
        sprite.end();
        CHECK(state.render.cull == Cull::None);
        CHECK(state.transforms.world == glm::mat4(1));
    }
    SUBCASE("DoNotModifyRenderState") {
        sprite.begin(SpriteFlags::DoNotModifyRenderState | SpriteFlags::AlphaBlend);
        CHECK(state.render.cull == Cull::Clockwise);
        CHECK_FALSE(state.render.blend.enable);
        draw(solid(kRed), 0, 0);
        sprite.draw(solid(kGreen), {.position = {16, 0, 0}, .scale = {-1, 1}});
        sprite.end();
        CHECK(count(kRed) == 0);
        CHECK(count(kGreen) == 64);
    }
    SUBCASE("ObjectSpace") {
        sprite.begin(SpriteFlags::ObjectSpace);
        CHECK(state.transforms.world[3].x == 5);
    }
}

TEST_CASE_FIXTURE(Scene, "the transform applies after the source, centre and position") {
    begin();
    sprite.setTransform(glm::scale(glm::mat4(1), {2, 2, 1}));
    sprite.draw(corners(), {.position = {11, 7, 0}, .source = Rect{1, 0, 1, 2}, .center = {1, 2, 0}});
    sprite.setTransform(glm::mat4(1));  // Too late for that sprite.
    sprite.end();
    CHECK(pixel(20, 10) == kGreen);
    CHECK(pixel(21, 13) == kWhite);
    CHECK(count(kBlack) == kAllPixels - 8);
}

TEST_CASE_FIXTURE(Scene, "rotation, scale and flip") {
    const Texture picture = corners();
    const std::array<SpriteDesc, 4> sprites{
        {{.position = {10, 10, 0}, .center = {1, 1, 0}, .rotation = std::numbers::pi_v<float> / 2, .scale = {2, 1}},
         {.position = {20, 0, 0}, .flip = Flip::Horizontal},
         {.position = {30, 0, 0}, .flip = Flip::Vertical},
         {.position = {40, 0, 0}, .flip = Flip::Both}}};
    begin();
    sprite.draw(picture, sprites);
    sprite.end();
    CHECK(pixel(10, 8) == kRed);  // Clockwise: the top left corner goes to the top right.
    CHECK(pixel(10, 11) == kGreen);
    CHECK(pixel(9, 8) == kBlue);
    CHECK(pixel(20, 0) == kGreen);
    CHECK(pixel(30, 0) == kBlue);
    CHECK(pixel(40, 0) == kWhite);
    CHECK(count(kBlack) == kAllPixels - 8 - 3 * 4);
}

TEST_CASE_FIXTURE(Scene, "a projective sprite transform divides by w") {
    begin();
    sprite.setTransform(glm::mat4(1) * glm::mat4({1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 0.25F}));
    draw(corners(), 1, 1);
    sprite.end();
    CHECK(pixel(4, 4) == kRed);
    CHECK(pixel(11, 11) == kWhite);
    for (const Color color : {kRed, kGreen, kBlue, kWhite}) CHECK(count(color) == 16);
}

TEST_CASE_FIXTURE(Scene, "the colour modulates, and only AlphaBlend blends") {
    device.clear(kBlue);
    begin();
    draw(solid(Color::rgb(0xFF8000)), 0, 0, 0, Color::argb(0x8080FFFF));
    sprite.end();
    begin(SpriteFlags::None);
    draw(solid(kRed.withAlpha(0)), 8, 0);
    sprite.end();
    CHECK(pixel(4, 4) == Near{Color::argb(0xBF40407F)});
    CHECK(pixel(12, 4) == kRed.withAlpha(0));
}

TEST_CASE_FIXTURE(Scene, "the states at the flush apply to the whole queue") {
    begin();
    draw(solid(kRed), 0, 0);
    draw(solid(kGreen), 0, 0);
    state.render.blend.color.dest = Blend::One;
    state.transforms.world[3].x = 20;
    sprite.end();
    CHECK(pixel(24, 4) == Color::rgb(0xFFFF00));
}

TEST_CASE_FIXTURE(Scene, "z is visible from 0 to 1") {
    begin();
    for (float x = 0; const float z : {0.0F, 1.0F, 1.5F, -0.5F}) draw(solid(kRed), x += 8, 0, z);
    sprite.end();
    CHECK(count(kRed) == 128);
}

TEST_CASE_FIXTURE(Scene, "depth sorts follow the handedness, and smaller z starts nearer") {
    CHECK(topOfThree(*this, SpriteFlags::SortDepthBackToFront) == kBlue);
    CHECK(topOfThree(*this, SpriteFlags::SortDepthFrontToBack) == kGreen);
    sprite.setWorldViewRH(glm::mat4(1), glm::mat4(1));
    CHECK(topOfThree(*this, SpriteFlags::SortDepthBackToFront | SpriteFlags::SortTexture) == kGreen);
    sprite.setWorldViewLH(glm::scale(glm::mat4(1), {1, 1, -1}), glm::mat4(1));
    CHECK(topOfThree(*this, SpriteFlags::SortDepthFrontToBack) == kBlue);
}

TEST_CASE_FIXTURE(Scene, "the depth key includes the sprite transform, and sprites stay within their flush") {
    begin(SpriteFlags::SortDepthBackToFront);
    draw(solid(kRed), 0, 0, 0.2F);
    sprite.setTransform(glm::translate(glm::mat4(1), {0, 0, 0.5F}));
    draw(solid(kGreen), 0, 0);
    sprite.flush();
    draw(solid(kBlue), 4, 0, 0.4F);
    sprite.end();
    CHECK(pixel(2, 2) == kRed);
    CHECK(pixel(6, 2) == kBlue);
}

TEST_CASE_FIXTURE(Scene, "SortTexture draws the oldest texture first") {
    const Texture red = solid(kRed);
    const Texture green = solid(kGreen);
    begin(SpriteFlags::SortTexture);
    draw(green, 0, 0);
    draw(red, 0, 0);
    sprite.end();
    CHECK(pixel(4, 4) == kGreen);
}

TEST_CASE_FIXTURE(Scene, "under a perspective camera") {
    // A 90 degree view from 64 units away shows 128 units on 64 pixels.
    state.transforms.projection = glm::perspectiveLH_ZO(std::numbers::pi_v<float> / 2, 1.0F, 1.0F, 500.0F);
    const SpriteDesc centred{.center = {16, 16, 0}};
    SUBCASE("object space shrinks with distance, and its rows run up") {
        state.transforms.view = glm::lookAtLH(glm::vec3(0, 0, -64), {0, 0, 0}, {0, 1, 0});
        begin(SpriteFlags::ObjectSpace);
        sprite.draw(corners(), {.position = {1, 1, 0}, .scale = {16, 16}});
        sprite.draw(solid(kGreen, 32), {.position = {-62, -62, 64}});
        sprite.end();
        CHECK(count(kRed) == 64);
        CHECK(pixel(34, 30) == kRed);
        CHECK(pixel(34, 18) == kBlue);
        CHECK(count(kGreen) == 64 + 64);
    }
    SUBCASE("a billboard faces a camera that sees its plane edge-on") {
        state.transforms.view = glm::lookAtLH(glm::vec3(64, 0, 0), {0, 0, 0}, {0, 1, 0});
        sprite.setWorldViewLH(glm::mat4(1), state.transforms.view);
        begin(SpriteFlags::ObjectSpace);
        sprite.draw(solid(kGreen, 32), centred);
        sprite.end();
        begin(SpriteFlags::ObjectSpace | SpriteFlags::Billboard);
        sprite.draw(solid(kRed, 32), {.position = {0, 1, 41}, .center = centred.center});
        sprite.end();
        CHECK(count(kGreen) == 0);
        CHECK(count(kRed) == 256);
        CHECK(pixel(52, 32) == kRed);
    }
}

TEST_CASE_FIXTURE(Scene, "the queue has no limit") {
    constexpr int kLayers = 140;  // More than two buffers' worth.
    const Texture dot = solid(kWhite, 1);
    begin();
    state.render.blend.color.dest = Blend::One;
    for (int i = 0; i < kAllPixels * kLayers; ++i) {
        sprite.draw(dot, {.position = {i % kSize, i / kSize % kSize, 0}, .color = {1, 0, 0}});
    }
    sprite.end();
    const FrameStats stats = present();
    CHECK(count({kLayers, 0, 0}) == kAllPixels);
    CHECK(stats.sprites == kAllPixels * kLayers);
    CHECK(stats.endedBy(BatchEnd::BufferFull) == 2);
}

TEST_CASE("senseless sprites disturb no others") {
    constexpr float kNan = std::numeric_limits<float>::quiet_NaN();
    constexpr float kInfinity = std::numeric_limits<float>::infinity();
    constexpr int kHuge = std::numeric_limits<int>::max();
    const std::array<SpriteDesc, 10> senseless{{{.position = {kNan, 0, 0}},
                                                {.position = {0, 0, kNan}},
                                                {.position = {kInfinity, -kInfinity, 0}},
                                                {.position = {1e30F, 1e30F, 0}},
                                                {.rotation = kNan},
                                                {.scale = {kInfinity, 0}},
                                                {.source = Rect{}},
                                                {.source = Rect{4, 4, -4, -4}},
                                                {.position = {64, 64, 0}, .source = Rect{kHuge, kHuge, kHuge, kHuge}},
                                                {.position = {-9, 0, 0}, .flip = static_cast<Flip>(77)}}};
    for (const SpriteFlags flags : {SpriteFlags::None, SpriteFlags::SortDepthBackToFront | SpriteFlags::Billboard}) {
        Scene s;
        const Texture green = s.device.createTexture(Image({8, 8}, kGreen), {.levels = kAllLevels});
        s.sprite.begin(flags);
        s.draw(s.solid(kRed), 0, 0, 0.5F);
        for (int i = 0; i < 20; ++i) s.sprite.draw(green, senseless);
        s.draw(s.solid(kBlue), 8, 0, 0.5F);
        s.sprite.end();
        CHECK(s.count(kRed) == 64);
        CHECK(s.count(kBlue) == 64);
        CHECK(s.count(kGreen) == 0);
    }
}

}  // namespace
}  // namespace sprite9::test
