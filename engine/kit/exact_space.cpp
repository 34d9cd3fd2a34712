#include "kit/exact_space.hpp"

#include <cmath>
#include <limits>

#include <glm/common.hpp>
#include <glm/matrix.hpp>

#include "transform/clip_space.hpp"

namespace sprite9::kit {
namespace {

/// What a matrix does to x, y and w of the points at one z.
glm::dmat3 planeOf(const glm::dmat4& matrix, double z) {
    const auto withoutZ = [](glm::dvec4 v) { return glm::dvec3(v.x, v.y, v.w); };
    return {withoutZ(matrix[0]), withoutZ(matrix[1]), withoutZ(matrix[2] * z + matrix[3])};
}

/// The side of what becomes one pixel. A perspective has no one answer, and gives 1.
double pixelSizeOf(const glm::dmat3& toPixels) {
    if (toPixels[0].z != 0 || toPixels[1].z != 0) return 1;
    const double size = 1 / std::sqrt(std::abs(glm::determinant(toPixels / toPixels[2].z)));
    return std::isnormal(size) ? size : 1;
}

}  // namespace

ExactSpace::ExactSpace(detail::SpriteCore& sprite, float z)
    : sprite_(sprite), saved_(sprite.transform()), origin_(0, 0, z) {
    const DeviceState& state = sprite.device().states().read();
    const Rect viewport = state.viewport.area;
    const glm::dmat4 device(transform::toPixels(transform::objectToClip(state.transforms, viewport), viewport));
    const glm::dmat4 own(saved_);
    toPixels_ = planeOf(device * own, z);
    pixelSize_ = pixelSizeOf(toPixels_);

    const bool affine = own[0].w == 0 && own[1].w == 0 && own[2].w == 0 && own[3].w == 1;
    if (!affine) return;
    origin_ = own * glm::dvec4(origin_, 1);
    xAxis_ = own[0];
    yAxis_ = own[1];
    grain_ = std::exp2(std::round(std::log2(pixelSizeOf(planeOf(device, origin_.z))))) / 256;
    sprite.setTransform(glm::mat4(1));
}

ExactSpace::~ExactSpace() { sprite_.setTransform(saved_); }

glm::vec3 ExactSpace::point(glm::dvec2 world) const {
    // The two axes are rounded apart, so that a rectangle stays a parallelogram.
    const auto rounded = [&](glm::dvec3 v) {
        return glm::dvec3(glm::floor(glm::dvec2(v) / grain_ + 0.5) * grain_, v.z);
    };
    constexpr double kLargest = std::numeric_limits<float>::max();
    return glm::clamp(rounded(origin_ + xAxis_ * world.x) + rounded(yAxis_ * world.y), -kLargest, kLargest);
}

Patch ExactSpace::patch(glm::dvec2 first, glm::dvec2 last) const {
    const glm::vec3 origin = point(first);
    return {origin, point({last.x, first.y}) - origin, point({first.x, last.y}) - origin};
}

std::optional<ExactSpace::View> ExactSpace::view() const {
    if (!std::isnormal(glm::determinant(toPixels_))) return std::nullopt;
    const glm::dmat3 toWorld = glm::inverse(toPixels_);
    const Box viewport = boxOf(sprite_.device().states().read().viewport.area);
    const auto seenAt = [&](glm::vec2 share) {
        return toWorld * glm::dvec3(viewport.position + viewport.size * share, 1);
    };

    constexpr double kEndless = std::numeric_limits<double>::infinity();
    const glm::dvec3 middle = seenAt({0.5F, 0.5F});
    View view{glm::dvec2(kEndless), glm::dvec2(-kEndless),
              middle.z > 0 ? glm::dvec2(middle / middle.z) : glm::dvec2(0)};
    if (!std::isfinite(view.center.x + view.center.y)) return std::nullopt;
    for (const glm::vec2 corner : {glm::vec2(0, 0), glm::vec2(1, 0), glm::vec2(0, 1), glm::vec2(1, 1)}) {
        const glm::dvec3 seen = seenAt(corner);
        if (seen.z <= 0) return View{glm::dvec2(-kEndless), glm::dvec2(kEndless), view.center};
        view.first = glm::min(view.first, glm::dvec2(seen) / seen.z);
        view.last = glm::max(view.last, glm::dvec2(seen) / seen.z);
    }
    return view;
}

}  // namespace sprite9::kit
