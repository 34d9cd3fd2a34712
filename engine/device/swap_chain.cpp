#include "device/swap_chain.hpp"

#include <utility>

#include <sprite9/error.hpp>

#include "device/device_core.hpp"
#include "support/log.hpp"

namespace sprite9::detail {
namespace {

/// Gives `handle` the storage of `fresh`, if both have some, so that its copies follow.
template <class Handle>
void replaceStorage(Handle& handle, const Handle& fresh) {
    if (!handle || !fresh) {
        handle = fresh;
        return;
    }
    std::swap(Access::resourceOf(handle)->id, Access::resourceOf(fresh)->id);
    std::swap(Access::resourceOf(handle)->shape, Access::resourceOf(fresh)->shape);
}

}  // namespace

RenderTarget SwapChain::makeBackBuffer(const DeviceDesc& desc, int samples) {
    host_ = device_.backend().hostSurface();
    if (host_) return device_.textures().adopt(*host_);

    std::optional<Size> size = desc.size;
    if (!size) {
        size = device_.backend().context().windowSize();
        if (!size) throw Error(ErrorCode::InvalidArgument, "a device without a window needs a size");
        size = {std::max(size->width, 1), std::max(size->height, 1)};
    }
    TextureStore& textures = device_.textures();
    return {textures.createTarget({.size = *size, .format = desc.format, .name = "back buffer"}, samples),
            desc.depthBuffer ? textures.createDepth(*size, samples) : DepthBuffer()};
}

void SwapChain::reset(const DeviceDesc& desc, int samples) {
    const RenderTarget fresh = makeBackBuffer(desc, samples);
    replaceStorage(backBuffer_.texture, fresh.texture);
    replaceStorage(backBuffer_.depth, fresh.depth);
    desc_ = desc;
    density_ = windowDensity();
    device_.bindingsChanged();
}

Size SwapChain::size() const { return resourceOf(backBuffer_.texture, "back buffer").shape.size; }

void SwapChain::noteSizeAsked(const Texture& texture) {
    if (texture != backBuffer_.texture || desc_.size || !device_.isAlive()) return;
    device_.backend().context().noteThatPixelsMatter();
}

void SwapChain::startFrame() {
    if (!std::exchange(frameStarted_, true) || (host_ && !device_.inScene())) follow();
}

/// A back buffer of a fixed size has nothing to do with the window's pixels.
glm::vec2 SwapChain::windowDensity() {
    const Size units = device_.backend().context().windowSizeInUnits().value_or(Size{});
    if (desc_.size || Rect::of(units).empty()) return glm::vec2(1);
    return glm::vec2(size().width, size().height) / glm::vec2(units.width, units.height);
}

void SwapChain::follow() {
    if (host_) {
        if (host_ == device_.backend().hostSurface()) return;
    } else {
        const Size window = device_.backend().context().windowSize().value_or(Size{});
        if (desc_.size || Rect::of(window).empty() || (window == size() && density_ == windowDensity())) return;
    }
    reset(desc_);
    if (device_.renderTarget().texture == backBuffer_.texture) device_.setRenderTarget(backBuffer_);
}

void SwapChain::showInWindow(const Texture& picture) {
    platform::Context& context = device_.backend().context();
    if (const Size pixels = context.windowSize().value_or(Size{}); !Rect::of(pixels).empty()) {
        if (!window_ || Access::resourceOf(window_)->shape.size != pixels) {
            window_ = device_.textures().adopt(device_.backend()->textures().windowSurface(pixels)).texture;
        }
        // A picture of the window's own size stays sharp at a whole scale, as it is on any other display.
        const Size own = wholeOf(picture).area.size();
        const bool isSharp = own == pixels || (own == context.windowSizeInUnits() && pixels.width % own.width == 0 &&
                                               pixels.height % own.height == 0);
        device_.copier().copyAtOnce(wholeOf(picture), wholeOf(window_), isSharp ? Filter::Point : Filter::Linear);
    }
    context.swapBuffers();
}

void SwapChain::present() {
    device_.planner().submit(BatchEnd::EndOfFrame);
    Backend& backend = device_.backend();
    lastStats_ = backend.stats();
    if (Observer* observer = device_.observer()) observer->frameDrawn(lastStats_);
    const Texture& picture = front_.compose(backBuffer_.texture);
    if (backend.context().isOnScreen()) {
        showInWindow(picture);
    } else if (backend.context().belongsToHost()) {
        backend->flush();
    } else {
        backend->finishOldFrames();
    }
    backend.endFrame();
    device_.textures().collectDropped();
    backend.stats() = {};
    frameStarted_ = false;

    ++presents_;
    if (script_.frames && presents_ >= *script_.frames) {
        backend.context().requestClose();
        endScript();
    }
    if (Observer* observer = device_.observer()) observer->frameShown();
}

void SwapChain::endScript() {
    if (!script_.screenshot.empty()) screenshot().save(std::exchange(script_.screenshot, {}));
}

void SwapChain::close() noexcept {
    try {
        if (presents_ > 0) endScript();
    } catch (const std::exception& error) {
        support::log(error.what());
    }
    backBuffer_ = {};
    window_ = {};
    front_.close();
}

Image SwapChain::screenshot() const {
    Image image = (front_.lastComposed() ? front_.lastComposed() : backBuffer_.texture).read();
    for (Color& pixel : image.pixels()) pixel.a = 255;
    return image;
}

}  // namespace sprite9::detail
