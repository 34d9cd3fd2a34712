// What merges, what does not, and that merging never shows.
#include "support/random.hpp"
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
    CHECK(device.stats().bytesUploaded == 60 * 64);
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
    CHECK(reasonIs(BatchEnd::Blend, [&] { state.render.blend.color.dest = Blend::One; }));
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

/// Plays a seeded mix of all that can happen in a frame.
class RandomFrames {
public:
    RandomFrames(Scene& scene, unsigned seed) : s_(scene), random_(seed) {
        for (int i = 0; i < 14; ++i) textures_.push_back(newTexture());
    }

    std::vector<Image> play() {
        for (int pass = 0; pass < 40; ++pass) {
            const bool offscreen = random_.oneIn(6);
            s_.device.setRenderTarget(offscreen ? RenderTarget{canvas_} : s_.device.backBuffer());
            const std::array sorts = {SpriteFlags::None, SpriteFlags::SortTexture, SpriteFlags::SortDepthBackToFront,
                                      SpriteFlags::SortDepthFrontToBack | SpriteFlags::SortTexture};
            s_.sprite.begin(random_.oneOf(sorts) | SpriteFlags::AlphaBlend);
            const bool onGrid = random_.oneIn(2);
            const int lastTexture = random_.oneIn(2) ? 4 : 13;
            for (int i = random_.between(1, 24); i > 0; --i) {
                const bool fromCanvas = !offscreen && random_.oneIn(12);
                s_.sprite.draw(fromCanvas ? canvas_ : textures_.at(random_.between(0, lastTexture)),
                               randomSprite(onGrid));
                if (random_.oneIn(10)) disturb();
            }
            s_.sprite.end();
            if (random_.oneIn(10)) pictures_.push_back(s_.device.read());
        }
        pictures_.push_back(canvas_.read());
        pictures_.push_back(s_.device.backBuffer().texture.read());
        return pictures_;
    }

private:
    /// The first five have one shape, and so does the canvas.
    Texture newTexture() {
        const bool common = textures_.size() < 5 || random_.oneIn(2);
        Image image = random_.image(common ? Size{16, 16} : Size{random_.between(1, 21), random_.between(1, 21)});
        for (Color& texel : image.pixels()) texel.a = random_.oneIn(4) ? 0 : texel.a;
        return s_.device.createTexture(image, {.levels = common ? commonLevels_ : random_.between(0, 1)});
    }

    SpriteDesc randomSprite(bool onGrid) {
        SpriteDesc sprite{.position = {random_.between(-4, 56), random_.between(-4, 56), 0.25F * random_.between(0, 4)},
                          .flip = random_.valueOf(Flip::None, Flip::Both),
                          .color = random_.oneIn(2) ? kWhite : random_.color()};
        if (random_.oneIn(3)) sprite.source = Rect{random_.between(-9, 9), random_.between(-9, 9), 14, 19};
        if (onGrid || random_.oneIn(2)) return sprite;
        sprite.rotation = random_.real(0, 6);
        sprite.scale = {random_.real(0.2F, 2), random_.real(0.2F, 2)};
        return sprite;
    }

    void disturb() {
        if (random_.oneIn(2)) s_.sprite.flush();
        DeviceState& state = s_.state;
        const std::array blends = {Blend::One, Blend::InvSrcAlpha, Blend::SrcColor};
        switch (random_.between(0, 9)) {
            case 0: state.render.blend.color.dest = random_.oneOf(blends); break;
            case 1:
                state.samplers[0].addressU = state.samplers[0].addressV =
                    random_.valueOf(Address::Wrap, Address::MirrorOnce);
                break;
            case 2: state.samplers[0].minFilter = state.samplers[0].magFilter = Filter::Point; break;
            case 3: state.render.depth.enable = random_.oneIn(3); break;
            case 4: random_.oneOf(textures_).update(random_.image({1, 1})); break;
            case 5: random_.oneOf(textures_) = newTexture(); break;
            case 6: s_.quad({random_.between(0, 50), 3, 9, 9}, {.color = random_.color()}); break;
            case 7: s_.device.copy({random_.oneOf(textures_)}, {canvas_}); break;
            case 8: state.transforms.world[3].x = 0.5F * random_.between(0, 4); break;
            default: s_.device.clear({.color = random_.color(), .depth = 1.0F, .area = Rect{0, 0, 12, 12}});
        }
    }

    Scene& s_;
    Random random_;
    int commonLevels_ = random_.between(0, 1);
    Texture canvas_ = s_.device.createTexture({.size = {16, 16}, .levels = commonLevels_});
    std::vector<Texture> textures_;
    std::vector<Image> pictures_;
};

TEST_CASE("optimised frames equal frames of one plain draw a sprite") {
    Scene optimised;
    Scene reference;
    reference.device.setOptimizations({false, false, false, false});
    for (unsigned seed = 1; seed <= 8; ++seed) {
        CAPTURE(seed);
        const std::vector<Image> got = RandomFrames(optimised, seed).play();
        const std::vector<Image> want = RandomFrames(reference, seed).play();
        REQUIRE(got.size() == want.size());
        for (std::size_t i = 0; i < got.size(); ++i) CHECK(countDifferent(got[i], want[i]) == 0);
        CHECK(optimised.present().drawCalls * 4 < reference.present().drawCalls);
    }
}

}  // namespace
}  // namespace sprite9::test
