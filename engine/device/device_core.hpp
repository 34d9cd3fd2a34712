// What a Device, its Sprites and its handles share. It joins the states to the planner, and the planner to OpenGL.
#pragma once

#include "batch/planner.hpp"
#include "device/backend.hpp"
#include "device/copier.hpp"
#include "device/live_states.hpp"
#include "device/observer.hpp"
#include "device/pipeline_cache.hpp"
#include "device/swap_chain.hpp"
#include "device/texture_store.hpp"

namespace sprite9::detail {

class DeviceCore : public std::enable_shared_from_this<DeviceCore> {
public:
    static std::shared_ptr<DeviceCore> create(std::shared_ptr<platform::Context> context, const DeviceDesc& desc);
    explicit DeviceCore(std::shared_ptr<platform::Context> context);

    /// The end of the Device: frees all of OpenGL's objects. Handles that are left may only be destroyed.
    void shutDown() noexcept;
    /// Leaves them to the system instead, when the context cannot be made current. The device is then gone.
    void abandonBackend();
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
    Copier& copier() { return copier_; }

    Observer* observer() const { return observer_.get(); }
    /// Null unless this frame is being captured.
    Recorder* recorder() const { return backend_ ? backend_->recorder() : nullptr; }
    void setObserver(std::unique_ptr<Observer> observer) { observer_ = std::move(observer); }

    const Caps& caps() const { return caps_; }
    state::SpriteCaps spriteCaps() const { return spriteCaps_; }
    void maskCaps(const Caps& allowed);
    void setOptimizations(Optimizations optimizations);

    LiveStates& states() { return states_; }
    DeviceState& state() { return states_.change(); }
    void setTexture(std::size_t stage, const Texture& texture);
    const Texture& texture(std::size_t stage) const;
    /// The texture that a primitive shows. It is no part of the pipeline, so that primitives can share a draw too.
    state::TextureId primitiveTexture() const;
    void setShader(const Shader& shader);
    const Shader& shader() const { return shader_; }
    void dropShader(state::ShaderId id) noexcept;
    /// The first call of this gives fog and clip planes their effect. The reference must not be kept.
    state::LinkedState& changeLinked();
    /// Only after that.
    const state::LinkedState& linked() const { return linked_->state; }
    const state::Registers& registers(state::ShaderStage stage) const { return linked_->registersOf(stage); }
    state::Registers& changeRegisters(state::ShaderStage stage) {
        states_.change();
        return linked_->registersOf(stage);
    }
    void setRenderTarget(const RenderTarget& target);
    const RenderTarget& renderTarget() const { return target_; }
    state::Target target() const;
    /// To be called when a bound handle has come to mean other storage.
    void bindingsChanged() {
        states_.change();
        pipelines_.clear();
    }

    void beginScene();
    void endScene();
    bool inScene() const { return inScene_; }

    /// Tells the planner the pipeline that the present states amount to.
    void prepare(state::DrawKind kind) {
        if (!states_.areUnchangedSince(preparedAt_) || kind != preparedKind_) prepareAnew(kind);
    }
    /// Gives the planner a pipeline that has nothing to do with the states.
    void usePipeline(Resolved& resolved) {
        states_.change();
        if (resolved.number != pipelineNumber_) changePipeline(resolved);
        planner_.setGlow(resolved.glow);
    }

    /// Hands the planner sprites for the pipeline that it has. `sorting` is only for a report.
    void plan(const batch::Queue& queue, batch::Order order, const Sorting& sorting) {
        if (Recorder* listener = recorder()) [[unlikely]]
            listener->addingSprites(queue, order, sorting);
        planner_.addSprites(queue, order);
    }
    void endCall() {
        planner_.endCall();
        if (Recorder* listener = recorder()) [[unlikely]]
            listener->callEnded();
    }

private:
    struct Linked {
        state::LinkedState state;
        std::array<state::Registers, 2> registers{};

        state::Registers& registersOf(state::ShaderStage stage) { return registers[static_cast<std::size_t>(stage)]; }
    };

    [[noreturn]] static void throwGone();
    void passRegisters(state::ShaderId shader, state::ShaderStage stage);
    void prepareAnew(state::DrawKind kind);
    Resolved resolve(const DeviceState& states, state::DrawKind kind) const;
    void changePipeline(Resolved& resolved);
    state::Bindings bindings() const;

    TextureStore textures_{*this};
    std::unique_ptr<Backend> backend_;
    batch::Planner planner_;
    SwapChain swapChain_{*this};
    Copier copier_{*this};
    std::unique_ptr<Observer> observer_;
    Caps caps_;
    state::SpriteCaps spriteCaps_;

    LiveStates states_;
    std::array<Texture, kStageCount> stageTextures_;
    Shader shader_;
    std::unique_ptr<Linked> linked_;
    RenderTarget target_;
    bool inScene_ = false;

    PipelineCache pipelines_;
    std::uint64_t pipelineNumber_ = 1;  // Of the planner's.
    std::uint64_t pipelinesNumbered_ = 1;
    LiveStates::Moment preparedAt_ = LiveStates::Moment::Never;
    state::DrawKind preparedKind_;
};

}  // namespace sprite9::detail
