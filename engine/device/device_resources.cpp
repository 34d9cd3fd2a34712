// Device: making textures, depth buffers and shaders.
#include <sprite9/device.hpp>

#include "device/device_core.hpp"
#include "image/operations.hpp"

namespace sprite9 {
namespace {

/// Keys an image that nobody else needs where it is, which saves a copy.
Texture textureOfLoaded(Device& device, Image image, TextureOptions options) {
    if (options.colorKey) image::applyColorKey(image, *options.colorKey);
    options.colorKey.reset();
    return device.createTexture(image, options);
}

}  // namespace

Texture Device::loadTexture(const std::filesystem::path& file, const TextureOptions& options) {
    TextureOptions named = options;
    if (named.name.empty()) named.name = file.filename().string();
    return textureOfLoaded(*this, Image::load(file), std::move(named));
}

Texture Device::loadTexture(std::span<const std::byte> file, const TextureOptions& options) {
    return textureOfLoaded(*this, Image::decode(file), options);
}

Texture Device::createTexture(const Image& image, const TextureOptions& options) {
    Texture texture = core().textures().create({.size = image.size(), .levels = options.levels, .name = options.name});
    Image derived;
    const Image* texels = &image;
    if (options.colorKey) {
        derived = image;
        image::applyColorKey(derived, *options.colorKey);
        texels = &derived;
    }
    texture.update(*texels);
    for (int level = 1; level < texture.levels(); ++level) {
        derived = image::halve(*texels);
        texels = &derived;
        texture.update(derived, {}, level);
    }
    return texture;
}

Texture Device::createTexture(const TextureDesc& desc) {
    Texture texture = core().textures().create(desc);
    core().textures().clearAllLevels(*detail::Access::resourceOf(texture));
    return texture;
}

DepthBuffer Device::createDepthBuffer(Size size) { return core().textures().createDepth(size); }

Shader Device::createShader(std::string_view fragmentSource) {
    return detail::Access::handleTo<Shader>(
        std::make_shared<detail::ShaderResource>(core().shared_from_this(), fragmentSource));
}

}  // namespace sprite9
