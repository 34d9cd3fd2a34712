#pragma once

#include <glm/vec2.hpp>

#include <sprite9/sprite_desc.hpp>
#include <sprite9/texture.hpp>

namespace sprite9 {

class Sprite;

/// One picture in a texture. It draws as the artist made it, however it was trimmed and turned to pack it.
struct Frame {
    Texture texture{};
    Rect source{};         ///< What it takes up in the texture.
    bool rotated = false;  ///< It lies there turned a quarter clockwise.
    Size size{};           ///< Of the picture, before trimming.
    Point offset{};        ///< Of the part that trimming kept, within the picture.
    glm::vec2 pivot{0};    ///< In pixels of the picture. It goes to the sprite's position.
    float seconds = 0.1F;  ///< How long an Animation shows it.

    /// All of a texture.
    static Frame of(const Texture& texture);

    /// As Sprite::draw, with the picture in place of the texture. `desc.center` counts from the pivot.
    void draw(Sprite& sprite, const SpriteDesc& desc = {}) const;
};

}  // namespace sprite9
