// A device's OpenGL side: its context and renderer. It runs the planner's plans and counts what it hands over.
#pragma once

#include <memory>
#include <optional>

#include <sprite9/caps.hpp>

#include "device/observer.hpp"
#include "gl/host_state.hpp"
#include "gl/renderer.hpp"
#include "platform/context.hpp"

namespace sprite9::detail {

class Backend final : public batch::PlanRunner {
public:
    /// While one of these lives, the context is current and its state is ours.
    class Visit {
    public:
        explicit Visit(Backend& backend) : backend_(backend) { backend_.enter(); }
        Visit(const Visit&) = delete;
        Visit& operator=(const Visit&) = delete;
        ~Visit() { backend_.leave(); }

        gl::Renderer* operator->() const { return &*backend_.renderer_; }

    private:
        Backend& backend_;
    };

    Backend(std::shared_ptr<platform::Context> context, const batch::TextureTable& textures);
    ~Backend() override;

    platform::Context& context() { return *context_; }
    /// The way to the renderer, for the length of one call.
    Visit operator->() { return Visit(*this); }
    Caps probeCaps();
    int maxSamples();
    /// Where a host is drawing now; unset when the context is our own.
    std::optional<gl::HostSurface> hostSurface();

    /// The counters of the frame under way.
    FrameStats& stats() { return stats_; }
    Recorder* recorder() const { return recorder_; }
    void setRecorder(Recorder* recorder) { recorder_ = recorder; }
    bool tintsBatches() const { return tintsBatches_; }
    void setTintsBatches(bool tint) { tintsBatches_ = tint; }

    std::span<batch::Record> mapRecords() override { return (*this)->geometry().mapRecords(); }
    std::span<batch::Corner> mapCorners() override { return (*this)->geometry().mapCorners(); }
    void run(const batch::Plan& plan) override;

    /// A plan that has not been run may still name the layer, so it is destroyed at the end of the frame.
    void dropLayer(state::LayerId layer) { droppedLayers_.push_back(layer); }
    /// No plan may be waiting.
    void endFrame();

private:
    void enter();
    void leave();

    std::shared_ptr<platform::Context> context_;
    gl::Api api_{};
    std::optional<gl::HostState> host_;
    int visits_ = 0;
    std::optional<gl::Renderer> renderer_;
    std::vector<state::LayerId> droppedLayers_;
    FrameStats stats_;
    Recorder* recorder_ = nullptr;
    bool tintsBatches_ = false;
};

}  // namespace sprite9::detail
