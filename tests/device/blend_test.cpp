#include "device/formulas.hpp"
#include "support/scene.hpp"

namespace sprite9::test {
namespace {

constexpr Color kBlendSource = Color::argb(0x9060B030);
constexpr Color kBlendDest = Color::argb(0xB0C04080);
constexpr Color kBlendConstant = Color::argb(0x4020E090);
constexpr Color kBlendSource2 = Color::argb(0x70D03050);
const BlendInputs kBlendInputs{unpack(kBlendSource), unpack(kBlendDest), unpack(kBlendConstant), unpack(kBlendSource2)};

/// Draws one texel with each function, each on a pixel of its own.
void checkBlends(Scene& s, const std::vector<BlendFunction>& functions) {
    const Texture source = s.solid(kBlendSource, 1);
    s.device.clear(kBlendDest);
    s.begin();
    s.state.render.blend.factor = kBlendConstant;
    for (int i = 0; const BlendFunction function : functions) {
        s.state.render.blend.color = function;
        s.sprite.draw(source, {.position = {i % Scene::kSize, i / Scene::kSize, 0}});
        s.sprite.flush();
        ++i;
    }
    s.sprite.end();
    const Image image = s.device.read();
    for (std::size_t i = 0; const BlendFunction f : functions) {
        INFO("source ", int(f.src), ", destination ", int(f.dest), ", operation ", int(f.op));
        CHECK(image.pixels()[i++] == Near{pack(blended(f, kBlendInputs))});
    }
}

TEST_CASE_FIXTURE(Scene, "every pair of blend factors adds up as documented") {
    // A software rasteriser compiles code for each pair, so each factor meets three others rather than all.
    const std::array factors = {Blend::Zero,          Blend::One,          Blend::SrcColor,    Blend::InvSrcColor,
                                Blend::SrcAlpha,      Blend::InvSrcAlpha,  Blend::DestAlpha,   Blend::InvDestAlpha,
                                Blend::DestColor,     Blend::InvDestColor, Blend::SrcAlphaSat, Blend::BlendFactor,
                                Blend::InvBlendFactor};
    std::vector<BlendFunction> functions;
    for (std::size_t i = 0; i < factors.size(); ++i) {
        functions.push_back({factors[i], factors[(i + 1) % factors.size()], BlendOp::Add});
        functions.push_back({factors[i], factors[(i + 4) % factors.size()], BlendOp::Subtract});
        functions.push_back({factors[i], factors[(i + 8) % factors.size()], BlendOp::RevSubtract});
        functions.push_back({factors[i], Blend::Zero, BlendOp::Min});
        functions.push_back({Blend::Zero, factors[i], BlendOp::Max});
    }
    checkBlends(*this, functions);
}

TEST_CASE_FIXTURE(Scene, "the BOTH modes override the destination, and are refused as one") {
    checkBlends(*this, {{Blend::BothSrcAlpha, Blend::One}, {Blend::BothInvSrcAlpha, Blend::Zero}});
    begin();
    state.render.blend.color.dest = Blend::BothSrcAlpha;
    draw(solid(kRed), 0, 0);
    CHECK_ERROR(sprite.end(), InvalidState, "legal only as the source");
    CHECK_FALSE(state.render.blend.enable);
}

TEST_CASE_FIXTURE(Scene, "SRCCOLOR2 and INVSRCCOLOR2 read a shader's second output") {
    Shader shader = device.createShader(R"(
        uniform vec4 second;
        void main() {
            fragColor = texture(texture0, texCoord) * diffuse;
            fragColor2 = second;
        })");
    shader.set("second", unpack(kBlendSource2));
    device.setShader(shader);
    checkBlends(*this, {{Blend::SrcColor2, Blend::InvSrcColor2},
                        {Blend::InvSrcColor2, Blend::SrcColor2},
                        {Blend::One, Blend::SrcColor2, BlendOp::Subtract},
                        {Blend::SrcAlpha, Blend::InvSrcAlpha}});
    device.setShader({});
    CHECK_ERROR(checkBlends(*this, {{Blend::SrcColor2, Blend::Zero}}), InvalidState, "fragColor2");
}

TEST_CASE_FIXTURE(Scene, "alpha blends by its own function when asked") {
    const BlendFunction alpha{Blend::SrcAlpha, Blend::One, BlendOp::RevSubtract};
    device.clear(kBlendDest);
    begin();
    state.render.blend.separateAlpha = true;
    state.render.blend.alpha = alpha;
    draw(solid(kBlendSource), 0, 0);
    sprite.end();
    const glm::vec3 color = blended({Blend::SrcAlpha, Blend::InvSrcAlpha}, kBlendInputs);
    CHECK(pixel(4, 4) == Near{pack({color, blended(alpha, kBlendInputs).a})});
}

TEST_CASE_FIXTURE(Scene, "a target without alpha blends as if alpha were 1") {
    device.setRenderTarget({device.createTexture({.size = {8, 8}, .format = TextureFormat::Rgb})});
    device.clear(Color::transparent());
    begin();
    state.render.blend.color = {Blend::DestAlpha, Blend::Zero};
    draw(solid(kRed.withAlpha(9)), 0, 0);
    sprite.end();
    CHECK(pixel(4, 4) == kRed);
}

TEST_CASE_FIXTURE(Scene, "the alpha test makes all eight comparisons") {
    device.setTexture(0, texture({3, 1}, {kRed.withAlpha(127), kRed.withAlpha(128), kRed.withAlpha(129)}));
    for (int func = 1; func <= 8; ++func) {
        state.render.alphaTest = {true, static_cast<Compare>(func), 128};
        quad({0, func, 3, 1});
    }
    const Image image = device.read();
    for (int func = 1; func <= 8; ++func) {
        // The bits of func - 1 stand for less, equal and greater.
        for (int x = 0; x < 3; ++x) CHECK((image.at(x, func) != kBlack) == (((func - 1) >> x & 1) != 0));
    }
}

TEST_CASE_FIXTURE(Scene, "the alpha test stays wherever it can change the result") {
    const Texture half = texture({2, 1}, {kWhite.withAlpha(0), kRed});
    begin();
    SUBCASE("with a blend that shows clear texels") { state.render.blend.color = {Blend::One, Blend::One}; }
    SUBCASE("with a separate alpha that clear texels overwrite") { state.render.blend.separateAlpha = true; }
    SUBCASE("with depth writes") {
        state.render.depth.enable = true;
        draw(half, 0, 0, 0.2F);
        draw(solid(kGreen), 0, 0, 0.8F);
        sprite.flush();
        CHECK(pixel(0, 0) == kGreen);
        device.clear(kBlack);
    }
    draw(half, 0, 0);
    sprite.end();
    CHECK(pixel(0, 0) == kBlack);
    CHECK(pixel(1, 0) == kRed);
}

}  // namespace
}  // namespace sprite9::test
