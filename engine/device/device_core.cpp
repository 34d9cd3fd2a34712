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

/// Keeps it reachable and never destroys it.
void abandon(std::unique_ptr<Backend> backend) {
    support::immortal<std::vector<std::unique_ptr<Backend>>>().push_back(std::move(backend));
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
    if (platform::driverIsGone()) abandon(std::move(backend_));
    backend_.reset();
    // These handles point back here, and would keep the core alive.
    observer_.reset();
    stageTextures_ = {};
    shader_ = {};
    target_ = {};
    bindingsChanged();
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
    planner_.setOptimizations(optimizations);
    bindingsChanged();
}

void DeviceCore::setTexture(std::size_t stage, const Texture& texture) {
    checkStage(stage);
    if (texture == stageTextures_[stage]) return;
    if (texture) resourceOf(texture, "texture", *this);
    stageTextures_[stage] = texture;
    bindingsChanged();
}

const Texture& DeviceCore::texture(std::size_t stage) const {
    checkStage(stage);
    return stageTextures_[stage];
}

void DeviceCore::setShader(const Shader& shader) {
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
    state_.scissor = this->target().area();
    state_.viewport = {.area = state_.scissor};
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
    state::Bindings bound{.target = target()};
    std::transform(stageTextures_.begin(), stageTextures_.end(), bound.textures.begin(), idOf<Texture>);
    if (const ShaderResource* shader = Access::resourceOf(shader_)) {
        bound.shader = shader->id;
        bound.shaderWritesColor2 = shader->writesColor2;
    }
    return bound;
}

void DeviceCore::copy(const gl::Region& from, const gl::Region& to, Filter filter) {
    textures_.settle(from.texture, BatchEnd::Copy);
    textures_.settle(to.texture, BatchEnd::Copy);
    if (!backend()->textures().isMultisampled(to.texture)) return backend()->textures().copy(from, to, filter);

    // OpenGL cannot stretch or turn over what it copies into a multisampled framebuffer, so it is drawn there.
    const Texture plain = textures_.create({.size = from.area.size()});
    const gl::Region whole{idOf(plain), 0, Rect::of(from.area.size())};
    backend()->textures().copy(from, whole, Filter::Point);
    drawCopy(whole, to, filter);
}

void DeviceCore::drawCopy(const gl::Region& from, const gl::Region& to, Filter filter) {
    const state::Target target{
        .color = to.texture, .level = to.level, .size = textures_.table()[to.texture].shape.sizeOf(to.level)};
    state::Pipeline pipeline = state::copyPipeline(target, filter);
    pipeline.toClip = transform::screenToClip(pipeline.viewport.area);
    planner_.setPipeline(pipeline);
    bindingsChanged();

    transform::Quad quad = transform::placeQuad(from.texture, from.area, {}, {to.area.x, to.area.y, 0}, Color::white());
    quad.right.x = static_cast<float>(to.area.width);
    quad.down.y = static_cast<float>(to.area.height);
    batch::Queue queue;
    queue.push(quad);
    queue.completePivots();
    if (Recorder* listener = recorder()) listener->addingSprites(queue, {}, SpriteFlags::None, {});
    planner_.addSprites(queue.quads, {});
    if (Recorder* listener = recorder()) listener->callEnded();
    planner_.submit(BatchEnd::Copy);
}

void DeviceCore::resolve(state::DrawKind kind) {
    checkAlive();
    state::Pipeline pipeline = state::resolve(state_, bindings(), caps_, kind);
    if (planner_.optimizations().simplifyStates) state::dropIdleAlphaTest(pipeline);
    const Rect viewport = state_.viewport.area;
    pipeline.toClip = kind.space == VertexSpace::Screen ? transform::screenToClip(viewport)
                                                        : transform::objectToClip(state_.transforms, viewport);
    planner_.setPipeline(pipeline);

    // The texture transforms come last in the state, and are half of it.
    const bool transformed = std::any_of(pipeline.code.stages.begin(), pipeline.code.stages.end(),
                                         [](const state::StageCode& stage) { return stage.transformed; });
    resolvedBytes_ = transformed ? sizeof(DeviceState) : offsetof(DeviceState, textureTransforms);
    std::memcpy(static_cast<void*>(&resolvedState_), &state_, resolvedBytes_);
    resolvedKind_ = kind;
}

}  // namespace sprite9::detail
