#include <glm/gtc/matrix_transform.hpp>

#include "device/formulas.hpp"
#include "support/random.hpp"
#include "support/scene.hpp"

namespace sprite9::test {
namespace {

constexpr Color kStageTexel = Color::argb(0x9060B030);
constexpr Color kStageDiffuse = Color::argb(0xC0A0F070);
constexpr Color kStageFactor = Color::argb(0x4020E090);
constexpr Color kStageSpecular = Color::argb(0x30508010);
constexpr StageFunction kKeepCurrent{TextureOp::SelectArg1, TextureArg::Current};

StageInputs firstStageInputs() {
    const glm::vec4 diffuse = unpack(kStageDiffuse);
    return {diffuse,      diffuse,     unpack(kStageTexel), unpack(kStageFactor), unpack(kStageSpecular),
            glm::vec4(0), glm::vec4(0)};
}

Color shade(Scene& s) {
    s.state.render.textureFactor = kStageFactor;
    s.quad({0, 0, 4, 4}, {.color = kStageDiffuse, .specular = kStageSpecular});
    return s.pixel(2, 2);
}

bool isColorOnly(TextureOp op) {
    return op >= TextureOp::ModulateAlphaAddColor && op <= TextureOp::ModulateInvColorAddAlpha;
}

TEST_CASE_FIXTURE(Scene, "every texture operation in the caps follows its formula") {
    device.setTexture(0, solid(kStageTexel));
    int tried = 0;
    for (int value = 2; value <= static_cast<int>(TextureOp::Lerp); ++value) {
        const auto op = static_cast<TextureOp>(value);
        state.stages[0].color = {op, TextureArg::Texture, TextureArg::Diffuse, TextureArg::TextureFactor};
        state.stages[0].alpha = {isColorOnly(op) ? TextureOp::Add : op, TextureArg::TextureFactor, TextureArg::Specular,
                                 TextureArg::Texture};
        CAPTURE(value);
        if (!device.caps().textureOps.contains(op)) {
            CHECK_ERROR(shade(*this), Unsupported, "BUMPENVMAP");
            continue;
        }
        StageInputs in = firstStageInputs();
        runStage(state.stages[0], in);
        CHECK(shade(*this) == Near{pack(in.current), 1});
        ++tried;
    }
    CHECK(tried == 23);
}

StageFunction randomStageFunction(Random& random, bool forAlpha) {
    const auto argument = [&] {
        return random.valueOf(TextureArg::Diffuse, TextureArg::Constant) |
               static_cast<TextureArg>(random.between(0, 3) << 4);
    };
    for (;;) {
        const TextureOp op = random.valueOf(TextureOp::SelectArg1, TextureOp::Lerp);
        if (op == TextureOp::Premodulate || op == TextureOp::BumpEnvMap || op == TextureOp::BumpEnvMapLuminance)
            continue;
        if (!forAlpha || !isColorOnly(op)) return {op, argument(), argument(), argument()};
    }
}

TEST_CASE_FIXTURE(Scene, "random cascades of up to eight stages follow the formulas") {
    Random random(1);
    for (std::size_t round = 0; round < 32; ++round) {
        state.stages = {};
        StageInputs in = firstStageInputs();
        for (std::size_t index = 0; index <= round % kStageCount; ++index) {
            const Color texel = random.color();
            device.setTexture(index, solid(texel, 1));
            const bool toTemp = index < round % kStageCount && random.oneIn(3);
            state.stages[index] = {.color = randomStageFunction(random, false),
                                   .alpha = randomStageFunction(random, true),
                                   .result = toTemp ? TextureArg::Temp : TextureArg::Current,
                                   .constant = random.color()};
            in.texture = unpack(texel);
            runStage(state.stages[index], in);
        }
        CAPTURE(round);
        CHECK(shade(*this) == Near{pack(in.current), 1});
    }
}

TEST_CASE_FIXTURE(Scene, "a colour operation of DISABLE ends the cascade") {
    for (std::size_t index = 0; index < kStageCount; ++index) {
        device.setTexture(index, solid(Color::rgb(0x100U << index)));
        state.stages[index] = {.color = {TextureOp::Add}, .alpha = kKeepCurrent};
    }
    quad({0, 0, 8, 8}, {.color = kBlack});
    state.stages[5].color.op = TextureOp::Disable;
    quad({8, 0, 8, 8}, {.color = kBlack});
    CHECK(pixel(4, 4) == kGreen);
    CHECK(pixel(12, 4) == Color::rgb(0x001F00));
}

TEST_CASE_FIXTURE(Scene, "PREMODULATE multiplies by the next stage's texture") {
    device.setTexture(1, solid(kStageTexel));
    state.stages[0].color = {TextureOp::Premodulate, TextureArg::Diffuse};
    state.stages[0].alpha = kKeepCurrent;
    state.stages[1] = {.color = kKeepCurrent, .alpha = kKeepCurrent};
    const glm::vec4 diffuse = unpack(kStageDiffuse);
    CHECK(shade(*this) == Near{pack({glm::vec3(diffuse * unpack(kStageTexel)), diffuse.a}), 1});
}

TEST_CASE_FIXTURE(Scene, "a stage without a texture") {
    SUBCASE("ends the cascade when its colour reads one") {
        state.stages[0].color.op = TextureOp::Add;
        state.stages[1] = {.color = {TextureOp::SelectArg1, TextureArg::TextureFactor}};
        CHECK(shade(*this) == kStageDiffuse);
    }
    SUBCASE("runs when only its alpha does, which reads the diffuse") {
        state.stages[0] = {.color = {TextureOp::SelectArg2, TextureArg::Texture, TextureArg::TextureFactor},
                           .alpha = {TextureOp::SelectArg1, TextureArg::Texture}};
        CHECK(shade(*this) == kStageFactor.withAlpha(kStageDiffuse.a));
    }
}

TEST_CASE_FIXTURE(Scene, "specular is added after the last stage") {
    state.render.specularEnable = true;
    CHECK(shade(*this) == Color::argb(0xC0F0FF80));
}

TEST_CASE_FIXTURE(Scene, "a second stage reaches sprites, with its own coordinates") {
    device.setTexture(1, corners());
    begin();
    state.stages[1] = {.color = {TextureOp::Modulate}, .alpha = kKeepCurrent, .texCoordIndex = 0};
    draw(solid(Color::rgb(0x808080)), 0, 0);
    sprite.end();
    CHECK(pixel(1, 1) == Color::rgb(0x800000));
    CHECK(pixel(6, 1) == Color::rgb(0x008000));

    device.setTexture(0, corners());
    state.stages[0].texCoordIndex = 2;
    quad({0, 0, 8, 8}, {.moreTexCoords = {{{0, 0}, {0.25F, 0.75F}, {0, 0}}}});
    CHECK(count(kBlue) == 64);
}

TEST_CASE_FIXTURE(Scene, "texture transforms move, and may project, the coordinates") {
    device.setTexture(0, corners());
    state.stages[0].transform = TextureTransform::Count2;
    state.textureTransforms[0][2].x = 0.5F;
    quad({0, 0, 2, 2});
    CHECK(pixel(0, 0) == kGreen);
    CHECK(pixel(1, 1) == kBlue);

    state.textureTransforms[0][2] = {0, 0.5F, 1, 0};  // Only the matrix changes.
    quad({0, 0, 2, 2});
    CHECK(pixel(0, 0) == kBlue);

    state.stages[0].transform = TextureTransform::Count3;
    state.stages[0].projected = true;
    state.textureTransforms[0] = glm::scale(glm::mat4(1), {1, 1, 2});
    quad({0, 0, 8, 8});
    CHECK(count(kRed) == 64);
}

TEST_CASE_FIXTURE(Scene, "sRGB is decoded from textures and encoded for the target") {
    device.setTexture(0, solid(Color::rgb(0x808080)));
    state.samplers[0].srgbTexture = true;
    quad({0, 0, 1, 1});
    state.samplers[0].srgbTexture = false;
    state.render.srgbWrite = true;
    quad({1, 0, 1, 1});
    CHECK(pixel(0, 0) == Near{Color::rgb(0x373737), 1});  // ((0.502 + 0.055) / 1.055)^2.4 = 0.216
    CHECK(pixel(1, 0) == Near{Color::rgb(0xBCBCBC), 1});  // 1.055 * 0.502^(1 / 2.4) - 0.055 = 0.737
}

}  // namespace
}  // namespace sprite9::test
