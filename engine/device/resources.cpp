#include "device/resources.hpp"

#include <sprite9/error.hpp>

#include "device/device_core.hpp"
#include "support/rects.hpp"

namespace sprite9::detail {
namespace {

std::string describeTexture(const TextureResource& texture) {
    return texture.name.empty() ? "the texture" : "texture '" + texture.name + "'";
}

}  // namespace

TextureResource::~TextureResource() { device->textures().drop(id); }

ShaderResource::ShaderResource(std::shared_ptr<DeviceCore> owner, std::string_view source)
    : device(std::move(owner)),
      id(device->backend()->programs().addShader(source)),
      writesColor2(gl::writesColor2(source)) {}

ShaderResource::~ShaderResource() { device->dropShader(id); }

TranslatedResource::TranslatedResource(std::shared_ptr<DeviceCore> owner, state::ShaderCode translated)
    : device(std::move(owner)), code(std::move(translated)), id(device->backend()->programs().addShader(code)) {}

TranslatedResource::~TranslatedResource() { device->dropShader(id); }

LayerResource::LayerResource(const Texture& picture, batch::Queue sprites)
    : device(resourceOf(picture, "texture").device),
      texture(picture),
      layer(Access::resourceOf(picture)->id, std::move(sprites)) {
    const std::vector<batch::Record> records = layer.records();
    layer.id = device->backend()->geometry().createLayer(records);
    device->backend().stats().bytesUploaded += std::span(records).size_bytes();
}

LayerResource::~LayerResource() {
    if (device->isAlive()) device->backend().dropLayer(layer.id);
}

bool fitsInLayer(const batch::Queue& sprites, DeviceCore& device) {
    return sprites.size() + sprites.edgesCount() <= device.backend()->geometry().maxLayerRecords();
}

SpriteLayer makeLayer(const Texture& picture, batch::Queue sprites) {
    return Access::handleTo<SpriteLayer>(std::make_shared<LayerResource>(picture, std::move(sprites)));
}

void throwEmptyHandle(std::string_view kind) {
    throw Error(ErrorCode::InvalidArgument, "the " + std::string(kind) + " is an empty handle");
}

void throwForeignHandle(std::string_view kind) {
    throw Error(ErrorCode::InvalidArgument, "the " + std::string(kind) + " belongs to another device");
}

Size levelSizeOf(const TextureResource& texture, int level) {
    if (level < 0 || level >= texture.shape.levels) {
        throw Error(ErrorCode::InvalidArgument, describeTexture(texture) + " has no level " + std::to_string(level));
    }
    return texture.shape.sizeOf(level);
}

void checkArea(const TextureResource& texture, int level, Rect area) {
    const Size size = levelSizeOf(texture, level);
    if (support::fitsIn(area, size)) return;
    throw Error(ErrorCode::InvalidArgument, support::toString(area) + " does not lie within " +
                                                describeTexture(texture) + ", which is " + support::toString(size));
}

}  // namespace sprite9::detail
