// What merges and what does not. That merging never shows is tested in tests/check.
#include "support/scene.hpp"

namespace sprite9::test {
namespace {

TEST_CASE_FIXTURE(Scene, "a begin and end around each sprite is still one draw call") {
    const std::array textures = {solid(kRed, 4), solid(kGreen, 5), solid(kBlue, 6)};
    present();
    const auto drawCalls = [&](Optimizations optimizations) {
        device.setOptimizations(optimizations);
        for (std::size_t i = 0; i < 30; ++i) {
            sprite.begin();
            draw(textures[i / 2 % 3], 0, 0);
            draw(textures[i / 2 % 3], 8, 0);
            sprite.end();
        }
        return present().drawCalls;
    };
    CHECK(drawCalls({}) == 1);
    CHECK(device.stats().sprites == 60);
    CHECK(device.stats().bytesUploaded == 60 * 32);
    CHECK(device.stats().endedBy(BatchEnd::EndOfFrame) == 1);
    CHECK(drawCalls({.shareTextures = false}) == 15);
    CHECK(drawCalls({.mergeAcrossFlushes = false}) == 30);
    CHECK(drawCalls({.batching = false}) == 60);
}

TEST_CASE_FIXTURE(Scene, "each change that ends a batch is counted under its reason") {
    const Texture picture = solid(kRed);
    const Texture canvas = solid(kGreen);
    const Shader shader = device.createShader("void main() { fragColor = diffuse; }");
    const auto reasonIs = [&](BatchEnd reason, auto change) {
        sprite.begin();
        draw(picture, 0, 0);
        sprite.flush();
        change();
        draw(picture, 0, 0);
        sprite.end();
        const FrameStats stats = present();
        device.setShader({});
        state = {};
        device.setRenderTarget(device.backBuffer());
        return stats.endedBy(reason) > 0 && stats.drawCalls == stats.endedBy(reason) + 1;
    };
    CHECK(reasonIs(BatchEnd::Blend, [&] { state.render.blend.color.dest = Blend::Zero; }));
    CHECK(reasonIs(BatchEnd::AlphaTest, [&] { state.render.alphaTest.reference = 9; }));
    CHECK(reasonIs(BatchEnd::DepthStencil, [&] { state.render.depth.enable = true; }));
    CHECK(reasonIs(BatchEnd::Raster, [&] { state.render.cull = Cull::Clockwise; }));
    CHECK(reasonIs(BatchEnd::Stages, [&] { state.stages[0].color.op = TextureOp::Add; }));
    CHECK(reasonIs(BatchEnd::Sampler, [&] { state.samplers[0].addressU = Address::Wrap; }));
    CHECK(reasonIs(BatchEnd::Viewport, [&] { state.viewport.area.width = 9; }));
    CHECK(reasonIs(BatchEnd::Scissor, [&] { state.render.scissorEnable = true; }));
    CHECK(reasonIs(BatchEnd::Transform, [&] { state.transforms.view[3].x = 1; }));
    CHECK(reasonIs(BatchEnd::Shader, [&] { device.setShader(shader); }));
    CHECK(reasonIs(BatchEnd::RenderTarget, [&] { device.setRenderTarget({canvas}); }));
    CHECK(reasonIs(BatchEnd::Geometry, [&] { quad({0, 0, 1, 1}); }));
    CHECK(reasonIs(BatchEnd::Clear, [&] { device.clear(kBlack); }));
    CHECK(reasonIs(BatchEnd::Copy, [&] { device.copy({canvas}, {picture}); }));
    CHECK(reasonIs(BatchEnd::ReadBack, [&] { device.read(); }));
}

TEST_CASE_FIXTURE(Scene, "changes that cannot show do not end a batch") {
    const Texture picture = solid(kRed);
    sprite.begin();
    draw(picture, 0, 0);
    sprite.flush();
    state.render.textureFactor = state.render.blend.factor = kBlue;
    state.render.inert.fogEnable = true;
    state.stages[3].color.op = TextureOp::Add;
    state.scissor = {1, 2, 3, 4};
    device.setTexture(2, solid(kGreen));
    draw(picture, 8, 0);
    sprite.end();
    CHECK(present().drawCalls == 1);
}

TEST_CASE_FIXTURE(Scene, "hundreds of small textures each keep their own texels") {
    std::vector<Texture> textures;
    for (std::uint32_t i = 0; i < 600; ++i) textures.push_back(solid(Color::rgb(i), 1));
    for (int frame = 0; frame < 2; ++frame) {
        device.clear(kWhite);
        begin();
        for (int i = 0; const Texture& picture : textures) {
            sprite.draw(picture, {.position = {i % kSize, i / kSize, 0}});
            ++i;
        }
        sprite.end();
        CHECK(present().drawCalls == 10);
        const Image image = device.read();
        for (std::uint32_t i = 0; i < 600; ++i) REQUIRE(image.pixels()[i] == Color::rgb(i));
    }
}

TEST_CASE_FIXTURE(Scene, "small textures of several sizes come to share one draw") {
    std::vector<Texture> textures;
    for (std::uint32_t i = 0; i < 600; ++i) textures.push_back(solid(Color::rgb(i), 1 + static_cast<int>(i % 2)));
    const auto drawCalls = [&](float shift) {
        device.clear(kWhite);
        begin();
        for (int i = 0; const Texture& picture : textures) {
            sprite.draw(picture, {.position = {i % kSize + shift, i / kSize, 0}, .source = Rect{0, 0, 1, 1}});
            ++i;
        }
        sprite.end();
        const std::size_t calls = present().drawCalls;
        const Image image = device.read();
        for (std::size_t i = 0; i < 600; ++i) REQUIRE(image.pixels()[i] == textures[i].read().at(0, 0));
        return calls;
    };
    CHECK(drawCalls(0) > 1);
    drawCalls(0);
    CHECK(drawCalls(0) == 1);
    // The atlas follows a change, and a new texture that takes over an id.
    textures[5].update(Image({1, 1}, kRed));
    textures[6] = {};
    present();
    textures[6] = solid(kGreen, 1);
    drawCalls(0);
    CHECK(drawCalls(0) == 1);
    // Off the grid, a texel's neighbours could show.
    CHECK(drawCalls(0.25F) == 600 / 8);
}

TEST_CASE_FIXTURE(Scene, "normal and additive blending share a draw call, by the formula of each") {
    const Texture half = solid({200, 100, 0, 128});
    device.clear({40, 40, 40, 100});
    sprite.begin();
    for (int i = 0; i < 6; ++i) {
        state.render.blend.color.dest = i % 2 == 0 ? Blend::InvSrcAlpha : Blend::One;
        draw(half, 8.0F * i, 0);
        sprite.flush();
    }
    sprite.end();
    CHECK(present().drawCalls == (device.caps().destBlends.contains(Blend::InvSrcColor2) ? 1 : 6));
    CHECK(pixel(32, 0) == Near{{120, 70, 20, 114}, 1});
    CHECK(pixel(40, 0) == Near{{140, 90, 40, 164}, 1});
}

TEST_CASE_FIXTURE(Scene, "sprites outside the viewport are counted and never uploaded") {
    const Texture picture = solid(kRed);
    present();
    for (const bool skipUnseen : {true, false}) {
        device.setOptimizations({.skipUnseen = skipUnseen});
        sprite.begin();
        for (int i = -10; i < 10; ++i) draw(picture, 32.0F * i - 7, 0);
        sprite.draw(picture, {.position = {-20, 40, 0}, .scale = {3, 1}});
        sprite.draw(picture, {.position = {84, 40, 0}, .scale = {-3, 1}});
        sprite.draw(picture, {.position = {84, 40, 0}, .scale = {3, 1}});
        sprite.end();
        const FrameStats stats = present();
        CHECK(stats.sprites == 23);
        CHECK(stats.unseenSprites == (skipUnseen ? 18 : 0));
        CHECK(stats.bytesUploaded == (skipUnseen ? 3 + 2 * 2 : 20 + 3 * 2) * 32);
        CHECK(count(kRed) == 8 * (1 + 8 + 7 + 4 + 4));
    }
}

TEST_CASE_FIXTURE(Scene, "quads of several textures are one draw call, and so are small copies") {
    const std::array colors = {kRed, kGreen, kBlue};
    const std::array textures = {solid(kRed, 4), solid(kGreen, 5), solid(kBlue, 6)};
    present();
    for (int i = 0; i < 6; ++i) {
        device.setTexture(0, textures.at(i % 3));
        quad({8 * i, 0, 8, 8});
    }
    CHECK(present().drawCalls == 1);
    for (int i = 0; i < 6; ++i) device.copy({textures.at(i % 3)}, {device.backBuffer().texture, Rect{8 * i, 8, 5, 5}});
    CHECK(present().drawCalls == 1);
    for (int i = 0; i < 6; ++i) {
        CHECK(pixel(8 * i + 4, 4) == colors.at(i % 3));
        CHECK(pixel(8 * i + 4, 12) == colors.at(i % 3));
    }
}

}  // namespace
}  // namespace sprite9::test
