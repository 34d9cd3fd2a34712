#include <sprite9/canvas.hpp>

#include <algorithm>
#include <cmath>

#include "device/device_core.hpp"

namespace sprite9 {
namespace {

Rect fitCanvas(const CanvasDesc& desc, Size room) {
    double scale = std::min(static_cast<double>(room.width) / desc.size.width,
                            static_cast<double>(room.height) / desc.size.height);
    if (desc.scaling == Scaling::Integer && scale >= 1) scale = std::floor(scale);
    const auto scaled = [&](int side) { return std::max(static_cast<int>(std::lround(side * scale)), 1); };
    const Size size{scaled(desc.size.width), scaled(desc.size.height)};
    return {(room.width - size.width) / 2, (room.height - size.height) / 2, size.width, size.height};
}

}  // namespace

Canvas::Canvas(Device& device, const CanvasDesc& desc)
    : device_(&device),
      desc_(desc),
      target_{.texture = device.createTexture({.size = desc.size, .format = TextureFormat::Rgb, .name = "canvas"}),
              .depth = device.createDepthBuffer(desc.size)} {}

void Canvas::begin() { device_->setRenderTarget(target_); }

void Canvas::end() {
    const RenderTarget backBuffer = device_->backBuffer();
    device_->setRenderTarget(backBuffer);
    device_->clear(desc_.bars);
    const Rect place = fitCanvas(desc_, detail::Access::coreOf(*device_).swapChain().size());
    const bool sharp = desc_.scaling == Scaling::Integer && place.width >= desc_.size.width;
    device_->copy({target_.texture}, {backBuffer.texture, place}, sharp ? Filter::Point : Filter::Linear);
}

Rect Canvas::area() const { return fitCanvas(desc_, device_->backBuffer().texture.size()); }

glm::vec2 Canvas::fromWindow(glm::vec2 pixel) const {
    // The back buffer covers the window, whatever their sizes.
    detail::DeviceCore& device = detail::Access::coreOf(*device_);
    const Size buffer = device.swapChain().size();
    const Size window = device.backend().context().windowSizeInUnits().value_or(buffer);
    if (!Rect::of(window).empty()) {
        pixel *= glm::vec2(buffer.width, buffer.height) / glm::vec2(window.width, window.height);
    }
    const Rect place = fitCanvas(desc_, buffer);
    return (pixel - glm::vec2(place.x, place.y)) * glm::vec2(desc_.size.width, desc_.size.height) /
           glm::vec2(place.width, place.height);
}

}  // namespace sprite9
