// The life of a device's textures: making them, changing them in step with the batcher, and letting them go.
#pragma once

#include <vector>

#include "batch/queue.hpp"
#include "device/resources.hpp"
#include "gl/textures.hpp"

namespace sprite9::detail {

class TextureStore {
public:
    explicit TextureStore(DeviceCore& device) : device_(device) {}

    const batch::TextureTable& table() const { return table_; }

    /// The texels are undefined until they are uploaded or cleared.
    Texture create(const TextureDesc& desc, gl::ChannelOrder uploads = gl::ChannelOrder::Rgba);
    DepthBuffer createDepth(Size size);
    /// A host's framebuffer, as a back buffer.
    RenderTarget adopt(const gl::HostSurface& surface);
    const std::string& nameOf(state::TextureId id) const { return names_[static_cast<std::size_t>(id)]; }
    void clearAllLevels(const TextureResource& texture);

    /// Draws what has been flushed, if that reads or writes the texture. Otherwise the batch stays open.
    void settle(state::TextureId id, BatchEnd reason);
    void upload(const gl::Region& region, gl::TexelRows texels);
    void generateMipmaps(state::TextureId id);
    Image read(const gl::Region& region);

    /// Queues hold ids and no references, so a texture that is dropped is kept until none can name it.
    void watch(const batch::Queue& queue) { queues_.push_back(&queue); }
    void unwatch(const batch::Queue& queue) { std::erase(queues_, &queue); }
    void drop(state::TextureId id);
    void collectDropped();

private:
    void checkSize(Size size, const std::string& name) const;
    template <class Allocate>
    std::shared_ptr<TextureResource> add(const batch::TextureShape& shape, std::string name, Allocate allocate);

    DeviceCore& device_;
    batch::TextureTable table_;
    std::vector<std::string> names_;  // By id, since a report may name a texture that has been dropped.
    std::vector<const batch::Queue*> queues_;
    std::vector<state::TextureId> dropped_;
};

}  // namespace sprite9::detail
