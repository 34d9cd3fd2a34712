// The one implementation behind Sprite and ID3DXSprite: queue, transform, sort, plan.
#pragma once

#include "batch/sorter.hpp"
#include "device/device_core.hpp"
#include "support/finally.hpp"
#include "transform/sprite_transform.hpp"

namespace sprite9::detail {

using support::Float4;

class SpriteCore {
public:
    explicit SpriteCore(DeviceCore& device);
    SpriteCore(const SpriteCore&) = delete;
    SpriteCore& operator=(const SpriteCore&) = delete;
    ~SpriteCore();

    DeviceCore& device() const { return *device_; }
    bool isBegun() const { return begun_; }
    /// Throws InvalidCall, naming `call`, outside begin and end.
    void checkBegun(std::string_view call) const {
        if (!begun_) throwNotBegun(call);
    }

    void begin(SpriteFlags flags) {
        LiveStates& live = device_->states();
        if (begun_ || flags != states_.flags || !live.areUnchangedSince(repeatableAt_) || live.hasPostponed())
            return beginAnew(flags);
        begun_ = true;
        live.postpone(states_);
    }
    void flush();
    /// The states are restored even if the flush throws.
    void end() {
        LiveStates& live = device_->states();
        if (!live.isPostponed(states_) || hasAny(states_.flags, kOneByOne) || !layers_.empty() ||
            device_->recorder() != nullptr)
            return endInFull();
        // The states were never set, and the planner has the right pipeline.
        begun_ = false;
        live.dropPostponed();
        const support::Finally emptyQueue([this] { queue_.clear(); });
        device_->planner().addSprites(queue_);
        device_->planner().endCall();
    }
    /// Leaves begin without drawing the queue or restoring any state.
    void cancel();

    // These queue a sprite of a texture of this device, only between begin and end.

    /// One that is neither turned nor scaled, but for the sprite transform.
    void add(state::TextureId texture, Rect source, Float4 center, Float4 position, Color color) {
        if (transform_.kind() == Kind::Projective) [[unlikely]]
            return addProjected(texture, source, center, position, color);
        if (transform_.kind() == Kind::Translation && batch::Texels::canHold(source)) {
            addPlain(texture, batch::Texels::of(source), position - center, color);
        } else {
            addTurned(texture, source, position - center, color);
        }
        if (keepsPivots_) queue_.setLastPivot(support::xyzOf(transform_.move(position)));
    }
    /// The two halves of that, for a caller that has asked first. They then call nothing, and so need few registers.
    bool takesPlainAtOnce(bool hasCenter) const {
        return transform_.kind() == Kind::Translation && queue_.hasRoom() && !(hasCenter && keepsPivots_);
    }
    void addPlain(state::TextureId texture, batch::Texels source, Float4 corner, Color color) {
        queue_.pushPlain(texture, source, corner + transform_.translation(), color);
    }
    bool takesTurnedAtOnce() const {
        return transform_.kind() == Kind::Affine && queue_.hasRoomWithEdges() && !keepsPivots_;
    }
    void addTurned(state::TextureId texture, Rect source, Float4 corner, Color color) {
        const auto texels =
            __builtin_convertvector(support::Mask4{source.x, source.y, source.width, source.height}, Float4);
        queue_.pushWithEdges(texture, texels, transform_.move(corner), transform_.column(0) * texels[2],
                             transform_.column(1) * texels[3], color);
    }
    /// One that is likely not plain. `pivot` is where its centre is.
    void addWithEdges(const transform::Quad& quad, glm::vec3 pivot) {
        using support::lanesOf;
        if (transform_.kind() == Kind::Projective) [[unlikely]]
            return addProjected(quad, pivot);
        const glm::vec4 source = quad.source;
        queue_.pushWithEdges(quad.texture, Float4{source.x, source.y, source.z, source.w},
                             transform_.move(lanesOf(quad.origin)), transform_.turn(lanesOf(quad.right)),
                             transform_.turn(lanesOf(quad.down)), quad.color, quad.shape);
        if (keepsPivots_) queue_.setLastPivot(support::xyzOf(transform_.move(lanesOf(pivot))));
    }
    /// Any quad.
    void add(const transform::Quad& quad, glm::vec3 pivot);
    /// `placement` applies before the sprite transform.
    void add(std::shared_ptr<const LayerResource> layer, const glm::dmat4& placement = glm::dmat4(1));
    /// False when a layer's sprites would have to be queued one by one.
    bool retainsLayers() const { return !hasAny(states_.flags, kOneByOne) && transform_.kind() != Kind::Projective; }

    void setTransform(const glm::mat4& matrix) { transform_.set(matrix); }
    void setTransform(const float* matrix) { transform_.set(matrix); }
    const glm::mat4& transform() const { return transform_.matrix(); }
    void setWorldView(const transform::WorldView& camera) { sorting_.camera = camera; }

private:
    using Kind = transform::SpriteTransform::Kind;
    static constexpr SpriteFlags kOneByOne = batch::kSorts | SpriteFlags::Billboard;

    struct QueuedLayer {
        std::size_t spritesBefore;
        std::shared_ptr<const LayerResource> resource;
        glm::dmat4 transform;
    };

    [[noreturn, gnu::noinline]] static void throwNotBegun(std::string_view call);
    void beginAnew(SpriteFlags flags);
    [[gnu::noinline]] void addProjected(transform::Quad quad, glm::vec3 pivot);
    [[gnu::noinline]] void addProjected(state::TextureId texture, Rect source, Float4 center, Float4 position,
                                        Color color);
    void endInFull();
    void drawQueue();
    void drawSorted();
    void drawAmongLayers();
    void clearQueue();

    std::shared_ptr<DeviceCore> device_;
    bool begun_ = false;
    bool keepsPivots_ = false;
    batch::Queue queue_;
    transform::SpriteTransform transform_;

    std::vector<QueuedLayer> layers_;
    batch::Queue scratch_;
    batch::Sorter sorter_;
    Sorting sorting_;

    LiveStates::Moment begunAt_ = LiveStates::Moment::Never;
    /// While nothing has changed since then, the planner has the pipeline that the same begin would lead to.
    LiveStates::Moment repeatableAt_ = LiveStates::Moment::Never;
    SpriteStates states_;
};

}  // namespace sprite9::detail
