#include "gl/textures.hpp"

#include <algorithm>

#include <sprite9/error.hpp>

#include "gl/caps_probe.hpp"
#include "gl/conversions.hpp"
#include "support/rects.hpp"

namespace sprite9::gl {
namespace {

GLenum formatOf(ChannelOrder order) { return order == ChannelOrder::Bgra ? GL_BGRA : GL_RGBA; }

}  // namespace

Textures::Textures(const Api& gl, StateCache& cache) : gl_(gl), cache_(cache), finishBeforeReading_(isLlvmpipe(gl)) {
    gl_.GenFramebuffers(1, &sourceFramebuffer_);
}

Textures::~Textures() {
    gl_.DeleteFramebuffers(1, &sourceFramebuffer_);
    for (Object& object : objects_) deleteObject(object);
    deleteObject(resolved_);
}

Textures::Object& Textures::newObject(TextureId id) {
    objects_.resize(std::max(objects_.size(), static_cast<std::size_t>(id) + 1));
    objectOf(id).revision = ++revisions_;
    return objectOf(id);
}

GLuint Textures::nameOf(TextureId id) {
    if (id == TextureId::None) return 0;
    Object& object = objectOf(id);
    if (object.host) {
        throw Error(ErrorCode::Unsupported,
                    "a host's framebuffer can be drawn into, copied and read, but is not a texture");
    }
    if (object.renderbuffer != 0 && object.averagedRevision != object.revision) average(object);
    return object.texture;
}

void Textures::average(Object& object) {
    object.averagedRevision = object.revision;
    if (object.framebuffer == 0) return;
    gl_.BindFramebuffer(GL_READ_FRAMEBUFFER, object.framebuffer);
    cache_.bindDrawFramebuffer(sourceFramebuffer_);
    gl_.FramebufferTexture2D(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, object.texture, 0);
    blit(Rect::of(object.size), Rect::of(object.size), Filter::Point);
    gl_.FramebufferTexture2D(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 0, 0);
}

Rect Textures::place(TextureId id, Rect area) const {
    const std::optional<HostSurface>& host = objectOf(id).host;
    if (!host) return area;
    const std::int64_t top = std::int64_t{host->area.y} + host->area.height - area.y;
    return {static_cast<int>(std::int64_t{host->area.x} + area.x), static_cast<int>(top - area.height), area.width,
            area.height};
}

/// With a negative height where the top is the last row.
Rect Textures::topToBottom(const Region& region) const {
    const Rect area = place(region.texture, region.area);
    return isBottomUp(region.texture) ? Rect{area.x, area.y + area.height, area.width, -area.height} : area;
}

void Textures::createColor(TextureId id, const batch::TextureShape& shape, ChannelOrder uploads) {
    Object& object = newObject(id);
    gl_.GenTextures(1, &object.texture);
    cache_.bindForChange(GL_TEXTURE_2D, object.texture);
    gl_.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, shape.levels - 1);
    gl_.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, shape.levels > 1 ? GL_NEAREST_MIPMAP_NEAREST : GL_NEAREST);
    // Mesa heeds the order only for a format that gives no size.
    const GLint format =
        uploads == ChannelOrder::Bgra && shape.format == TextureFormat::Rgba ? GL_RGBA : toGl(shape.format);
    for (int level = 0; level < shape.levels; ++level) {
        const Size size = shape.sizeOf(level);
        gl_.TexImage2D(GL_TEXTURE_2D, level, format, size.width, size.height, 0, formatOf(uploads), GL_UNSIGNED_BYTE,
                       nullptr);
    }
    if (shape.samples > 1) createRenderbuffer(object, toGl(shape.format), shape);
    checkAllocated(id, shape.size);
}

void Textures::createDepth(TextureId id, const batch::TextureShape& shape) {
    createRenderbuffer(newObject(id), GL_DEPTH24_STENCIL8, shape);
    checkAllocated(id, shape.size);
}

void Textures::createRenderbuffer(Object& object, GLenum format, const batch::TextureShape& shape) {
    object.size = shape.size;
    gl_.GenRenderbuffers(1, &object.renderbuffer);
    gl_.BindRenderbuffer(GL_RENDERBUFFER, object.renderbuffer);
    gl_.RenderbufferStorageMultisample(GL_RENDERBUFFER, shape.samples > 1 ? shape.samples : 0, format, shape.size.width,
                                       shape.size.height);
}

void Textures::checkAllocated(TextureId id, Size size) {
    if (gl_.GetError() != GL_OUT_OF_MEMORY) return;
    destroy(id);
    throw Error(ErrorCode::OutOfVideoMemory, "there is no memory for a texture of " + support::toString(size));
}

void Textures::destroy(TextureId id) {
    // What is still attached to a framebuffer would keep its memory.
    if (source_ == id) bindAsSource(TextureId::None, 0);
    if (objectOf(id).renderbuffer != 0) {
        for (Object& color : objects_) {
            if (color.attachedDepth == id) attachDepth(color, TextureId::None);
        }
    }
    deleteObject(objectOf(id));
}

void Textures::deleteObject(Object& object) {
    cache_.forgetTexture(object.texture);
    if (object.framebuffer != 0) cache_.forgetFramebuffer();
    gl_.DeleteFramebuffers(1, &object.framebuffer);
    gl_.DeleteTextures(1, &object.texture);
    gl_.DeleteRenderbuffers(1, &object.renderbuffer);
    object = {};
}

