#include "device/front_buffer.hpp"

#include "device/device_core.hpp"

namespace sprite9::detail {
namespace {

constexpr std::string_view kThroughRamp = R"(
vec4 rampAt(float level) { return texelFetch(texture1, ivec2(level * 255.0 + 0.5, 0), 0); }
void main() {
    vec4 pixel = texture(texture0, texCoord);
    fragColor = vec4(rampAt(pixel.r).r, rampAt(pixel.g).g, rampAt(pixel.b).b, pixel.a);
})";

}  // namespace

void FrontBuffer::setGammaRamp(const std::optional<Image>& ramp) {
    if (!ramp) {
        ramp_ = {};
        return;
    }
    if (!throughRamp_) {
        throughRamp_ =
            Access::handleTo<Shader>(std::make_shared<ShaderResource>(device_.shared_from_this(), kThroughRamp));
    }
    giveSize(ramp_, ramp->size());
    ramp_.update(*ramp);
}

void FrontBuffer::setCursor(Texture picture, glm::vec2 place, Point hotSpot) {
    cursor_ = std::move(picture);
    cursorPlace_ = place;
    hotSpot_ = hotSpot;
}

/// What it showed is stretched to fit.
void FrontBuffer::giveSize(Texture& texture, Size size) {
    if (texture && wholeOf(texture).area.size() == size) return;
    const Texture old =
        std::exchange(texture, device_.textures().createTarget({.size = size, .name = "front buffer"}, 1));
    if (old) device_.copier().copy(wholeOf(old), wholeOf(texture), Filter::Linear);
}

void FrontBuffer::takeIn(const Texture& backBuffer) {
    const gl::Region whole = wholeOf(backBuffer);
    if (const std::optional<ShownPart> part = std::exchange(part_, std::nullopt)) {
        giveSize(kept_, part->window);
        if (part->from.empty() || part->to.empty()) return;
        device_.copier().draw({whole.texture, 0, part->from}, {wholeOf(kept_).texture, 0, part->to}, {});
    } else if (keepsFrames_) {
        giveSize(kept_, whole.area.size());
        device_.copier().copy(whole, wholeOf(kept_), Filter::Point);
    } else {
        kept_ = {};
    }
}

void FrontBuffer::finish(const Texture& picture) {
    const Size size = wholeOf(picture).area.size();
    giveSize(finished_, size);
    const CopyStyle style =
        ramp_ ? CopyStyle{.shader = Access::resourceOf(throughRamp_)->id, .texture1 = wholeOf(ramp_).texture}
              : CopyStyle{};
    device_.copier().draw(wholeOf(picture), wholeOf(finished_), style);
    if (!cursor_) return;
    const glm::ivec2 place(glm::round(glm::clamp(cursorPlace_, -1.0F, 2.0F) * glm::vec2(size.width, size.height)));
    const gl::Region cursor = wholeOf(cursor_);
    const Rect area{place.x - hotSpot_.x, place.y - hotSpot_.y, cursor.area.width, cursor.area.height};
    device_.copier().draw(cursor, {wholeOf(finished_).texture, 0, area}, {.blends = true});
}

const Texture& FrontBuffer::compose(const Texture& backBuffer) {
    takeIn(backBuffer);
    composed_ = kept_;
    if (ramp_ || cursor_) {
        finish(kept_ ? kept_ : backBuffer);
        composed_ = finished_;
    }
    if (!composed_) return backBuffer;
    device_.planner().submit(BatchEnd::EndOfFrame);
    return composed_;
}

void FrontBuffer::close() {
    ramp_ = cursor_ = kept_ = finished_ = composed_ = {};
    throughRamp_ = {};
}

}  // namespace sprite9::detail
