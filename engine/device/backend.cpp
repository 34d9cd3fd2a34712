#include "device/backend.hpp"

#include <sprite9/error.hpp>

#include "gl/caps_probe.hpp"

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
    renderer_.emplace(api_, textures);
}

Backend::~Backend() { context_->makeCurrent(); }

gl::Renderer* Backend::operator->() {
    context_->makeCurrent();
    return &*renderer_;
}

Caps Backend::probeCaps() {
    context_->makeCurrent();
    return gl::probeCaps(api_);
}

void Backend::run(const batch::Plan& plan) {
    gl::Renderer& renderer = *operator->();
    renderer.geometry().upload(plan);
    stats_.sprites += plan.instanceCount;
    stats_.vertices += plan.vertexCount;
    stats_.bytesUploaded += plan.instanceCount * sizeof(batch::Instance) + plan.vertexCount * sizeof(Vertex);
    for (const batch::Draw& draw : plan.draws) {
        renderer.draw(plan, draw);
        ++stats_.drawCalls;
        ++stats_.batchEnds[static_cast<std::size_t>(draw.end)];
    }
}

}  // namespace sprite9::detail
