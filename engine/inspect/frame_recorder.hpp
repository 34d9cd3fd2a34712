// Listens to the batcher for one frame, and makes a FrameRecord of it.
#pragma once

#include <map>

#include "inspect/picture_log.hpp"
#include "inspect/sort_trials.hpp"

namespace sprite9::inspect {

class FrameRecorder final : public detail::Recorder {
public:
    explicit FrameRecorder(detail::DeviceCore& device);

    void addingSprites(const batch::Queue& queue, batch::Order order, const detail::Sorting& sorting) override;
    void addingLayer(const batch::Layer& layer, const glm::dmat4& transform) override;
    void addingPrimitive(std::span<const Vertex> corners, state::TextureId texture) override;
    void callEnded() override;
    void settling(state::TextureId texture) override;
    void beforeDraw(const batch::Plan& plan, const batch::Draw& draw) override;
    void afterDraw(const batch::Plan& plan, const batch::Draw& draw) override;

    FrameRecord finish(const FrameStats& stats);

private:
    void startCall();
    void addShape(const transform::Quad& quad, std::size_t submitted, float depth);
    glm::vec2 pixelOf(glm::vec3 point) const;
    std::uint32_t textureOf(state::TextureId texture);
    void takeThumbnail(state::TextureId texture);
    std::size_t programOf(const state::Pipeline& pipeline, const batch::Draw& draw);
    std::size_t statesAt(std::size_t shape) const;
    Rect boundsOf(const DrawRecord& draw) const;
    std::string reasonFor(const DrawRecord& draw, const DrawRecord* next) const;

    detail::DeviceCore& device_;
    FrameRecord record_;
    PictureLog pictures_;
    SortTrials trials_;

    bool inCall_ = false;
    glm::mat4 toPixels_{1};
    std::optional<state::Pipeline> listedPipeline_;
    state::Glow listedGlow_ = state::Glow::Off;
    std::vector<std::size_t> firstShapeOfStates_;  // For each of the record's state lists.
    std::map<std::uint32_t, std::uint32_t> textureByBirth_;
    std::vector<gl::ProgramKey> programKeys_;
    std::size_t shapesDrawn_ = 0;
    std::string settled_;
};

}  // namespace sprite9::inspect
