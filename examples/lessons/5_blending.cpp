// Lesson 5: the stages make a sprite's colour, the blend puts it on the target, and both are states of the batch.
#include "lesson.hpp"

using namespace sprite9;

namespace {

constexpr int kEffects = 5;
constexpr int kPerEffect = 12;

void setEffect(DeviceState& state, int effect) {
    BlendFunction& blend = state.render.blend.color;
    StageFunction& color = state.stages[0].color;
    if (effect == 1) blend = {Blend::SrcAlpha, Blend::One};                      // Light.
    if (effect == 2) blend = {Blend::DestColor, Blend::InvSrcAlpha};             // Shade.
    if (effect == 3) color.op = TextureOp::SelectArg2;                           // A silhouette.
    if (effect == 4) color.arg1 = TextureArg::Texture | TextureArg::Complement;  // A negative.
}

}  // namespace

int main(int argc, char** argv) {
    Lesson lesson("Blend modes and texture stages");
    Sprite& sprite = lesson.sprite;
    const Texture orb = lesson.load("orb.png");

    const auto drawOrb = [&](int effect, int place) {
        sprite.begin();
        setEffect(lesson.device.state(), effect);
        sprite.draw(orb, {.position = {150 + 44 * place, 14 + 70 * effect, 0},
                          .scale = {2, 2},
                          .color = Lesson::rainbow(0.08F * place)});
        sprite.end();
    };
    const auto byRow = [&] {
        for (int i = 0; i < kEffects * kPerEffect; ++i) drawOrb(i / kPerEffect, i % kPerEffect);
    };
    const auto byColumn = [&] {
        for (int i = 0; i < kEffects * kPerEffect; ++i) drawOrb(i % kEffects, i / kEffects);
    };
    const auto twoRows = [&] {
        for (int i = 0; i < 2 * kPerEffect; ++i) drawOrb(i % 2, i / 2);
    };
    const Optimizations apart{.mergeBlends = false};
    return lesson.run({{"row by row, blends apart", byRow, apart},
                       {"column by column, blends apart", byColumn, apart},
                       {"plain and light in turn, blends apart", twoRows, apart},
                       {"plain and light in turn", twoRows}},
                      argc, argv);
}
