#pragma once

#include <memory>

namespace sprite9 {

namespace detail {
struct Access;
class LayerResource;
}  // namespace detail

/// Sprites that stay on the GPU, for scenery that does not change. Drawing it costs the same however many they are.
/// It is a handle, as a Texture is. Device::createLayer makes one, and Sprite::draw draws it.
class SpriteLayer {
public:
    explicit operator bool() const { return resource_ != nullptr; }

private:
    friend struct detail::Access;
    std::shared_ptr<detail::LayerResource> resource_;
};

}  // namespace sprite9
