#include "device/texture_store.hpp"

#include <algorithm>
#include <bit>

#include <sprite9/error.hpp>

#include "device/device_core.hpp"
#include "support/rects.hpp"

namespace sprite9::detail {

void TextureStore::checkSize(Size size, const std::string& name) const {
    const std::string subject = (name.empty() ? "a texture" : "'" + name + "'") + " of " + support::toString(size);
    if (size.width < 1 || size.height < 1) throw Error(ErrorCode::InvalidArgument, subject + " has no texels");
    const int limit = device_.caps().maxTextureSize;
    if (size.width > limit || size.height > limit) {
        throw Error(ErrorCode::LimitExceeded,
                    subject + " is past this device's limit of " + std::to_string(limit) + " texels a side");
    }
}

template <class Allocate>
std::shared_ptr<TextureResource> TextureStore::add(const batch::TextureShape& shape, std::string name,
                                                   Allocate allocate) {
    const state::TextureId id = table_.add(shape);
    try {
        dropped_.reserve(std::bit_ceil(table_.idLimit()));  // So that dropping, in a destructor, cannot fail.
        device_.planner().textureAdded();
        names_.resize(table_.idLimit());
        names_[static_cast<std::size_t>(id)] = name;
        allocate(id);
    } catch (...) {
        table_.remove(id);
        throw;
    }
    return std::make_shared<TextureResource>(device_.shared_from_this(), id, shape, std::move(name));
}

Texture TextureStore::create(const TextureDesc& desc, gl::ChannelOrder uploads) {
    checkSize(desc.size, desc.name);
    if (desc.levels < 0) throw Error(ErrorCode::InvalidArgument, "a texture cannot have a negative number of levels");
    const auto most =
        static_cast<int>(std::bit_width(static_cast<unsigned>(std::max(desc.size.width, desc.size.height))));
    return createColor({desc.size, desc.levels == kAllLevels ? most : std::min(desc.levels, most), desc.format},
                       desc.name, uploads);
}

Texture TextureStore::createTarget(const TextureDesc& desc, int samples) {
    checkSize(desc.size, desc.name);
    Texture texture =
        createColor({.size = desc.size, .format = desc.format, .samples = samples}, desc.name, gl::ChannelOrder::Rgba);
    clearAllLevels(*Access::resourceOf(texture));
    return texture;
}

Texture TextureStore::createColor(const batch::TextureShape& shape, const std::string& name, gl::ChannelOrder uploads) {
    return Access::handleTo<Texture>(
        add(shape, name, [&](state::TextureId id) { device_.backend()->textures().createColor(id, shape, uploads); }));
}

DepthBuffer TextureStore::createDepth(Size size, int samples) {
    checkSize(size, {});
    const batch::TextureShape shape{.size = size, .samples = samples};
    auto depth = add(shape, {}, [&](state::TextureId id) { device_.backend()->textures().createDepth(id, shape); });
    // It can be cleared only beside a texture of its size.
    const Texture scratch = createColor(shape, {}, gl::ChannelOrder::Rgba);
    const state::Target target{.color = Access::resourceOf(scratch)->id, .depth = depth->id, .size = size};
    device_.backend()->clear(target, Rect::of(size), {.depth = 1.0F, .stencil = 0});
    return Access::handleTo<DepthBuffer>(std::move(depth));
}

RenderTarget TextureStore::adopt(const gl::HostSurface& surface) {
    const auto adoptOne = [&] {
        return add({surface.area.size()}, "host framebuffer",
                   [&](state::TextureId id) { device_.backend()->textures().adopt(id, surface); });
    };
    return {Access::handleTo<Texture>(adoptOne()), Access::handleTo<DepthBuffer>(adoptOne())};
}

void TextureStore::clearAllLevels(const TextureResource& texture) {
    for (int level = 0; level < texture.shape.levels; ++level) {
        const Size size = texture.shape.sizeOf(level);
        device_.backend()->clear({.color = texture.id, .level = level, .size = size}, Rect::of(size),
                                 {.color = Color::transparent()});
    }
}

void TextureStore::settle(state::TextureId id, BatchEnd reason) {
    if (!device_.planner().awaits(id)) return;
    if (Recorder* recorder = device_.recorder()) recorder->settling(id);
    device_.planner().submit(reason);
}

void TextureStore::upload(const gl::Region& region, gl::TexelRows texels) {
    if (table_[region.texture].shape.samples > 1) {  // Samples can only be drawn.
        const Texture plain = create({.size = region.area.size()});
        upload(wholeOf(plain), texels);
        return device_.copier().draw(wholeOf(plain), region, {});
    }
    settle(region.texture, BatchEnd::TextureUpdate);
    device_.backend()->textures().upload(region, texels);
    device_.backend().stats().bytesUploaded += sizeof(Color) * region.area.width * region.area.height;
}

void TextureStore::setFirstLevel(state::TextureId id, int level) {
    settle(id, BatchEnd::TextureUpdate);
    table_.setFirstLevel(id, level);
}

void TextureStore::generateMipmaps(state::TextureId id) {
    settle(id, BatchEnd::TextureUpdate);
    device_.backend()->textures().generateMipmaps(id);
}

Image TextureStore::read(const gl::Region& region) {
    settle(region.texture, BatchEnd::ReadBack);
    device_.backend()->geometry().endTurn();  // The GPU is about to catch up, so the same memory can serve again.
    return device_.backend()->textures().read(region);
}

void TextureStore::watch(const batch::Queue& queue) {
    const std::scoped_lock lock(queuesMutex_);
    queues_.push_back(&queue);
}

void TextureStore::unwatch(const batch::Queue& queue) {
    const std::scoped_lock lock(queuesMutex_);
    std::erase(queues_, &queue);
}

bool TextureStore::hasQueuedSprites() {
    const std::scoped_lock lock(queuesMutex_);
    return std::any_of(queues_.begin(), queues_.end(), [](const batch::Queue* queue) { return !queue->empty(); });
}

void TextureStore::drop(state::TextureId id) {
    if (!device_.isAlive()) return;
    dropped_.push_back(id);
    collectDropped();
}

void TextureStore::collectDropped() {
    if (dropped_.empty() || hasQueuedSprites()) return;
    std::erase_if(dropped_, [this](state::TextureId id) {
        if (device_.planner().awaits(id)) return false;
        device_.planner().textureRemoved(id);
        device_.backend()->destroyTexture(id);
        table_.remove(id);
        return true;
    });
}

}  // namespace sprite9::detail
