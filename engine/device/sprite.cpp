#include <sprite9/sprite.hpp>

#include <sprite9/error.hpp>

#include "device/sprite_core.hpp"

namespace sprite9 {
namespace {

[[noreturn, gnu::noinline]] void throwMovedFrom() {
    throw Error(ErrorCode::InvalidCall, "the Sprite has been moved from");
}

/// Apart, so that the registers which it needs are not saved for plain sprites.
[[gnu::noinline, gnu::flatten]] void addShaped(detail::SpriteCore& queue, const detail::TextureResource& texture,
                                               const SpriteDesc& sprite) {
    queue.add(transform::makeQuad(texture.id, texture.shape.size, sprite), sprite.position);
}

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
    if (!core_) throwMovedFrom();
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

[[gnu::flatten]] void Sprite::draw(const Texture& texture, const SpriteDesc& sprite) {
    detail::SpriteCore& queue = core();
    const detail::TextureResource& source = drawable(queue, texture);
    if (sprite.rotation != 0 || sprite.scale != glm::vec2(1) || sprite.flip != Flip::None)
        return addShaped(queue, source, sprite);
    const Rect area = sprite.source.value_or(Rect::of(source.shape.size));
    queue.add(transform::placeQuad(source.id, area, sprite.center, sprite.position, sprite.color), sprite.position);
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
