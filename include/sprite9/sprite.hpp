#pragma once

#include <memory>
#include <span>

#include <glm/mat4x4.hpp>

#include <sprite9/sprite_desc.hpp>
#include <sprite9/sprite_flags.hpp>
#include <sprite9/sprite_layer.hpp>
#include <sprite9/texture.hpp>

namespace sprite9 {

class Device;
namespace detail {
class SpriteCore;
}

/// Queues sprites, sorts them and hands them to its device's batcher: ID3DXSprite.
class Sprite {
public:
    explicit Sprite(Device& device);
    Sprite(Sprite&& other) noexcept;
    Sprite& operator=(Sprite&& other) noexcept;
    /// Drops what is still queued.
    ~Sprite();

    /// Sets the device up for sprites (docs/states.md lists how). Change states after it to override them.
    void begin(SpriteFlags flags = SpriteFlags::AlphaBlend);
    /// Only queues: the device's states at the next flush are the ones that apply.
    void draw(const Texture& texture, const SpriteDesc& sprite = {});
    void draw(const Texture& texture, std::span<const SpriteDesc> sprites);
    /// Queues a layer in its place among the sprites, under the sprite transform. It takes a draw call of its own.
    /// With a sort flag or Billboard its sprites are queued one by one instead.
    void draw(const SpriteLayer& layer);
    /// Sorts what is queued and draws it. Sprites never move across a flush.
    void flush();
    /// Flushes, and restores the states that begin set.
    void end();

    /// Applies to the sprites drawn from now on, after their own scale, rotation and position.
    void setTransform(const glm::mat4& transform);
    const glm::mat4& transform() const;

    /// The camera for depth sorting and billboards; the device's transforms are not changed.
    /// It starts left-handed with identity matrices, so smaller z is nearer.
    void setWorldViewLH(const glm::mat4& world, const glm::mat4& view);
    void setWorldViewRH(const glm::mat4& world, const glm::mat4& view);

private:
    friend struct detail::Access;
    detail::SpriteCore& core() const;

    std::unique_ptr<detail::SpriteCore> core_;
};

}  // namespace sprite9
