#include <sprite9/sprite.hpp>

#include <sprite9/error.hpp>

#include "device/sprite_core.hpp"

namespace sprite9 {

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

void Sprite::draw(const Texture& texture, const SpriteDesc& sprite) { draw(texture, std::span(&sprite, 1)); }

void Sprite::draw(const Texture& texture, std::span<const SpriteDesc> sprites) {
    detail::SpriteCore& queue = core();
    queue.checkBegun("draw");
    const detail::TextureResource& source = detail::resourceOf(texture, "texture", queue.device());
    for (const SpriteDesc& sprite : sprites) {
        queue.add(transform::makeQuad(source.id, source.shape.size, sprite), sprite.position);
    }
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
