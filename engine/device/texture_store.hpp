// The life of a device's textures: making them, changing them in step with the batcher, and letting them go.
#pragma once

#include <mutex>
#include <vector>

#include "batch/queue.hpp"
#include "device/resources.hpp"
#include "gl/textures.hpp"

namespace sprite9::detail {

/// All of the largest level.
inline gl::Region wholeOf(const Texture& texture) {
    const TextureResource& resource = resourceOf(texture, "texture");
    return {resource.id, 0, Rect::of(resource.shape.size)};
}

class TextureStore {
public:
    explicit TextureStore(DeviceCore& device) : device_(device) {}

    const batch::TextureTable& table() const { return table_; }

    /// Throws unless the device can have such a texture. Any thread may ask.
    void checkSize(Size size, const std::string& name) const;
    /// The texels are undefined until they are uploaded or cleared.
    Texture create(const TextureDesc& desc, gl::ChannelOrder uploads = gl::ChannelOrder::Rgba);
    /// A texture of one level that is drawn into with so many samples a pixel, and read as their average. It is clear.
    Texture createTarget(const TextureDesc& desc, int samples);
    /// It goes with targets of as many samples.
    DepthBuffer createDepth(Size size, int samples = 1);
    /// A host's framebuffer, as a back buffer.
    RenderTarget adopt(const gl::HostSurface& surface);
    const std::string& nameOf(state::TextureId id) const { return names_[static_cast<std::size_t>(id)]; }
    void clearAllLevels(const TextureResource& texture);

    /// Draws what has been flushed, if that reads or writes the texture. Otherwise the batch stays open.
    void settle(state::TextureId id, BatchEnd reason);
    void upload(const gl::Region& region, gl::TexelRows texels);
    /// From now on no larger level is sampled.
    void setFirstLevel(state::TextureId id, int level);
    void generateMipmaps(state::TextureId id);
    Image read(const gl::Region& region);

    /// Queues hold ids and no references, so a texture that is dropped is kept until none can name it.
    /// Any thread may add an empty one.
    void watch(const batch::Queue& queue);
    void unwatch(const batch::Queue& queue);
    void drop(state::TextureId id);
    void collectDropped();

private:
    bool hasQueuedSprites();
    Texture createColor(const batch::TextureShape& shape, const std::string& name, gl::ChannelOrder uploads);
    template <class Allocate>
    std::shared_ptr<TextureResource> add(const batch::TextureShape& shape, std::string name, Allocate allocate);

    DeviceCore& device_;
    batch::TextureTable table_;
    std::vector<std::string> names_;  // By id, since a report may name a texture that has been dropped.
    std::mutex queuesMutex_;
    std::vector<const batch::Queue*> queues_;
    std::vector<state::TextureId> dropped_;
};

}  // namespace sprite9::detail
