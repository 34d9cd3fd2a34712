// Lesson 2: neighbours with the same states share a draw call, however the program groups them.
#include "lesson.hpp"

using namespace sprite9;

int main(int argc, char** argv) {
    Lesson lesson("Batching");
    Sprite& sprite = lesson.sprite;
    const Texture star = lesson.load("star.png");
    constexpr int kColumns = 20;
    constexpr int kStars = 200;

    const auto drawStar = [&](int i) {
        sprite.draw(star, {.position = Lesson::cell(i, kColumns), .color = Lesson::rainbow(0.013F * i)});
    };
    const auto together = [&] {
        sprite.begin();
        for (int i = 0; i < kStars; ++i) drawStar(i);
        sprite.end();
    };
    // Stars in runs of `run` are added to the background, and as many are blended over it, in turn.
    const auto apart = [&](int run) {
        return [&, run] {
            for (int i = 0; i < kStars; ++i) {
                sprite.begin();
                if (i / run % 2 == 1) lesson.device.state().render.blend.color.dest = Blend::One;
                drawStar(i);
                sprite.end();
            }
        };
    };
    return lesson.run({{"one begin and end", together},
                       {"a begin and end each, merging off", apart(kStars), {.mergeAcrossFlushes = false}},
                       {"a begin and end each", apart(kStars)},
                       {"the blend changes every row, blends apart", apart(kColumns), {.mergeBlends = false}},
                       {"the blend changes every sprite, blends apart", apart(1), {.mergeBlends = false}}},
                      argc, argv);
}
