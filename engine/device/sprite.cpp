#include <sprite9/sprite.hpp>

#include <sprite9/error.hpp>

#include "device/sprite_core.hpp"

namespace sprite9 {
namespace {

[[noreturn, gnu::noinline]] void throwMovedFrom() {
    throw Error(ErrorCode::InvalidCall, "the Sprite has been moved from");
}

/// Apart, so that the registers which it needs are not saved for plain sprites.
[[gnu::noinline, gnu::flatten]] void addAnySprite(detail::SpriteCore& queue, const detail::TextureResource& texture,
                                                  const SpriteDesc& sprite) {
    if (!transform::isUpright(sprite))
        return queue.addWithEdges(transform::makeQuad(texture.id, texture.shape.size, sprite), sprite.position);
    queue.add(texture.id, sprite.source.value_or(Rect::of(texture.shape.size)), support::lanesOf(sprite.center),
              support::lanesOf(sprite.position), sprite.color);
}

void addSprite(detail::SpriteCore& queue, const detail::TextureResource& texture, const SpriteDesc& sprite) {
    const Rect source = sprite.source.value_or(Rect::of(texture.shape.size));
    const bool hasCenter = sprite.center != glm::vec3(0);
    if (!transform::isUpright(sprite) || !batch::Texels::canHold(source) || !queue.takesPlainAtOnce(hasCenter))
        [[unlikely]]
        return addAnySprite(queue, texture, sprite);
    support::Float4 corner = support::gatherLanes<3>(&sprite.position.x);
    if (hasCenter) corner -= support::gatherLanes<3>(&sprite.center.x);
    queue.addPlain(texture.id, batch::Texels::of(source), corner, sprite.color);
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
    addSprite(core(), drawable(core(), texture), sprite);
}

[[gnu::flatten]] void Sprite::draw(const Texture& texture, std::span<const SpriteDesc> sprites) {
    detail::SpriteCore& queue = core();
    const detail::TextureResource& source = drawable(queue, texture);
    for (const SpriteDesc& sprite : sprites) addSprite(queue, source, sprite);
}

void Sprite::draw(const SpriteLayer& layer) {
    core().checkBegun("draw");
    detail::resourceOf(layer, "layer", core().device());
    core().add(detail::Access::share(layer));
}

SpriteLayer Device::createLayer(const Texture& texture, std::span<const SpriteDesc> sprites) {
    const detail::TextureResource& source = detail::resourceOf(texture, "texture", core());
    batch::Queue queue;
    for (const SpriteDesc& sprite : sprites) {
        queue.push(transform::makeQuad(source.id, source.shape.size, sprite));
        queue.setLastPivot(sprite.position);
    }
    return detail::makeLayer(texture, std::move(queue));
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
