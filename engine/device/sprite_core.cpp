#include "device/sprite_core.hpp"

#include <sprite9/error.hpp>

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

SpriteCore::~SpriteCore() {
    cancel();
    device_->textures().unwatch(queue_);
}

void SpriteCore::throwNotBegun(std::string_view call) {
    throw Error(ErrorCode::InvalidCall, "a sprite's " + std::string(call) + " needs a begin before it");
}

void SpriteCore::beginAnew(SpriteFlags flags) {
    if (begun_) throw Error(ErrorCode::InvalidCall, "a sprite's begin was called twice without end");
    checkFlags(flags);
    begun_ = true;
    keepsPivots_ = hasAny(flags, batch::kDepthSorts | SpriteFlags::Billboard) || device_->recorder() != nullptr;
    states_.flags = sorting_.flags = flags;
    states_.caps = device_->spriteCaps();
    states_.set(device_->state());
    begunAt_ = device_->states().now();
}

void SpriteCore::add(const transform::Quad& quad, glm::vec3 pivot) {
    if (transform_.kind() != Kind::Translation) return addWithEdges(quad, pivot);
    transform::Quad moved = quad;
    const glm::vec3 translation = support::xyzOf(transform_.translation());
    moved.origin += translation;
    queue_.push(moved);
    if (keepsPivots_) queue_.setLastPivot(pivot + translation);
}

void SpriteCore::addProjected(transform::Quad quad, glm::vec3 pivot) {
    for (const transform::Quad& half : transform_.project(quad)) {
        queue_.pushWithEdges(half);
        if (keepsPivots_) queue_.setLastPivot(transform_.project(pivot));
    }
}

void SpriteCore::addProjected(state::TextureId texture, Rect source, Float4 center, Float4 position, Color color) {
    const glm::vec3 pivot = support::xyzOf(position);
    addProjected(transform::placeQuad(texture, source, support::xyzOf(center), pivot, color), pivot);
}

void SpriteCore::add(std::shared_ptr<const LayerResource> layer, const glm::dmat4& placement) {
    if (retainsLayers()) {
        layers_.push_back({queue_.size(), std::move(layer), glm::dmat4(transform_.matrix()) * placement});
        return;
    }
    const support::Finally restore([this, before = transform_] { transform_ = before; });
    transform_.set(glm::mat4(glm::dmat4(transform_.matrix()) * placement));
    const batch::Queue& sprites = layer->layer.sprites;
    for (std::size_t i = 0; i < sprites.size(); ++i) add(sprites[i], sprites.pivotOf(i));
}

void SpriteCore::flush() {
    checkBegun("flush");
    drawQueue();
}

void SpriteCore::drawQueue() {
    if (queue_.empty() && layers_.empty()) return;
    const support::Finally emptyQueue([this] { clearQueue(); });
    device_->prepare({state::Geometry::Sprites, VertexSpace::Object});
    if (!layers_.empty()) {
        drawAmongLayers();
    } else if (hasAny(states_.flags, kOneByOne)) {
        drawSorted();
    } else {
        device_->plan(queue_, {}, sorting_);
    }
    device_->endCall();
}

void SpriteCore::drawSorted() {
    if (hasAny(states_.flags, SpriteFlags::Billboard)) {
        const glm::mat3 axes = sorting_.camera.cameraAxes();
        scratch_.clear();
        for (std::size_t i = 0; i < queue_.size(); ++i) {
            scratch_.pushWithEdges(transform::faceCamera(queue_[i], queue_.pivotOf(i), axes));
            scratch_.setLastPivot(queue_.pivotOf(i));
        }
        std::swap(queue_, scratch_);
    }
    device_->plan(queue_, sorter_.sort(queue_, states_.flags, sorting_.camera, device_->textures().table()), sorting_);
}

void SpriteCore::drawAmongLayers() {
    std::size_t next = 0;
    const auto drawSpritesUpTo = [&](std::size_t end) {
        for (scratch_.clear(); next < end; ++next) scratch_.pushFrom(queue_, next);
        device_->plan(scratch_, {}, sorting_);
    };
    for (const QueuedLayer& queued : layers_) {
        drawSpritesUpTo(queued.spritesBefore);
        if (Recorder* recorder = device_->recorder()) recorder->addingLayer(queued.resource->layer, queued.transform);
        device_->planner().addLayer(queued.resource->layer, queued.transform);
    }
    drawSpritesUpTo(queue_.size());
}

void SpriteCore::clearQueue() {
    queue_.clear();
    layers_.clear();
}

void SpriteCore::endInFull() {
    checkBegun("end");
    begun_ = false;
    LiveStates& live = device_->states();
    const bool isRepeatable = (live.isPostponed(states_) || live.areUnchangedSince(begunAt_)) && !queue_.empty();
    {
        const support::Finally restore([&] { states_.restore(live.change()); });
        drawQueue();
    }
    repeatableAt_ = isRepeatable ? live.now() : LiveStates::Moment::Never;
}

void SpriteCore::cancel() {
    device_->states().read();  // A begin that was postponed happens now, since no end will undo it.
    begun_ = false;
    clearQueue();
}

}  // namespace sprite9::detail