void Textures::upload(const Region& region, TexelRows texels) {
    objectOf(region.texture).revision = ++revisions_;
    cache_.bindForChange(GL_TEXTURE_2D, nameOf(region.texture));
    const Rect area = region.area;
    gl_.PixelStorei(GL_UNPACK_ROW_LENGTH, texels.texelsPerRow);
    gl_.TexSubImage2D(GL_TEXTURE_2D, region.level, area.x, area.y, area.width, area.height, formatOf(texels.order),
                      GL_UNSIGNED_BYTE, texels.first);
    gl_.PixelStorei(GL_UNPACK_ROW_LENGTH, 0);
}

void Textures::generateMipmaps(TextureId id) {
    objectOf(id).revision = ++revisions_;
    cache_.bindForChange(GL_TEXTURE_2D, nameOf(id));
    gl_.GenerateMipmap(GL_TEXTURE_2D);
}

Image Textures::read(const Region& region) {
    const Rect area = place(region.texture, region.area);
    Image image(area.size());
    bindAsSource(region.texture, region.level);
    gl_.ReadPixels(area.x, area.y, area.width, area.height, GL_RGBA, GL_UNSIGNED_BYTE, image.pixels().data());
    for (int y = 0; isBottomUp(region.texture) && y < area.height / 2; ++y) {
        std::swap_ranges(&image.at(0, y), &image.at(0, y) + area.width, &image.at(0, area.height - 1 - y));
    }
    return image;
}

void Textures::copy(const Region& from, const Region& to, Filter filter) {
    bindAsSource(from.texture, from.level);
    bindAsTarget({.color = to.texture, .level = to.level});
    blit(topToBottom(from), topToBottom(to), filter);
}

HostSurface Textures::windowSurface(Size size) {
    cache_.bindDrawFramebuffer(0);
    GLint sampleBuffers = 0;
    gl_.GetIntegerv(GL_SAMPLE_BUFFERS, &sampleBuffers);
    return {.area = Rect::of(size), .isMultisampled = sampleBuffers > 0};
}

void Textures::blit(Rect from, Rect to, Filter filter) {
    cache_.setScissor(std::nullopt);
    gl_.BlitFramebuffer(from.x, from.y, from.x + from.width, from.y + from.height, to.x, to.y, to.x + to.width,
                        to.y + to.height, GL_COLOR_BUFFER_BIT, filter >= Filter::Linear ? GL_LINEAR : GL_NEAREST);
}

void Textures::bindAsTarget(const state::Target& target) {
    Object& color = objectOf(target.color);
    color.revision = ++revisions_;
    if (color.host) {
        cache_.bindDrawFramebuffer(color.host->framebuffer);
        return;
    }
    if (color.framebuffer == 0) gl_.GenFramebuffers(1, &color.framebuffer);
    cache_.bindDrawFramebuffer(color.framebuffer);
    if (color.attachedLevel != target.level) {
        if (color.renderbuffer != 0) {
            gl_.FramebufferRenderbuffer(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, color.renderbuffer);
        } else {
            gl_.FramebufferTexture2D(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, color.texture,
                                     target.level);
        }
        color.attachedLevel = target.level;
    }
    if (color.attachedDepth != target.depth) attachDepth(color, target.depth);
}

void Textures::attachDepth(Object& color, TextureId depth) {
    cache_.bindDrawFramebuffer(color.framebuffer);
    gl_.FramebufferRenderbuffer(GL_DRAW_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_RENDERBUFFER,
                                objectOf(depth).renderbuffer);
    color.attachedDepth = depth;
}

/// Samples can be neither read nor stretched. They can only be averaged, into the same place and format elsewhere.
void Textures::bindResolved(const HostSurface& host) {
    if (resolved_.framebuffer == 0) {
        gl_.GenFramebuffers(1, &resolved_.framebuffer);
        gl_.GenRenderbuffers(1, &resolved_.renderbuffer);
    }
    const Rect area = host.area;
    gl_.BindRenderbuffer(GL_RENDERBUFFER, resolved_.renderbuffer);
    gl_.RenderbufferStorage(GL_RENDERBUFFER, formatOfReadBuffer(gl_), std::max(area.x + area.width, 1),
                            std::max(area.y + area.height, 1));
    cache_.bindDrawFramebuffer(resolved_.framebuffer);
    gl_.FramebufferRenderbuffer(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, resolved_.renderbuffer);
    blit(area, area, Filter::Point);
    gl_.BindFramebuffer(GL_READ_FRAMEBUFFER, resolved_.framebuffer);
}

void Textures::bindAsSource(TextureId id, int level) {
    // llvmpipe 22 can read a texture while its threads still draw into it, if earlier draws sampled it.
    if (finishBeforeReading_ && id != TextureId::None) gl_.Finish();
    if (const std::optional<HostSurface>& host = objectOf(id).host) {
        gl_.BindFramebuffer(GL_READ_FRAMEBUFFER, host->framebuffer);
        if (host->isMultisampled) bindResolved(*host);
        return;
    }
    const GLuint texture = nameOf(id);
    gl_.BindFramebuffer(GL_READ_FRAMEBUFFER, sourceFramebuffer_);
    gl_.FramebufferTexture2D(GL_READ_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, level);
    source_ = id;
}

}  // namespace sprite9::gl
