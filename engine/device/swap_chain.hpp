// The back buffer and the frames that are shown from it.
//
// The back buffer is an ordinary texture, copied to the window at present. So every render target is the same way
// up, and a window and an offscreen device give the same pixels.
#pragma once

#include <sprite9/device.hpp>

#include "device/front_buffer.hpp"
#include "device/run_script.hpp"
#include "gl/host_state.hpp"

namespace sprite9::detail {

class SwapChain {
public:
    explicit SwapChain(DeviceCore& device) : device_(device), front_(device), script_(RunScript::fromEnvironment()) {}

    const RenderTarget& backBuffer() const { return backBuffer_; }
    FrontBuffer& front() { return front_; }
    bool isHosts() const { return host_.has_value(); }
    /// In pixels.
    Size size() const;
    /// A render target's pixels to a unit of drawing.
    glm::vec2 densityOf(const Texture& target) const { return target == backBuffer_.texture ? density_ : glm::vec2(1); }
    /// A program that asks for the back buffer's size means to draw in its pixels.
    void noteSizeAsked(const Texture& texture);
    /// Makes a blank back buffer. Handles to the old one come to mean the new one.
    void reset(const DeviceDesc& desc, int samples = 1);
    /// Before any drawing. It follows a window's size once a frame, and a host's framebuffer between scenes.
    void startFrame();
    void present();
    /// Gives up the back buffer, after saving it if the script asks for a frame that never came.
    void close() noexcept;

    /// The back buffer as the window shows it: opaque.
    Image screenshot() const;
    const FrameStats& lastStats() const { return lastStats_; }
    const RunScript& script() const { return script_; }
    std::uint64_t presents() const { return presents_; }
    bool frameStarted() const { return frameStarted_; }

private:
    RenderTarget makeBackBuffer(const DeviceDesc& desc, int samples);
    glm::vec2 windowDensity();
    void follow();
    void showInWindow(const Texture& picture);
    void endScript();

    DeviceCore& device_;
    FrontBuffer front_;
    DeviceDesc desc_;
    RenderTarget backBuffer_;
    glm::vec2 density_{1};
    std::optional<gl::HostSurface> host_;
    Texture window_;  ///< The window's own framebuffer.
    RunScript script_;
    bool frameStarted_ = false;
    std::uint64_t presents_ = 0;
    FrameStats lastStats_;
};

}  // namespace sprite9::detail
