// What a Device, its Sprites and its handles share. It joins the states to the planner, and the planner to OpenGL.
#pragma once

#include <cstring>

#include "batch/planner.hpp"
#include "device/backend.hpp"
#include "device/observer.hpp"
#include "device/swap_chain.hpp"
#include "device/texture_store.hpp"
#include "state/resolve.hpp"
#include "state/sprite_states.hpp"

namespace sprite9::detail {

class DeviceCore : public std::enable_shared_from_this<DeviceCore> {
public:
    static std::shared_ptr<DeviceCore> create(std::shared_ptr<platform::Context> context, const DeviceDesc& desc);
    explicit DeviceCore(std::shared_ptr<platform::Context> context);

    /// The end of the Device: frees all of OpenGL's objects. Handles that are left may only be destroyed.
    void shutDown() noexcept;
    bool isAlive() const { return backend_ != nullptr && !platform::driverIsGone(); }
    void checkAlive() const {
        if (!isAlive()) throwGone();
    }

    Backend& backend() {
        checkAlive();
        return *backend_;
    }
    batch::Planner& planner() { return planner_; }
    TextureStore& textures() { return textures_; }
    SwapChain& swapChain() { return swapChain_; }

    Observer* observer() const { return observer_.get(); }
    /// Null unless this frame is being captured.
    Recorder* recorder() const { return backend_ ? backend_->recorder() : nullptr; }
    void setObserver(std::unique_ptr<Observer> observer) { observer_ = std::move(observer); }

    const Caps& caps() const { return caps_; }
    state::SpriteCaps spriteCaps() const { return spriteCaps_; }
    void maskCaps(const Caps& allowed);
    void setOptimizations(Optimizations optimizations);

    DeviceState& state() { return state_; }
    void setTexture(std::size_t stage, const Texture& texture);
    const Texture& texture(std::size_t stage) const;
    void setShader(const Shader& shader);
    const Shader& shader() const { return shader_; }
    void dropShader(state::ShaderId id) noexcept;
    void setRenderTarget(const RenderTarget& target);
    const RenderTarget& renderTarget() const { return target_; }
    state::Target target() const;
    /// To be called when a bound handle has come to mean other storage.
    void bindingsChanged() { resolvedKind_.reset(); }

    void beginScene();
    void endScene();
    bool inScene() const { return inScene_; }

    /// Copies texels, stretching them to fit. The regions have been checked.
    void copy(const gl::Region& from, const gl::Region& to, Filter filter);

    /// Tells the planner the pipeline that the present states amount to. Costs one comparison if they are as before.
    void prepare(state::DrawKind kind) {
        // NOLINTNEXTLINE(bugprone-suspicious-memory-comparison): a false "differs" only costs a second look.
        if (resolvedKind_ != kind || std::memcmp(&state_, &resolvedState_, resolvedBytes_) != 0) resolve(kind);
    }

private:
    [[noreturn]] static void throwGone();
    void drawCopy(const gl::Region& from, const gl::Region& to, Filter filter);
    void resolve(state::DrawKind kind);
    state::Bindings bindings() const;

    TextureStore textures_{*this};
    std::unique_ptr<Backend> backend_;
    batch::Planner planner_;
    SwapChain swapChain_{*this};
    std::unique_ptr<Observer> observer_;
    Caps caps_;
    state::SpriteCaps spriteCaps_;

    DeviceState state_;
    std::array<Texture, kStageCount> stageTextures_;
    Shader shader_;
    RenderTarget target_;
    bool inScene_ = false;

    // What the planner's pipeline was resolved from, and how much of that state it depends on.
    std::optional<state::DrawKind> resolvedKind_;
    DeviceState resolvedState_;
    std::size_t resolvedBytes_ = sizeof(DeviceState);
};

}  // namespace sprite9::detail
