// Lesson 3: three ways to keep a change of texture from ending the batch.
#include <array>

#include "lesson.hpp"

using namespace sprite9;

int main(int argc, char** argv) {
    Lesson lesson("Texture sorting and atlases");
    Sprite& sprite = lesson.sprite;
    const std::array pictures = {lesson.load("gem.png"), lesson.load("orb.png"), lesson.load("ring.png"),
                                 lesson.load("star.png")};

    // The same four, side by side in one texture.
    const Texture atlas = lesson.device.createTexture({.size = {4 * 32, 32}, .name = "atlas"});
    for (int i = 0; i < 4; ++i) lesson.device.copy({pictures.at(i)}, {atlas, Rect{32 * i, 0, 32, 32}});

    const auto placed = [](int i) {
        return SpriteDesc{.position = Lesson::cell(i, 20), .color = Lesson::rainbow(0.25F * (i % 4))};
    };
    const auto inTurn = [&](SpriteFlags sort) {
        return [&, sort] {
            sprite.begin(SpriteFlags::AlphaBlend | sort);
            for (int i = 0; i < 200; ++i) sprite.draw(pictures.at(i % 4), placed(i));
            sprite.end();
        };
    };
    const auto fromAtlas = [&] {
        sprite.begin();
        for (int i = 0; i < 200; ++i) {
            SpriteDesc part = placed(i);
            part.source = Rect{32 * (i % 4), 0, 32, 32};
            sprite.draw(atlas, part);
        }
        sprite.end();
    };
    // Twenty textures, each a little wider than the last.
    std::vector<Texture> many;
    for (int i = 0; i < 20; ++i) {
        many.push_back(lesson.device.createTexture({.size = {32 + i, 32}}));
        lesson.device.copy({pictures.at(i % 4)}, {many.back(), Rect{0, 0, 32, 32}});
    }
    const auto ofMany = [&](float shift) {
        return [&, shift] {
            sprite.begin();
            for (int i = 0; i < 200; ++i) {
                SpriteDesc moved = placed(i);
                moved.position.x += shift;
                sprite.draw(many.at(i % 20), moved);
            }
            sprite.end();
        };
    };
    const Optimizations unshared{.shareTextures = false};
    return lesson.run({{"four textures in turn, sharing off", inTurn(SpriteFlags::None), unshared},
                       {"sorted by texture, sharing off", inTurn(SpriteFlags::SortTexture), unshared},
                       {"one atlas, sharing off", fromAtlas, unshared},
                       {"four textures in turn", inTurn(SpriteFlags::None)},
                       {"twenty sizes in turn, between pixels", ofMany(0.25F)},
                       {"twenty sizes in turn, on whole pixels", ofMany(0)}},
                      argc, argv);
}
