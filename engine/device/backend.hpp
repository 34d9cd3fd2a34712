// A device's OpenGL side: its context and renderer. It runs the planner's plans and counts what it hands over.
#pragma once

#include <memory>
#include <optional>

#include <sprite9/caps.hpp>

#include "gl/renderer.hpp"
#include "platform/context.hpp"

namespace sprite9::detail {

class Backend final : public batch::PlanRunner {
public:
    Backend(std::shared_ptr<platform::Context> context, const batch::TextureTable& textures);
    ~Backend() override;

    platform::Context& context() { return *context_; }
    /// Makes the context current, and gives the way into it.
    gl::Renderer* operator->();
    Caps probeCaps();

    /// The counters of the frame under way.
    FrameStats& stats() { return stats_; }

    std::span<batch::Instance> mapInstances() override { return (*this)->geometry().mapInstances(); }
    std::span<Vertex> mapVertices() override { return (*this)->geometry().mapVertices(); }
    void run(const batch::Plan& plan) override;

private:
    std::shared_ptr<platform::Context> context_;
    gl::Api api_{};
    std::optional<gl::Renderer> renderer_;
    FrameStats stats_;
};

}  // namespace sprite9::detail
