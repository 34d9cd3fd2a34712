#include <sprite9/frame.hpp>

#include "kit/frame_quad.hpp"

namespace sprite9 {

Frame Frame::of(const Texture& texture) {
    return {.texture = texture, .source = Rect::of(texture.size()), .size = texture.size()};
}

void Frame::draw(Sprite& sprite, const SpriteDesc& desc) const {
    SpriteDesc placed = desc;
    placed.center += glm::vec3(pivot, 0);
    placed.flip = Flip::None;
    const transform::Quad whole = transform::makeQuad({}, size, placed);
    kit::addFramePart(kit::begunCoreOf(sprite), *this, kit::boxOf(desc.source.value_or(Rect::of(size))),
                      kit::flipped({whole.origin, whole.right, whole.down}, desc.flip), desc.color, desc.position);
}

}  // namespace sprite9
