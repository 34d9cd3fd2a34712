// Device: what changes pixels without being a sprite.
#include <algorithm>

#include <sprite9/device.hpp>
#include <sprite9/error.hpp>

#include "batch/primitives.hpp"
#include "device/device_core.hpp"
#include "support/rects.hpp"

namespace sprite9 {
namespace {

using detail::DeviceCore;

template <class VertexAt>
void drawPrimitives(DeviceCore& core, Primitive primitive, VertexSpace space, std::size_t count, VertexAt vertexAt) {
    if (!core.inScene()) throw Error(ErrorCode::InvalidCall, "Device::draw must come between beginScene and endScene");
    core.prepare({batch::geometryOf(primitive), space});
    batch::Planner& planner = core.planner();
    detail::Recorder* recorder = core.recorder();
    batch::forEachPrimitive(primitive, count, [&](auto... positions) {
        std::array corners{vertexAt(positions)...};
        for (Vertex& corner : corners) {
            // Games often leave rhw at 0, and GPUs draw their triangles all the same.
            if (space == VertexSpace::Object || !(corner.rhw > 0)) corner.rhw = 1;
        }
        if (recorder != nullptr) recorder->addingPrimitive(corners);
        planner.addPrimitive(corners);
    });
    planner.endCall();
    if (recorder != nullptr) recorder->callEnded();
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
    Rect area = support::intersect(target.area(), state().viewport.area);
    if (state().render.scissorEnable) area = support::intersect(area, state().scissor);
    if (desc.area) area = support::intersect(area, *desc.area);
    if (area.empty()) return;
    core().planner().submit(BatchEnd::Clear);
    core().backend()->clear(target, target.toPixels(area), {desc.color, desc.depth, desc.stencil});
}

void Device::draw(Primitive primitive, std::span<const Vertex> vertices, VertexSpace space) {
    drawPrimitives(core(), primitive, space, vertices.size(), [vertices](std::size_t i) { return vertices[i]; });
}

void Device::draw(Primitive primitive, std::span<const Vertex> vertices, std::span<const std::uint32_t> indices,
                  VertexSpace space) {
    const auto stray =
        std::find_if(indices.begin(), indices.end(), [&](std::uint32_t index) { return index >= vertices.size(); });
    if (stray != indices.end()) {
        throw Error(ErrorCode::InvalidArgument, "index " + std::to_string(*stray) + " is past the " +
                                                    std::to_string(vertices.size()) + " vertices that were given");
    }
    drawPrimitives(core(), primitive, space, indices.size(), [=](std::size_t i) { return vertices[indices[i]]; });
}

void Device::copy(const TextureRegion& from, const TextureRegion& to, Filter filter) {
    core().swapChain().startFrame();
    const gl::Region source = regionOf(from, core());
    const gl::Region destination = regionOf(to, core());
    if (from.texture == to.texture && from.level == to.level &&
        !support::intersect(source.area, destination.area).empty()) {
        throw Error(ErrorCode::InvalidArgument, "a copy's two regions must not overlap");
    }
    if (source.area.empty() || destination.area.empty()) return;
    core().copy(source, destination, filter);
}

}  // namespace sprite9
