#include "device/sprite_core.hpp"

#include <sprite9/error.hpp>

#include "support/finally.hpp"
#include "transform/clip_space.hpp"

namespace sprite9::detail {
namespace {

void checkFlags(SpriteFlags flags) {
    if (static_cast<std::uint32_t>(flags) >= 2 * static_cast<std::uint32_t>(SpriteFlags::SortDepthBackToFront)) {
        throw Error(ErrorCode::InvalidArgument, "begin was given a flag that does not exist");
    }
    if (hasAny(flags, SpriteFlags::SortDepthBackToFront) && hasAny(flags, SpriteFlags::SortDepthFrontToBack)) {
        throw Error(ErrorCode::InvalidArgument, "sprites cannot be sorted both back to front and front to back");
    }
}

}  // namespace

SpriteCore::SpriteCore(DeviceCore& device) : device_(device.shared_from_this()) { device.textures().watch(queue_); }

SpriteCore::~SpriteCore() { device_->textures().unwatch(queue_); }

void SpriteCore::throwNotBegun(std::string_view call) {
    throw Error(ErrorCode::InvalidCall, "a sprite's " + std::string(call) + " needs a begin before it");
}

void SpriteCore::begin(SpriteFlags flags) {
    if (begun_) throw Error(ErrorCode::InvalidCall, "a sprite's begin was called twice without end");
    checkFlags(flags);
    begun_ = true;
    flags_ = flags;
    keepsPivots_ = hasAny(flags, batch::kDepthSorts | SpriteFlags::Billboard) || device_->recorder() != nullptr;

    DeviceState& live = device_->state();
    if (!hasAny(flags, SpriteFlags::DoNotModifyRenderState)) {
        const bool blended = hasAny(flags, SpriteFlags::AlphaBlend);
        state::saveSpriteStates(live, savedStates_);
        state::applySpriteStates(live, device_->spriteCaps(),
                                 blended ? state::Translucency::AlphaBlend : state::Translucency::Opaque);
    }
    if (!hasAny(flags, SpriteFlags::ObjectSpace)) {
        savedTransforms_ = live.transforms;
        if (screenViewport_ != live.viewport) {
            screenViewport_ = live.viewport;
            screenTransforms_.projection = transform::screenProjection(live.viewport);
        }
        live.transforms = screenTransforms_;
    }
}

void SpriteCore::projectLast(glm::vec3 pivot) {
    transform::Quad& last = queue_.quads[queue_.quads.size() - 1];
    const std::array<transform::Quad, 2> halves = transform_.project(last);
    last = halves[0];
    queue_.push(halves[1]);
    for (int half = 0; keepsPivots_ && half < 2; ++half) queue_.pushPivot(transform_.project(pivot));
}

void SpriteCore::flush() {
    checkBegun("flush");
    drawQueue();
}

void SpriteCore::drawQueue() {
    if (queue_.quads.empty()) return;
    const support::Finally emptyQueue([this] { queue_.clear(); });
    Recorder* recorder = device_->recorder();
    if (keepsPivots_ || recorder != nullptr) queue_.completePivots();

    device_->prepare({state::Geometry::Sprites, VertexSpace::Object});
    if (hasAny(flags_, SpriteFlags::Billboard)) camera_.faceCamera(queue_.quads, queue_.pivots);
    const batch::Order order = sorter_.sort(queue_, flags_, camera_, device_->textures().table());
    if (recorder != nullptr) recorder->addingSprites(queue_, order, flags_, camera_);
    device_->planner().addSprites(queue_.quads, order);
    device_->planner().endCall();
    if (recorder != nullptr) recorder->callEnded();
}

void SpriteCore::end() {
    checkBegun("end");
    begun_ = false;
    const support::Finally restore([this] { restoreStates(); });
    drawQueue();
}

void SpriteCore::restoreStates() {
    if (hasAny(flags_, SpriteFlags::DoNotSaveState)) return;
    DeviceState& live = device_->state();
    if (!hasAny(flags_, SpriteFlags::DoNotModifyRenderState)) state::restoreSpriteStates(live, savedStates_);
    if (!hasAny(flags_, SpriteFlags::ObjectSpace)) live.transforms = savedTransforms_;
}

void SpriteCore::cancel() {
    begun_ = false;
    queue_.clear();
}

}  // namespace sprite9::detail
