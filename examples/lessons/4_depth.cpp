// Lesson 4: translucent sprites must be drawn farthest first, and that order can cost draw calls.
#include <array>
#include <cmath>

#include "lesson.hpp"

using namespace sprite9;

int main(int argc, char** argv) {
    Lesson lesson("Depth order and transparency");
    Sprite& sprite = lesson.sprite;
    const std::array pictures = {lesson.load("orb.png"), lesson.load("gem.png")};
    constexpr int kBeads = 24;

    // A chain of beads that nears the eye from left to right, and that the program draws in a jumbled order.
    const auto chain = [&](SpriteFlags sort, DepthState depth = {}) {
        return [&, sort, depth] {
            lesson.device.state().render.depth = depth;
            sprite.begin(SpriteFlags::AlphaBlend | sort);
            for (int turn = 0; turn < kBeads; ++turn) {
                const int bead = turn * 7 % kBeads;
                const float along = static_cast<float>(bead) / kBeads;
                sprite.draw(pictures.at(bead % 2),
                            {.position = {70 + 600 * along, 220 + 70 * std::sin(7 * along), 1 - along},
                             .center = {16, 16, 0},
                             .scale = glm::vec2(2 + 2.5F * along),
                             .color = Lesson::rainbow(along).withAlpha(200)});
            }
            sprite.end();
        };
    };
    const Optimizations unshared{.shareTextures = false};
    return lesson.run({{"back to front", chain(SpriteFlags::SortDepthBackToFront)},
                       {"unsorted", chain(SpriteFlags::None)},
                       {"unsorted, with a depth test", chain(SpriteFlags::None, {.enable = true})},
                       {"back to front, sharing off", chain(SpriteFlags::SortDepthBackToFront), unshared},
                       {"by texture, sharing off", chain(SpriteFlags::SortTexture), unshared}},
                      argc, argv);
}
