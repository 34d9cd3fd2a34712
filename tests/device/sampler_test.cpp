#include "support/random.hpp"
#include "support/scene.hpp"

namespace sprite9::test {
namespace {

/// 16x16, with level 0 red, level 1 green and the rest blue.
Texture colouredLevels(Device& device) {
    Texture texture = device.createTexture(Image({16, 16}, kBlue), {.levels = kAllLevels});
    texture.update(Image({16, 16}, kRed));
    texture.update(Image({8, 8}, kGreen), {}, 1);
    return texture;
}

TEST_CASE("each address mode continues the texture as documented") {
    constexpr Color kBorder = Color::rgb(0x123456);
    // Texels -4 to 5 of the texture "RG", where B is the border.
    for (const auto& row : {std::pair{Address::Wrap, "RGRGRGRGRG"}, std::pair{Address::Mirror, "RGGRRGGRRG"},
                            std::pair{Address::Clamp, "RRRRRGGGGG"}, std::pair{Address::Border, "BBBBRGBBBB"},
                            std::pair{Address::MirrorOnce, "GGGRRGGGGG"}}) {
        Scene s;
        s.begin();
        s.state.samplers[0].borderColor = kBorder;
        s.state.samplers[0].addressU = row.first;
        s.sprite.draw(s.texture({2, 1}, {kRed, kGreen}), {.source = Rect{-4, 0, 10, 1}});
        s.sprite.flush();
        std::swap(s.state.samplers[0].addressU, s.state.samplers[0].addressV);
        s.sprite.draw(s.texture({1, 2}, {kRed, kGreen}), {.position = {20, 0, 0}, .source = Rect{0, -4, 1, 10}});
        s.sprite.end();
        const Image image = s.device.read();
        for (int i = 0; i < 10; ++i) {
            INFO("mode ", int(row.first), ", pixel ", i);
            const Color want = row.second[i] == 'R' ? kRed : row.second[i] == 'G' ? kGreen : kBorder;
            CHECK(image.at(i, 0) == want);
            CHECK(image.at(20, i) == want);
        }
    }
}

TEST_CASE_FIXTURE(Scene, "magnification is linear by default, and point on request") {
    const Texture ramp = texture({2, 1}, {kBlack, kWhite});
    sprite.begin();
    sprite.draw(ramp, {.scale = {4, 1}});
    sprite.flush();
    state.samplers[0].magFilter = Filter::Point;
    sprite.draw(ramp, {.position = {0, 1, 0}, .scale = {4, 1}});
    sprite.end();
    CHECK(pixel(3, 0) == Near{Color::rgb(0x606060), 1});  // 3/8 of the way between the centres.
    CHECK(pixel(4, 0) == Near{Color::rgb(0x9F9F9F), 1});
    CHECK(pixel(3, 1) == kBlack);
    CHECK(pixel(4, 1) == kWhite);
}

TEST_CASE_FIXTURE(Scene, "the mip level follows the scale, the filter, the bias and the limit") {
    const Texture levels = colouredLevels(device);
    sprite.begin();
    const auto shown = [&](float scale) {
        sprite.draw(levels, {.scale = glm::vec2(scale)});
        sprite.flush();
        return pixel(1, 1);
    };
    SamplerState& sampler = state.samplers[0];
    CHECK(shown(1) == kRed);
    CHECK(shown(0.5F) == Near{kGreen});
    CHECK(shown(0.7071F) == Near{Color::rgb(0x808000), 24});  // Drivers may approximate the logarithm.
    sampler.mipFilter = Filter::Point;
    CHECK(shown(0.6F) == kGreen);
    sampler.mipLodBias = 2;
    CHECK(shown(1) == kBlue);
    sampler.mipLodBias = 0;
    sampler.maxMipLevel = 1;
    CHECK(shown(1) == kGreen);
    sampler.mipFilter = Filter::None;
    CHECK(shown(0.25F) == kRed);
}

TEST_CASE_FIXTURE(Scene, "anisotropy keeps a squeezed sprite sharp, and leaves its neighbour exact") {
    Image stripes({32, 32}, kBlack);
    for (int y = 0; y < 32; ++y) {
        for (int x = 0; x < 32; ++x) stripes.at(x, y) = x / 4 % 2 == 0 ? kWhite : kBlack;
    }
    const Texture picture = device.createTexture(stripes, {.levels = kAllLevels});
    sprite.begin();
    sprite.draw(picture, {.scale = {1, 0.125F}});
    draw(picture, 0, 20);
    sprite.flush();
    state.samplers[0].minFilter = Filter::Linear;
    sprite.draw(picture, {.position = {0, 10, 0}, .scale = {1, 0.125F}});
    sprite.end();
    const Image image = device.read();
    CHECK((image.at(9, 2).r - image.at(13, 2).r > 128) == (device.caps().maxAnisotropy >= 4));
    CHECK(std::abs(image.at(9, 12).r - image.at(13, 12).r) < 16);  // Level 3 is all grey.
    for (int x = 0; x < 32; ++x) CHECK(image.at(x, 30) == stripes.at(x, 10));
}

TEST_CASE("an unscaled sprite at a whole position is texel-exact") {
    Random random(2);
    Image picture = random.image({53, 37});
    for (Color& texel : picture.pixels()) texel.a = 255;
    for (const bool simplify : {true, false}) {
        for (const int levels : {1, kAllLevels}) {
            Scene s({1283, 719});
            s.device.setOptimizations({.simplifyStates = simplify});
            s.sprite.begin();
            s.draw(s.device.createTexture(picture, {.levels = levels}), 1201, 655);
            s.sprite.end();
            const Texture drawn = s.device.createTexture({.size = picture.size()});
            s.device.copy({s.device.backBuffer().texture, Rect{1201, 655, 53, 37}}, {drawn});
            CHECK(countDifferent(drawn.read(), picture) == 0);
            CHECK(s.count(kBlack) == 1283 * 719 - 53 * 37);
        }
    }
}

}  // namespace
}  // namespace sprite9::test
