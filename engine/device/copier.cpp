#include "device/copier.hpp"

#include <sprite9/error.hpp>

#include "device/device_core.hpp"
#include "support/rects.hpp"
#include "transform/clip_space.hpp"

namespace sprite9::detail {

[[gnu::flatten]] void Copier::copy(const gl::Region& from, const gl::Region& to, Filter filter) {
    if (from.texture == to.texture && from.level == to.level && !support::intersect(from.area, to.area).empty()) {
        throw Error(ErrorCode::InvalidArgument, "a copy's two regions must not overlap");
    }
    if (from.area.empty() || to.area.empty()) return;
    // A host may look at its framebuffer after any call, and that is no texture to draw from.
    const bool canBeSprite = from.level == 0 && from.texture != to.texture && !device_.swapChain().isHosts();
    if (canBeSprite && batch::isSmall(to.area.size())) {
        draw(from, to, {filter});
    } else {
        copyAtOnce(from, to, filter);
    }
}

[[gnu::noinline]] void Copier::copyAtOnce(const gl::Region& from, const gl::Region& to, Filter filter) {
    TextureStore& textures = device_.textures();
    Backend& backend = device_.backend();
    textures.settle(from.texture, BatchEnd::Copy);
    textures.settle(to.texture, BatchEnd::Copy);
    if (!backend->textures().isMultisampled(to.texture)) return backend->textures().copy(from, to, filter);

    // OpenGL cannot stretch or turn over what it copies into a multisampled framebuffer, so it is drawn there.
    const Texture plain = textures.create({.size = from.area.size()});
    backend->textures().copy(from, wholeOf(plain), Filter::Point);
    draw(wholeOf(plain), to, {filter});
    device_.planner().submit(BatchEnd::Copy);
}

void Copier::fill(const gl::Region& area, Color color) {
    if (!white_) {
        white_ = device_.textures().create({.size = {1, 1}, .name = "fill"});
        white_.update(Image({1, 1}, Color::white()));
    }
    draw(wholeOf(white_), area, {}, color);
}

[[gnu::noinline]] void Copier::resolve(const state::Target& target, const CopyStyle& style) {
    style_ = style;
    resolved_ = {state::copyPipeline(target, style.filter >= Filter::Linear ? Filter::Linear : Filter::Point)};
    state::Pipeline& pipeline = resolved_.pipeline;
    pipeline.toClip = transform::screenToClip(pipeline.viewport.area);
    if (style.blends) pipeline.blend = {true, {Blend::SrcAlpha, Blend::InvSrcAlpha}, {Blend::Zero, Blend::One}};
    if (style.shader != state::ShaderId::None) pipeline.code = {.shader = style.shader, .shade = ShadeMode::Flat};
    pipeline.textures[1] = style.texture1;
}

void Copier::draw(const gl::Region& from, const gl::Region& to, const CopyStyle& style, Color color) {
    const state::Target target{
        .color = to.texture, .level = to.level, .size = device_.textures().table()[to.texture].shape.sizeOf(to.level)};
    if (target != resolved_.pipeline.target || style != style_) resolve(target, style);
    device_.usePipeline(resolved_);

    queue_.clear();
    const glm::vec3 corner(to.area.x, to.area.y, 0);
    if (from.area.size() == to.area.size() && batch::Texels::canHold(from.area)) {
        queue_.pushPlain(from.texture, batch::Texels::of(from.area), support::lanesOf(corner), color);
    } else {
        transform::Quad quad = transform::placeQuad(from.texture, from.area, {}, corner, color);
        quad.right.x = static_cast<float>(to.area.width);
        quad.down.y = static_cast<float>(to.area.height);
        queue_.pushWithEdges(quad);
    }
    device_.plan(queue_, {}, {});
    device_.endCall();
}

}  // namespace sprite9::detail
