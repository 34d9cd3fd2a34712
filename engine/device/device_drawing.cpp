// Device: what changes pixels without being a sprite.
#include <algorithm>

#include <sprite9/device.hpp>
#include <sprite9/error.hpp>

#include "device/primitives.hpp"
#include "support/rects.hpp"

namespace sprite9 {
namespace {

using detail::DeviceCore;

void checkInScene(const DeviceCore& core) {
    if (!core.inScene()) throw Error(ErrorCode::InvalidCall, "Device::draw must come between beginScene and endScene");
}

gl::Region regionOf(const TextureRegion& region, const DeviceCore& core) {
    const detail::TextureResource& texture = detail::resourceOf(region.texture, "texture", core);
    const Rect area = region.area.value_or(Rect::of(detail::levelSizeOf(texture, region.level)));
    detail::checkArea(texture, region.level, area);
    return {texture.id, region.level, area};
}

}  // namespace

void Device::clear(Color color) { clear({.color = color, .depth = 1.0F, .stencil = 0}); }

void Device::clear(const ClearDesc& desc) {
    core().swapChain().startFrame();
    const state::Target target = core().target();
    const DeviceState& states = core().states().read();
    Rect area = support::intersect(target.area(), states.viewport.area);
    if (states.render.scissorEnable) area = support::intersect(area, states.scissor);
    if (desc.area) area = support::intersect(area, *desc.area);
    if (area.empty()) return;
    core().planner().submit(BatchEnd::Clear);
    core().backend()->clear(target, target.toPixels(area), {desc.color, desc.depth, desc.stencil});
}

void Device::draw(Primitive primitive, std::span<const Vertex> vertices, VertexSpace space) {
    checkInScene(core());
    detail::drawPrimitives(core(), primitive, space, vertices.size(),
                           [vertices](std::size_t i) -> const Vertex& { return vertices[i]; });
}

void Device::draw(Primitive primitive, std::span<const Vertex> vertices, std::span<const std::uint32_t> indices,
                  VertexSpace space) {
    const auto stray =
        std::find_if(indices.begin(), indices.end(), [&](std::uint32_t index) { return index >= vertices.size(); });
    if (stray != indices.end()) {
        throw Error(ErrorCode::InvalidArgument, "index " + std::to_string(*stray) + " is past the " +
                                                    std::to_string(vertices.size()) + " vertices that were given");
    }
    checkInScene(core());
    detail::drawPrimitives(core(), primitive, space, indices.size(),
                           [=](std::size_t i) -> const Vertex& { return vertices[indices[i]]; });
}

void Device::copy(const TextureRegion& from, const TextureRegion& to, Filter filter) {
    core().swapChain().startFrame();
    const gl::Region source = regionOf(from, core());
    core().copier().copy(source, regionOf(to, core()), filter);
}

}  // namespace sprite9
