#include <sprite9/render_target.hpp>
#include <sprite9/texture.hpp>

#include "device/device_core.hpp"

namespace sprite9 {
namespace {

detail::TextureResource& textureBehind(const Texture& texture) { return detail::resourceOf(texture, "texture"); }

detail::TextureStore& storeOf(const detail::TextureResource& texture) {
    texture.device->checkAlive();
    return texture.device->textures();
}

}  // namespace

Size Texture::size(int level) const {
    const detail::TextureResource& texture = textureBehind(*this);
    texture.device->swapChain().noteSizeAsked(*this);
    return detail::levelSizeOf(texture, level);
}

int Texture::levels() const { return textureBehind(*this).shape.levels; }
TextureFormat Texture::format() const { return textureBehind(*this).shape.format; }
const std::string& Texture::name() const { return textureBehind(*this).name; }

void Texture::update(const Image& image, Point at, int level) {
    const detail::TextureResource& texture = textureBehind(*this);
    const Rect area{at.x, at.y, image.size().width, image.size().height};
    detail::checkArea(texture, level, area);
    if (!area.empty()) storeOf(texture).upload({texture.id, level, area}, {image.pixels().data(), area.width});
}

void Texture::generateMipmaps() {
    const detail::TextureResource& texture = textureBehind(*this);
    storeOf(texture).generateMipmaps(texture.id);
}

Image Texture::read(int level) const {
    const detail::TextureResource& texture = textureBehind(*this);
    return storeOf(texture).read({texture.id, level, Rect::of(detail::levelSizeOf(texture, level))});
}

Size DepthBuffer::size() const { return detail::resourceOf(*this, "depth buffer").shape.size; }

}  // namespace sprite9
