#include "kit/frame_quad.hpp"

#include <glm/common.hpp>

namespace sprite9::kit {

void addFramePart(detail::SpriteCore& sprite, const Frame& frame, const Box& part, const Patch& patch, Color color,
                  glm::vec3 pivot) {
    const state::TextureId texture = textureIdOf(frame.texture, sprite);
    const Box stored = boxOf(frame.source);
    const Box kept{{frame.offset.x, frame.offset.y},
                   frame.rotated ? glm::vec2(stored.size.y, stored.size.x) : stored.size};
    const glm::vec2 first = glm::max(part.position, kept.position);
    const glm::vec2 size = glm::min(part.end(), kept.end()) - first;
    if (!(size.x > 0 && size.y > 0)) return;

    const glm::vec2 skipped = (first - part.position) / part.size;
    const glm::vec2 share = size / part.size;
    Patch shown{patch.origin + patch.right * skipped.x + patch.down * skipped.y, patch.right * share.x,
                patch.down * share.y};
    const glm::vec2 within = first - kept.position;
    glm::vec4 source(stored.position + within, size);
    if (frame.rotated) {
        // The texture's rows start at the picture's bottom left corner and run upwards.
        shown = {shown.origin + shown.down, -shown.down, shown.right};
        source = {stored.end().x - within.y - size.y, stored.position.y + within.x, size.y, size.x};
    }
    sprite.add(quadOf(shown, texture, source, color), pivot);
}

}  // namespace sprite9::kit
