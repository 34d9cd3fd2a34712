// Device: its life, its states and its frames.
#include <sprite9/device.hpp>

#include <sprite9/error.hpp>

#include "device/device_core.hpp"

namespace sprite9 {

using detail::DeviceCore;

Device::Device(std::shared_ptr<DeviceCore> core) : core_(std::move(core)) {}
Device::Device(Window& window, const DeviceDesc& desc)
    : Device(DeviceCore::create(platform::contextOf(window), desc)) {}
Device::Device(const DeviceDesc& desc) : Device(DeviceCore::create(platform::createOffscreenContext(), desc)) {}
Device::Device(const HostContext& host) : Device(DeviceCore::create(platform::borrowHostContext(host), {})) {}
Device::Device(Device&& other) noexcept = default;

Device& Device::operator=(Device&& other) noexcept {
    Device taken(std::move(other));
    std::swap(core_, taken.core_);
    return *this;
}

Device::~Device() {
    if (core_) core_->shutDown();
}

DeviceCore& Device::core() const {
    if (!core_) throw Error(ErrorCode::DeviceGone, "the Device has been moved from");
    return *core_;
}

const Caps& Device::caps() const { return core().caps(); }
void Device::maskCaps(const Caps& allowed) { core().maskCaps(allowed); }

DeviceState& Device::state() { return core().states().lend(); }
const DeviceState& Device::state() const { return core().states().lend(); }
void Device::setTexture(std::size_t stage, const Texture& texture) { core().setTexture(stage, texture); }
Texture Device::texture(std::size_t stage) const { return core().texture(stage); }
void Device::setShader(const Shader& shader) { core().setShader(shader); }
Shader Device::shader() const { return core().shader(); }
void Device::setRenderTarget(const RenderTarget& target) { core().setRenderTarget(target); }
RenderTarget Device::renderTarget() const { return core().renderTarget(); }
RenderTarget Device::backBuffer() const { return core().swapChain().backBuffer(); }

void Device::resetBackBuffer(const DeviceDesc& desc) {
    core().swapChain().reset(desc);
    setRenderTarget(backBuffer());
}

void Device::beginScene() { core().beginScene(); }
void Device::endScene() { core().endScene(); }

void Device::present() {
    if (core().inScene()) throw Error(ErrorCode::InvalidCall, "present must come after endScene");
    core().swapChain().present();
}

Image Device::read() {
    const RenderTarget& target = core().renderTarget();
    return target.texture.read(target.level);
}

void Device::saveScreenshot(const std::filesystem::path& file) { core().swapChain().screenshot().save(file); }

const FrameStats& Device::stats() const { return core().swapChain().lastStats(); }
void Device::setOptimizations(Optimizations optimizations) { core().setOptimizations(optimizations); }
Optimizations Device::optimizations() const { return core().planner().optimizations(); }

}  // namespace sprite9
