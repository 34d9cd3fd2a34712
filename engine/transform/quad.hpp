// A sprite in its most general form, and how a SpriteDesc becomes one.
#pragma once

#include <cmath>
#include <cstdint>

#include <glm/vec3.hpp>
#include <glm/vec4.hpp>

#include <sprite9/sprite_desc.hpp>

#include "state/pipeline.hpp"

namespace sprite9::transform {

enum class QuadShape : std::uint32_t {
    Parallelogram,
    Triangle,  ///< Only the half at `origin`.
};

/// A corner and two edges: any affine image of a rectangle.
struct Quad {
    glm::vec3 origin;  ///< Where the source's top left corner goes.
    Color color;
    glm::vec3 right;  ///< Along the top edge.
    state::TextureId texture;
    glm::vec3 down;  ///< Along the left edge.
    QuadShape shape;
    glm::vec4 source;  ///< x, y, width and height in texels. A negative size reads the texture backwards.
};

/// The sprite as D3DX places it, before the sprite transform: one unit a texel, with `center` at `position`.
inline Quad placeQuad(state::TextureId texture, Rect source, glm::vec3 center, glm::vec3 position, Color color) {
    const glm::vec4 texels(source.x, source.y, source.width, source.height);
    return {.origin = position - center,
            .color = color,
            .right = {texels.z, 0, 0},
            .texture = texture,
            .down = {0, texels.w, 0},
            .shape = QuadShape::Parallelogram,
            .source = texels};
}

/// Scales and turns a placed quad about its centre.
inline void scaleAndRotate(Quad& quad, const SpriteDesc& sprite) {
    const float cosine = sprite.rotation == 0 ? 1 : std::cos(sprite.rotation);
    const float sine = sprite.rotation == 0 ? 0 : std::sin(sprite.rotation);
    const glm::vec3 x = glm::vec3(cosine, sine, 0) * sprite.scale.x;
    const glm::vec3 y = glm::vec3(-sine, cosine, 0) * sprite.scale.y;
    quad.origin = sprite.position - x * sprite.center.x - y * sprite.center.y - glm::vec3(0, 0, sprite.center.z);
    quad.right = x * quad.source.z;
    quad.down = y * quad.source.w;
}

inline void flipSource(Quad& quad, Flip flip) {
    glm::vec4& source = quad.source;
    if (flip == Flip::Horizontal || flip == Flip::Both) source = {source.x + source.z, source.y, -source.z, source.w};
    if (flip == Flip::Vertical || flip == Flip::Both) source = {source.x, source.y + source.w, source.z, -source.w};
}

/// Whether placeQuad is all that makeQuad does for the sprite.
inline bool isUpright(const SpriteDesc& sprite) {
    return sprite.rotation == 0 && sprite.scale == glm::vec2(1) && sprite.flip == Flip::None;
}

inline Quad makeQuad(state::TextureId texture, Size textureSize, const SpriteDesc& sprite) {
    const Rect source = sprite.source.value_or(Rect::of(textureSize));
    Quad quad = placeQuad(texture, source, sprite.center, sprite.position, sprite.color);
    if (sprite.rotation != 0 || sprite.scale != glm::vec2(1)) scaleAndRotate(quad, sprite);
    if (sprite.flip != Flip::None) flipSource(quad, sprite.flip);
    return quad;
}

}  // namespace sprite9::transform
