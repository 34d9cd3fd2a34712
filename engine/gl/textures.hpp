// The OpenGL objects behind each TextureId: textures, depth buffers, and the framebuffers that draw into them.
#pragma once

#include <vector>

#include <sprite9/image.hpp>

#include "batch/texture_table.hpp"
#include "gl/host_state.hpp"
#include "gl/state_cache.hpp"

namespace sprite9::gl {

using state::TextureId;

/// A part of one level.
struct Region {
    TextureId texture = TextureId::None;
    int level = 0;
    Rect area{};
};

enum class ChannelOrder { Rgba, Bgra };

/// Rows of texels in main memory, with 8 bits a channel.
struct TexelRows {
    const void* first = nullptr;
    int texelsPerRow = 0;  ///< From the start of one to that of the next.
    ChannelOrder order = ChannelOrder::Rgba;
};

class Textures {
public:
    Textures(const Api& gl, StateCache& cache);
    Textures(const Textures&) = delete;
    Textures& operator=(const Textures&) = delete;
    ~Textures();

    /// The contents are undefined. These throw OutOfVideoMemory.
    /// `uploads` lets the driver choose the layout that it can fill fastest.
    void createColor(TextureId id, const batch::TextureShape& shape, ChannelOrder uploads = ChannelOrder::Rgba);
    void createDepth(TextureId id, const batch::TextureShape& shape);
    /// Makes an id stand for the colour or the depth of a host's framebuffer.
    void adopt(TextureId id, const HostSurface& surface) { newObject(id).host = surface; }
    void destroy(TextureId id);

    /// It must not be multisampled.
    void upload(const Region& region, TexelRows texels);
    void generateMipmaps(TextureId id);
    Image read(const Region& region);
    /// The destination must not be multisampled.
    void copy(const Region& from, const Region& to, Filter filter);
    /// The context's own framebuffer, to be adopted.
    HostSurface windowSurface(Size size);

    void bindAsTarget(const state::Target& target);
    /// Makes a level the source of OpenGL's copy and read calls.
    void bindAsSource(TextureId id, int level);

    /// For sampling or changing it. Throws for a host's framebuffer, which is no texture.
    GLuint nameOf(TextureId id);
    bool isBottomUp(TextureId id) const { return objectOf(id).host.has_value(); }
    bool isMultisampled(TextureId id) const {
        const Object& object = objectOf(id);
        return object.host ? object.host->isMultisampled : object.renderbuffer != 0;
    }
    /// An area of a render target, in its framebuffer's own coordinates.
    Rect place(TextureId id, Rect area) const;
    /// Changes whenever the texels may have, and is never the same for two textures.
    std::uint64_t revisionOf(TextureId id) const { return objectOf(id).revision; }

private:
    struct Object {
        GLuint texture = 0;
        GLuint renderbuffer = 0;  // The depth, or the samples that a multisampled texture is the average of.
        Size size{};
        std::uint64_t revision = 0;
        std::uint64_t averagedRevision = 0;
        GLuint framebuffer = 0;  // Made when the texture is first drawn into, and kept for next time.
        int attachedLevel = -1;
        TextureId attachedDepth = TextureId::None;
        std::optional<HostSurface> host{};
    };

    Object& objectOf(TextureId id) { return objects_[static_cast<std::size_t>(id)]; }
    const Object& objectOf(TextureId id) const { return objects_[static_cast<std::size_t>(id)]; }
    Object& newObject(TextureId id);
    void createRenderbuffer(Object& object, GLenum format, const batch::TextureShape& shape);
    void average(Object& object);
    void checkAllocated(TextureId id, Size size);
    void attachDepth(Object& color, TextureId depth);
    void deleteObject(Object& object);
    Rect topToBottom(const Region& region) const;
    void bindResolved(const HostSurface& host);
    void blit(Rect from, Rect to, Filter filter);

    const Api& gl_;
    StateCache& cache_;
    bool finishBeforeReading_;
    std::vector<Object> objects_;
    std::uint64_t revisions_ = 0;
    GLuint sourceFramebuffer_ = 0;
    TextureId source_ = TextureId::None;
    Object resolved_;  // A multisampled host's pixels, with one sample each.
};

}  // namespace sprite9::gl
