#include "device/backend.hpp"

#include <sprite9/error.hpp>

#include "gl/caps_probe.hpp"
#include "support/hues.hpp"

namespace sprite9::detail {

Backend::Backend(std::shared_ptr<platform::Context> context, const batch::TextureTable& textures)
    : context_(std::move(context)) {
    context_->makeCurrent();
    const auto find = [](void* owner, const char* name) {
        return static_cast<platform::Context*>(owner)->findFunction(name);
    };
    if (gladLoadGLContextUserPtr(&api_, find, context_.get()) < GLAD_MAKE_VERSION(3, 3)) {
        throw Error(ErrorCode::Platform, "Sprite9 needs an OpenGL context of version 3.3 or later");
    }
    if (context_->belongsToHost()) host_.emplace(api_);
    const Visit visit(*this);
    renderer_.emplace(api_, textures);
}

Backend::~Backend() {
    const Visit visit(*this);
    renderer_.reset();
}

void Backend::enter() {
    context_->makeCurrent();
    if (visits_++ > 0 || !host_) return;
    host_->save();
    if (renderer_) renderer_->forgetState();
}

void Backend::leave() {
    if (--visits_ == 0 && host_) host_->restore();
}

Caps Backend::probeCaps() {
    const Visit visit(*this);
    return gl::probeCaps(api_);
}

int Backend::maxSamples() {
    const Visit visit(*this);
    return gl::probeSamples(api_);
}

std::optional<gl::HostSurface> Backend::hostSurface() {
    if (!host_) return std::nullopt;
    const Visit visit(*this);
    return host_->surface();
}

void Backend::run(const batch::Plan& plan) {
    const Visit renderer(*this);
    const batch::Usage used = plan.used;
    renderer->geometry().upload(used);
    stats_.sprites += plan.unseenSprites;
    stats_.unseenSprites += plan.unseenSprites;
    stats_.bytesUploaded += (used.sprites + used.edges) * sizeof(batch::Record) + used.corners * sizeof(batch::Corner);
    for (const batch::Draw& draw : plan.draws) {
        const state::Pipeline& pipeline = plan.pipelines[draw.pipeline];
        if (pipeline.geometry != state::Geometry::Sprites) {
            stats_.vertices += draw.count / batch::cornersPerVertex(pipeline);
        } else if (!pipeline.isCopy) {
            stats_.sprites += draw.count;
        }
        if (recorder_ != nullptr) recorder_->beforeDraw(plan, draw);
        renderer->draw(plan, draw,
                       tintsBatches_ ? std::optional(support::distinctColor(stats_.drawCalls)) : std::nullopt);
        if (recorder_ != nullptr) recorder_->afterDraw(plan, draw);
        ++stats_.drawCalls;
        ++stats_.batchEnds[static_cast<std::size_t>(draw.end)];
    }
}

void Backend::endFrame() {
    const Visit renderer(*this);
    renderer->geometry().endTurn();
    for (const state::LayerId layer : droppedLayers_) renderer->geometry().destroyLayer(layer);
    droppedLayers_.clear();
}

}  // namespace sprite9::detail
