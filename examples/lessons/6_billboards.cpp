// Lesson 6: sprites in a 3D world, lying in it or turned to the camera.
#include <glm/gtc/matrix_transform.hpp>

#include "lesson.hpp"

using namespace sprite9;

namespace {

constexpr int kTrees = 30;
constexpr SpriteFlags kInWorld = SpriteFlags::AlphaBlend | SpriteFlags::ObjectSpace;

glm::vec3 rootOf(int tree) { return {tree * 137 % 360 - 180, 0, tree * tree * 53 % 360 - 180}; }

/// Rows run towards +y, which is up here, so the picture is flipped and its centre is its foot.
SpriteDesc treeAt(glm::vec3 root) { return {.position = root, .center = {32, 0, 0}, .flip = Flip::Vertical}; }

}  // namespace

int main(int argc, char** argv) {
    Lesson lesson("Object space and billboards");
    Sprite& sprite = lesson.sprite;
    Transforms& camera = lesson.device.state().transforms;
    const Texture tile = lesson.load("tile.png", kAllLevels);
    const Texture tree = lesson.load("tree.png", kAllLevels);
    float angle = 1.1F;

    const auto drawGround = [&] {
        angle += 0.004F;
        camera.view =
            glm::lookAtLH(glm::vec3(390 * std::sin(angle), 170, -390 * std::cos(angle)), {0, -10, 0}, {0, 1, 0});
        camera.projection = glm::perspectiveLH_ZO(0.7F, 16.0F / 9, 10.0F, 2000.0F);
        sprite.setWorldViewLH(camera.world, camera.view);
        sprite.setTransform(glm::rotate(glm::mat4(1), glm::radians(90.0F), {1, 0, 0}));  // Lays x and y flat.
        sprite.begin(kInWorld);
        for (int i = 0; i < 12 * 12; ++i)
            sprite.draw(tile, {.position = {i % 12 * 32 - 192, i / 12 * 32 - 192, 0}, .color = Color::rgb(0xC8B48C)});
        sprite.end();
        sprite.setTransform(glm::mat4(1));
    };
    const auto forest = [&](SpriteFlags facing) {
        return [&, facing] {
            drawGround();
            sprite.begin(kInWorld | SpriteFlags::SortDepthBackToFront | facing);
            for (int i = 0; i < kTrees; ++i) sprite.draw(tree, treeAt(rootOf(i)));
            sprite.end();
        };
    };
    const auto byWorldMatrix = [&] {
        drawGround();
        for (int i = 0; i < kTrees; ++i) {
            camera.world = glm::translate(glm::mat4(1), rootOf(i));
            sprite.begin(kInWorld | SpriteFlags::Billboard);
            sprite.draw(tree, treeAt({0, 0, 0}));
            sprite.end();
        }
    };
    return lesson.run({{"billboards", forest(SpriteFlags::Billboard)},
                       {"trees fixed in the world", forest(SpriteFlags::None)},
                       {"a world matrix for each tree", byWorldMatrix}},
                      argc, argv);
}
