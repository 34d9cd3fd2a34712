// Textures, shaders, caps and lifetimes.
#include "image/operations.hpp"
#include "support/scene.hpp"

namespace sprite9::test {
namespace {

TEST_CASE_FIXTURE(Scene, "a texture loads from a file or memory, with a colour key and mip levels") {
    const Image picture({2, 2}, {kRed, kGreen, Color::rgb(0xFF00FF), kWhite});
    const Texture keyed =
        device.loadTexture(image::encodePng(picture), {.levels = kAllLevels, .colorKey = Color::rgb(0xFF00FF)});
    CHECK(keyed.levels() == 2);
    CHECK(keyed.read() == Image({2, 2}, {kRed, kGreen, Color::transparent(), kWhite}));
    CHECK(keyed.read(1).at(0, 0) == Near{{128, 128, 64, 191}, 1});

    const Texture file = device.loadTexture(TEST_ASSETS "/tree.png");
    CHECK(file.name() == "tree.png");
    CHECK(file.size() == Size{64, 64});
    CHECK_ERROR(device.loadTexture("no such.png"), FileNotFound, "no such.png");
}

TEST_CASE_FIXTURE(Scene, "an update reaches what is flushed after it, and not what was flushed before") {
    Texture changing = solid(kRed);
    const Texture other = solid(kBlue);
    begin();
    draw(changing, 0, 0);
    draw(other, 0, 8);
    sprite.flush();
    changing.update(Image({4, 8}, kGreen), {4, 0});
    draw(changing, 8, 0);
    draw(other, 8, 8);
    sprite.end();
    CHECK(present().endedBy(BatchEnd::TextureUpdate) == 1);
    CHECK(count(kRed) == 96);
    CHECK(pixel(12, 0) == kGreen);
    CHECK_ERROR(changing.update(Image({4, 4}), {5, 0}), InvalidArgument, "4x4 at 5,0");
    CHECK_ERROR(changing.read(1), InvalidArgument, "no level 1");
}

TEST_CASE_FIXTURE(Scene, "a new texture is transparent black, and its mip levels can be rebuilt") {
    Texture blank = device.createTexture({.size = {4, 2}, .levels = 99});
    CHECK(blank.levels() == 3);
    CHECK(countOf(blank.read(), Color::transparent()) == 8);
    blank.update(Image({2, 2}, kWhite));
    blank.generateMipmaps();
    CHECK(blank.read(2).at(0, 0) == Near{Color::argb(0x80808080)});
    CHECK_ERROR(device.createTexture({.size = {0, 4}}), InvalidArgument, "0x4");
    CHECK_ERROR(device.createTexture({.size = {1 << 20, 4}}), LimitExceeded, "limit");
}

TEST_CASE_FIXTURE(Scene, "a shader's uniforms apply from the next flush") {
    Shader shader = device.createShader(R"(#version 330 core
        uniform vec3 inks[2];
        uniform int choice;
        uniform float gain;
        uniform vec2 shift;
        uniform mat4 mixer;
        void main() { fragColor = mixer * vec4(inks[choice] * gain, 1.0) * texture(texture1, texCoord + shift); })");
    shader.set("inks[0]", glm::vec3(0.5F, 0, 0));
    shader.set("inks[1]", glm::vec3(0, 0, 0.5F));
    shader.set("gain", 2.0F);
    shader.set("shift", glm::vec2(0.5F, 0));
    shader.set("mixer", glm::mat4(1));
    device.setShader(shader);
    device.setTexture(1, texture({2, 1}, {kGreen, kWhite}));
    begin();
    draw(solid(kWhite), 0, 0);
    sprite.flush();
    shader.set("choice", 1);
    draw(solid(kWhite), 8, 0);
    sprite.end();
    quad({16, 0, 8, 8});
    CHECK(present().endedBy(BatchEnd::UniformUpdate) == 1);
    CHECK(pixel(1, 1) == kRed);
    CHECK(pixel(9, 1) == kBlue);
    CHECK(pixel(17, 1) == kBlue);
    CHECK_ERROR(shader.set("gain", 2), InvalidArgument, "no uniform int named 'gain'");
    CHECK_ERROR(shader.set("lost", 2.0F), InvalidArgument, "'lost'");
    CHECK_ERROR(device.createShader("void main() {\n  fragColor = nonsense;\n}"), ShaderCompile, "0:2");
}

TEST_CASE_FIXTURE(Scene, "begin follows masked caps") {
    Caps weak = device.caps();
    CHECK(weak.maxStages == 8);
    CHECK(weak.srcBlends.contains(Blend::BothSrcAlpha));
    CHECK_FALSE(weak.destBlends.contains(Blend::BothSrcAlpha));
    weak.alphaCompares = {};
    weak.minFilters = weak.magFilters = {Filter::Point, Filter::Linear};
    weak.mipFilters = {Filter::Point};
    weak.maxAnisotropy = 1;
    device.maskCaps(weak);
    sprite.begin();
    CHECK_FALSE(state.render.alphaTest.enable);
    CHECK(state.samplers[0] ==
          SamplerState{Filter::Linear, Filter::Linear, Filter::Point, Address::Clamp, Address::Clamp});
    draw(corners(), 0, 0);
    sprite.end();
    CHECK(pixel(1, 0) == kGreen);

    weak.magFilters = {Filter::Point};
    weak.maxTextureSize = 32;
    weak.destBlends.erase(Blend::One);
    device.maskCaps(weak);
    CHECK_ERROR(solid(kRed, 33), LimitExceeded, "32");
    sprite.begin();
    sprite.draw(corners(), {.scale = {4, 4}});
    sprite.flush();
    CHECK(count(kGreen) == 16);
    state.render.blend.color.dest = Blend::One;
    draw(corners(), 0, 0);
    CHECK_ERROR(sprite.end(), Unsupported, "DESTBLEND is ONE");
}

TEST_CASE("objects may be destroyed in any order") {
    auto scene = std::make_unique<Scene>();
    Texture texture = scene->solid(kRed);
    Shader shader = scene->device.createShader("uniform float x; void main() { fragColor = vec4(x); }");
    Sprite sprite(scene->device);
    scene->device.setShader(shader);
    sprite.begin();
    sprite.draw(texture);
    scene.reset();
    CHECK(texture.size() == Size{8, 8});
    CHECK_ERROR(texture.read(), DeviceGone, "destroyed");
    CHECK_ERROR(shader.set("x", 1.0F), DeviceGone, "destroyed");
    CHECK_ERROR(sprite.end(), DeviceGone, "destroyed");
    CHECK_ERROR(sprite.begin(), DeviceGone, "destroyed");
}

TEST_CASE("two devices take turns, and refuse each other's textures") {
    Scene first;
    Scene second;
    const Texture red = first.solid(kRed);
    first.begin();
    second.begin();
    for (int i = 0; i < 3; ++i) {
        first.sprite.draw(red, {.position = {8 * i, 0, 0}});
        first.sprite.flush();
        second.sprite.draw(second.solid(kGreen), {.position = {0, 8 * i, 0}});
        second.sprite.flush();
    }
    CHECK_ERROR(second.sprite.draw(red), InvalidArgument, "another device");
    CHECK(first.count(kRed) == 192);
    CHECK(second.count(kGreen) == 192);
}

TEST_CASE_FIXTURE(Scene, "handles to the back buffer follow a reset") {
    const RenderTarget before = device.backBuffer();
    quad({0, 0, 8, 8});
    device.resetBackBuffer({.size = Size{20, 10}});
    CHECK(before.texture.size() == Size{20, 10});
    CHECK(before.depth.size() == Size{20, 10});
    CHECK(state.viewport.area == Rect{0, 0, 20, 10});
    quad({0, 0, 2, 2});
    CHECK(count(kWhite) == 4);
    CHECK_ERROR(Device(DeviceDesc{}), InvalidArgument, "needs a size");
}

}  // namespace
}  // namespace sprite9::test
