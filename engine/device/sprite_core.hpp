// The one implementation behind Sprite and ID3DXSprite: queue, transform, sort, plan.
#pragma once

#include "batch/sorter.hpp"
#include "device/device_core.hpp"
#include "transform/sprite_transform.hpp"

namespace sprite9::detail {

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

    void begin(SpriteFlags flags);
    void flush();
    /// The states are restored even if the flush throws.
    void end();
    /// Leaves begin without drawing the queue or restoring any state.
    void cancel();

    /// Queues a quad of a texture of this device. `pivot` is where its centre is. Only between begin and end.
    /// Its callers are flattened, so that the quad never leaves the registers until it is in the queue.
    void add(const transform::Quad& quad, glm::vec3 pivot) {
        using Kind = transform::SpriteTransform::Kind;
        switch (transform_.kind()) {
            case Kind::Identity:
                queue_.push(quad);
                if (keepsPivots_) queue_.pushPivot(pivot);
                break;
            case Kind::Affine:
                queue_.push(transform_.moveAffine(quad));
                if (keepsPivots_) queue_.pushPivot(transform_.moveAffine(pivot));
                break;
            case Kind::Projective:
                queue_.push(quad);
                projectLast(pivot);
                break;
        }
    }

    void setTransform(const glm::mat4& matrix) { transform_.set(matrix); }
    const glm::mat4& transform() const { return transform_.matrix(); }
    void setWorldView(const transform::WorldView& camera) { camera_ = camera; }

private:
    [[noreturn, gnu::noinline]] static void throwNotBegun(std::string_view call);
    [[gnu::noinline]] void projectLast(glm::vec3 pivot);
    void drawQueue();
    void restoreStates();

    std::shared_ptr<DeviceCore> device_;
    bool begun_ = false;
    SpriteFlags flags_ = SpriteFlags::None;
    bool keepsPivots_ = false;

    transform::SpriteTransform transform_;
    transform::WorldView camera_;
    batch::Queue queue_;
    batch::Sorter sorter_;

    state::SavedStates savedStates_{};
    Transforms savedTransforms_;
    std::optional<Viewport> screenViewport_;  // What `screenTransforms_` were worked out for.
    Transforms screenTransforms_;
};

}  // namespace sprite9::detail
