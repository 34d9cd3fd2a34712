// What the public handles point to.
#pragma once

#include <memory>
#include <string>

#include <sprite9/device.hpp>
#include <sprite9/sprite.hpp>

#include "batch/layer.hpp"
#include "batch/texture_table.hpp"

namespace sprite9::detail {

/// Behind a Texture or a DepthBuffer. Its end only tells the device, which keeps the OpenGL object for as long as
/// queued sprites may need it.
class TextureResource {
public:
    TextureResource(std::shared_ptr<DeviceCore> owner, state::TextureId made, const batch::TextureShape& madeShape,
                    std::string label)
        : device(std::move(owner)), id(made), shape(madeShape), name(std::move(label)) {}
    TextureResource(const TextureResource&) = delete;
    TextureResource& operator=(const TextureResource&) = delete;
    ~TextureResource();

    std::shared_ptr<DeviceCore> device;
    state::TextureId id;
    batch::TextureShape shape;
    std::string name;
};

class ShaderResource {
public:
    ShaderResource(std::shared_ptr<DeviceCore> owner, std::string_view source);
    ShaderResource(const ShaderResource&) = delete;
    ShaderResource& operator=(const ShaderResource&) = delete;
    ~ShaderResource();

    std::shared_ptr<DeviceCore> device;
    state::ShaderId id;
    bool writesColor2;
};

/// Behind a Direct3D shader. The device must not have it bound when it ends.
class TranslatedResource {
public:
    TranslatedResource(std::shared_ptr<DeviceCore> owner, state::ShaderCode translated);
    TranslatedResource(const TranslatedResource&) = delete;
    TranslatedResource& operator=(const TranslatedResource&) = delete;
    ~TranslatedResource();

    std::shared_ptr<DeviceCore> device;
    state::ShaderCode code;
    state::ShaderId id;
};

class LayerResource {
public:
    LayerResource(const Texture& picture, batch::Queue sprites);
    LayerResource(const LayerResource&) = delete;
    LayerResource& operator=(const LayerResource&) = delete;
    ~LayerResource();

    std::shared_ptr<DeviceCore> device;
    Texture texture;
    batch::Layer layer;
};

/// The engine's own way behind the public classes.
struct Access {
    /// Null for an empty handle.
    template <class Handle>
    static auto* resourceOf(const Handle& handle) {
        return handle.resource_.get();
    }
    static std::shared_ptr<const LayerResource> share(const SpriteLayer& layer) { return layer.resource_; }
    template <class Handle, class Resource>
    static Handle handleTo(std::shared_ptr<Resource> resource) {
        Handle handle;
        handle.resource_ = std::move(resource);
        return handle;
    }
    static DeviceCore& coreOf(const Device& device) { return device.core(); }
    static SpriteCore& coreOf(const Sprite& sprite) { return sprite.core(); }
    static Device deviceOn(std::shared_ptr<DeviceCore> core) { return Device(std::move(core)); }
};

bool fitsInLayer(const batch::Queue& sprites, DeviceCore& device);
/// The sprites all show `picture`.
SpriteLayer makeLayer(const Texture& picture, batch::Queue sprites);

[[noreturn, gnu::noinline]] void throwEmptyHandle(std::string_view kind);
[[noreturn, gnu::noinline]] void throwForeignHandle(std::string_view kind);

/// `kind` names the handle in the error that an empty one gives.
template <class Handle>
auto& resourceOf(const Handle& handle, std::string_view kind) {
    auto* resource = Access::resourceOf(handle);
    if (resource == nullptr) throwEmptyHandle(kind);
    return *resource;
}

/// Also checks that the handle was made by `device`.
template <class Handle>
auto& resourceOf(const Handle& handle, std::string_view kind, const DeviceCore& device) {
    auto& resource = resourceOf(handle, kind);
    if (resource.device.get() != &device) throwForeignHandle(kind);
    return resource;
}

/// The size of a level, which is checked to exist.
Size levelSizeOf(const TextureResource& texture, int level);

/// Throws unless `area` lies within the level.
void checkArea(const TextureResource& texture, int level, Rect area);

}  // namespace sprite9::detail
