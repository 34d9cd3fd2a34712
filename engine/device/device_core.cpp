#include "device/device_core.hpp"

#include <algorithm>

#include <sprite9/error.hpp>

#include "support/immortal.hpp"
#include "support/log.hpp"
#include "support/rects.hpp"
#include "transform/clip_space.hpp"

namespace sprite9::detail {
namespace {

template <class Handle>
state::TextureId idOf(const Handle& handle) {
    return handle ? Access::resourceOf(handle)->id : state::TextureId::None;
}

void checkStage(std::size_t stage) {
    if (stage < kStageCount) return;
    throw Error(ErrorCode::InvalidArgument, "there is no stage " + std::to_string(stage) + "; they run from 0 to 7");
}

}  // namespace

std::shared_ptr<DeviceCore> DeviceCore::create(std::shared_ptr<platform::Context> context, const DeviceDesc& desc) {
    auto core = std::make_shared<DeviceCore>(std::move(context));
    try {
        core->swapChain_.reset(desc);
        core->setRenderTarget(core->swapChain_.backBuffer());
        observeAsScripted(*core);
    } catch (...) {
        core->shutDown();
        throw;
    }
    return core;
}

DeviceCore::DeviceCore(std::shared_ptr<platform::Context> context)
    : backend_(std::make_unique<Backend>(std::move(context), textures_.table())),
      planner_(textures_.table(), *backend_),
      caps_(backend_->probeCaps()),
      spriteCaps_(state::SpriteCaps::from(caps_)) {}

void DeviceCore::shutDown() noexcept {
    swapChain_.close();
    // The destructor of a global may run after the driver's. Its memory is then left to the system.
    if (platform::driverIsGone()) abandonBackend();
    backend_.reset();
    // These handles point back here, and would keep the core alive.
    observer_.reset();
    copier_.close();
    stageTextures_ = {};
    shader_ = {};
    target_ = {};
    bindingsChanged();
}

/// Keeps it reachable and never destroys it.
void DeviceCore::abandonBackend() {
    support::immortal<std::vector<std::unique_ptr<Backend>>>().push_back(std::move(backend_));
}

void DeviceCore::throwGone() { throw Error(ErrorCode::DeviceGone, "the device has been destroyed"); }

void DeviceCore::maskCaps(const Caps& allowed) {
    caps_.alphaCompares &= allowed.alphaCompares;
    caps_.minFilters &= allowed.minFilters;
    caps_.magFilters &= allowed.magFilters;
    caps_.mipFilters &= allowed.mipFilters;
    caps_.srcBlends &= allowed.srcBlends;
    caps_.destBlends &= allowed.destBlends;
    caps_.textureOps &= allowed.textureOps;
    caps_.maxAnisotropy = std::clamp(allowed.maxAnisotropy, 1, caps_.maxAnisotropy);
    caps_.maxTextureSize = std::clamp(allowed.maxTextureSize, 1, caps_.maxTextureSize);
    caps_.maxStages = std::clamp(allowed.maxStages, 1, caps_.maxStages);
    spriteCaps_ = state::SpriteCaps::from(caps_);
    bindingsChanged();
}

void DeviceCore::setOptimizations(Optimizations optimizations) {
    if (optimizations == planner_.optimizations()) return;
    planner_.setOptimizations(optimizations);
    bindingsChanged();
}

void DeviceCore::setTexture(std::size_t stage, const Texture& texture) {
    checkStage(stage);
    if (texture == stageTextures_[stage]) return;
    if (texture) resourceOf(texture, "texture", *this);
    const bool changesPipeline = stage > 0 || !texture || !stageTextures_[0];
    stageTextures_[stage] = texture;
    if (changesPipeline) bindingsChanged();
}

state::TextureId DeviceCore::primitiveTexture() const {
    const state::FragmentCode& code = planner_.pipeline().code;
    const bool isRead = code.stages[0].textured || code.shader != state::ShaderId::None;
    return isRead ? idOf(stageTextures_[0]) : state::TextureId::None;
}

const Texture& DeviceCore::texture(std::size_t stage) const {
    checkStage(stage);
    return stageTextures_[stage];
}

void DeviceCore::setShader(const Shader& shader) {
    if (shader == shader_) return;
    if (shader) resourceOf(shader, "shader", *this);
    shader_ = shader;
    bindingsChanged();
}

void DeviceCore::dropShader(state::ShaderId id) noexcept {
    if (!isAlive()) return;
    try {
        if (planner_.awaits(id)) planner_.submit(BatchEnd::Shader);
        backend()->programs().removeShader(id);
    } catch (const std::exception& error) {
        support::log(error.what());
    }
}

state::LinkedState& DeviceCore::changeLinked() {
    if (!linked_) linked_ = std::make_unique<Linked>();
    bindingsChanged();
    return linked_->state;
}

/// Registers count when something is drawn, so a program may set them and set them back without ending a batch.
void DeviceCore::passRegisters(state::ShaderId shader, state::ShaderStage stage) {
    if (shader == state::ShaderId::None) return;
    gl::TranslatedShader& held = backend()->programs().translated(shader);
    if (!held.differs(registers(stage))) return;
    if (planner_.awaits(shader)) planner_.submit(BatchEnd::UniformUpdate);
    held.take(registers(stage));
}

void DeviceCore::setRenderTarget(const RenderTarget& target) {
    const Size size = levelSizeOf(resourceOf(target.texture, "render target", *this), target.level);
    if (target.depth) {
        const Size depthSize = resourceOf(target.depth, "depth buffer", *this).shape.size;
        if (!support::fitsIn(Rect::of(size), depthSize)) {
            throw Error(ErrorCode::InvalidArgument, "a depth buffer of " + support::toString(depthSize) +
                                                        " is too small for a render target of " +
                                                        support::toString(size));
        }
    }
    target_ = target;
    DeviceState& live = state();
    live.scissor = this->target().area();
    live.viewport = {.area = live.scissor};
    bindingsChanged();
}

state::Target DeviceCore::target() const {
    return {.color = idOf(target_.texture),
            .depth = idOf(target_.depth),
            .level = target_.level,
            .size = resourceOf(target_.texture, "render target").shape.sizeOf(target_.level),
            .density = swapChain_.densityOf(target_.texture)};
}

void DeviceCore::beginScene() {
    if (inScene_) throw Error(ErrorCode::InvalidCall, "beginScene was called twice without endScene");
    swapChain_.startFrame();
    inScene_ = true;
}

void DeviceCore::endScene() {
    if (!inScene_) throw Error(ErrorCode::InvalidCall, "endScene needs a beginScene before it");
    inScene_ = false;
    // A host goes on to draw over the scene, or to show it.
    if (backend().context().belongsToHost()) planner_.submit(BatchEnd::EndOfFrame);
}

state::Bindings DeviceCore::bindings() const {
    state::Bindings bound{.target = target(), .linked = linked_ ? &linked_->state : nullptr};
    std::transform(stageTextures_.begin(), stageTextures_.end(), bound.textures.begin(), idOf<Texture>);
    if (const ShaderResource* shader = Access::resourceOf(shader_)) {
        bound.shader = shader->id;
        bound.shaderWritesColor2 = shader->writesColor2;
    }
    return bound;
}

[[gnu::noinline]] void DeviceCore::prepareAnew(state::DrawKind kind) {
    checkAlive();
    const DeviceState& states = states_.read();
    Resolved* known = pipelines_.find(states, kind);
    usePipeline(known != nullptr ? *known : pipelines_.add(states, kind, resolve(states, kind)));
    if (const state::Pipeline& pipeline = planner_.pipeline(); pipeline.linkedCode.isLinked) {
        passRegisters(pipeline.linkedCode.vertexShader, state::ShaderStage::Vertex);
        passRegisters(pipeline.code.shader, state::ShaderStage::Pixel);
    }
    preparedAt_ = states_.now();
    preparedKind_ = kind;
}

Resolved DeviceCore::resolve(const DeviceState& states, state::DrawKind kind) const {
    Resolved resolved{state::resolve(states, bindings(), caps_, kind)};
    state::Pipeline& pipeline = resolved.pipeline;
    if (planner_.optimizations().simplifyStates) state::dropIdleAlphaTest(pipeline);
    if (planner_.optimizations().mergeBlends) resolved.glow = state::takeGlow(pipeline, caps_);
    const Rect viewport = states.viewport.area;
    const Transforms transforms =
        pipeline.linkedCode.vertexShader == state::ShaderId::None ? states.transforms : Transforms();
    pipeline.toClip = kind.space == VertexSpace::Screen ? transform::screenToClip(viewport)
                                                        : transform::objectToClip(transforms, viewport);
    return resolved;
}

[[gnu::noinline]] void DeviceCore::changePipeline(Resolved& resolved) {
    if (planner_.setPipeline(resolved.pipeline))
        pipelineNumber_ = resolved.number != 0 ? resolved.number : ++pipelinesNumbered_;
    resolved.number = pipelineNumber_;
}

}  // namespace sprite9::detail
