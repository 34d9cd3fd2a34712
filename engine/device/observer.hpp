// Where the inspector hooks into a device. A device that has none pays one test of a pointer a flush.
#pragma once

#include "batch/layer.hpp"
#include "batch/plan.hpp"
#include "batch/sorter.hpp"

namespace sprite9::detail {

class DeviceCore;

/// What a queue was sorted by.
struct Sorting {
    SpriteFlags flags = SpriteFlags::None;
    transform::WorldView camera{};
};

/// Hears of every frame.
class Observer {
public:
    Observer() = default;
    Observer(const Observer&) = delete;
    Observer& operator=(const Observer&) = delete;
    virtual ~Observer() = default;

    /// The program's frame has been drawn and counted, and is about to be shown.
    virtual void frameDrawn(const FrameStats& stats) = 0;
    /// It has been shown, and nothing of the next has been drawn.
    virtual void frameShown() = 0;
};

/// Gives a new device an observer if its environment variables ask for one. The inspector defines it.
void observeAsScripted(DeviceCore& device);

/// Hears all that goes through the batcher in one frame.
class Recorder {
public:
    Recorder() = default;
    Recorder(const Recorder&) = delete;
    Recorder& operator=(const Recorder&) = delete;
    virtual ~Recorder() = default;

    /// These come before the planner is given the same, and after it has been given its pipeline.
    virtual void addingSprites(const batch::Queue& queue, batch::Order order, const Sorting& sorting) = 0;
    virtual void addingLayer(const batch::Layer& layer, const glm::dmat4& transform) = 0;
    virtual void addingPrimitive(std::span<const Vertex> corners, state::TextureId texture) = 0;
    virtual void callEnded() = 0;
    /// The plan is about to be run because this texture is to be changed or read.
    virtual void settling(state::TextureId texture) = 0;

    virtual void beforeDraw(const batch::Plan& plan, const batch::Draw& draw) = 0;
    virtual void afterDraw(const batch::Plan& plan, const batch::Draw& draw) = 0;
};

}  // namespace sprite9::detail
