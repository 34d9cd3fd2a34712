// A frame as a quad of the batcher.
#pragma once

#include <sprite9/box.hpp>
#include <sprite9/frame.hpp>

#include "device/sprite_core.hpp"
#include "kit/vectors.hpp"

namespace sprite9::kit {

/// A parallelogram.
struct Patch {
    glm::vec3 origin;
    glm::vec3 right;
    glm::vec3 down;
};

/// The sprite's core, which is checked to have begun.
inline detail::SpriteCore& begunCoreOf(Sprite& sprite) {
    detail::SpriteCore& core = detail::Access::coreOf(sprite);
    core.checkBegun("draw");
    return core;
}

inline state::TextureId textureIdOf(const Texture& texture, const detail::SpriteCore& sprite) {
    return detail::resourceOf(texture, "texture", sprite.device()).id;
}

inline bool flipsX(Flip flip) { return flip == Flip::Horizontal || flip == Flip::Both; }
inline bool flipsY(Flip flip) { return flip == Flip::Vertical || flip == Flip::Both; }

/// The same area, walked from another corner.
inline Patch flipped(Patch patch, Flip flip) {
    if (flipsX(flip)) patch = {patch.origin + patch.right, -patch.right, patch.down};
    if (flipsY(flip)) patch = {patch.origin + patch.down, patch.right, -patch.down};
    return patch;
}

inline transform::Quad quadOf(const Patch& patch, state::TextureId texture, glm::vec4 source, Color color,
                              transform::QuadShape shape = transform::QuadShape::Parallelogram) {
    return {patch.origin, color, patch.right, texture, patch.down, shape, source};
}

/// Queues `part` of the frame's picture, stretched over `patch`. What was trimmed off is left out.
void addFramePart(detail::SpriteCore& sprite, const Frame& frame, const Box& part, const Patch& patch, Color color,
                  glm::vec3 pivot);

}  // namespace sprite9::kit
