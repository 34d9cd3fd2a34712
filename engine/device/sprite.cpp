#include <sprite9/sprite.hpp>

#include <sprite9/error.hpp>

#include "device/sprite_core.hpp"

namespace sprite9 {
namespace {

const detail::TextureResource& drawable(const detail::SpriteCore& sprite, const Texture& texture) {
    sprite.checkBegun("draw");
    return detail::resourceOf(texture, "texture", sprite.device());
}

}  // namespace

Sprite::Sprite(Device& device) : core_(std::make_unique<detail::SpriteCore>(detail::Access::coreOf(device))) {}
Sprite::Sprite(Sprite&& other) noexcept = default;
Sprite& Sprite::operator=(Sprite&& other) noexcept = default;
Sprite::~Sprite() = default;

detail::SpriteCore& Sprite::core() const {
    if (!core_) throw Error(ErrorCode::InvalidCall, "the Sprite has been moved from");
    return *core_;
}

void Sprite::begin(SpriteFlags flags) {
    const detail::DeviceCore& device = core().device();
    device.checkAlive();
    if (!device.inScene()) {
        throw Error(ErrorCode::InvalidCall, "a sprite's begin must come between beginScene and endScene");
    }
    core().begin(flags);
}

void Sprite::draw(const Texture& texture, const SpriteDesc& sprite) {
    detail::SpriteCore& queue = core();
    const detail::TextureResource& source = drawable(queue, texture);
    queue.add(transform::makeQuad(source.id, source.shape.size, sprite), sprite.position);
}

void Sprite::draw(const Texture& texture, std::span<const SpriteDesc> sprites) {
    drawable(core(), texture);
    for (const SpriteDesc& sprite : sprites) draw(texture, sprite);
}

void Sprite::flush() { core().flush(); }
void Sprite::end() { core().end(); }

void Sprite::setTransform(const glm::mat4& transform) { core().setTransform(transform); }
const glm::mat4& Sprite::transform() const { return core().transform(); }

void Sprite::setWorldViewLH(const glm::mat4& world, const glm::mat4& view) {
    core().setWorldView({world, view, transform::Handedness::Left});
}

void Sprite::setWorldViewRH(const glm::mat4& world, const glm::mat4& view) {
    core().setWorldView({world, view, transform::Handedness::Right});
}

}  // namespace sprite9
