#include "state/pipeline.hpp"

#include <glm/common.hpp>

namespace sprite9::state {

Rect Target::area() const {
    const glm::ivec2 units(glm::round(glm::vec2(size.width, size.height) / density));
    return {0, 0, units.x, units.y};
}

Rect Target::toPixels(Rect units) const {
    if (density == glm::vec2(1)) return units;
    // Each edge is rounded by itself, so that rectangles which touch still do.
    const auto pixelAt = [this](glm::dvec2 point) {
        constexpr double kFarthest = 1 << 29;
        return glm::ivec2(glm::clamp(glm::round(point * glm::dvec2(density)), -kFarthest, kFarthest));
    };
    const glm::dvec2 corner(units.x, units.y);
    const glm::ivec2 first = pixelAt(corner);
    const glm::ivec2 last = pixelAt(corner + glm::dvec2(units.width, units.height));
    return {first.x, first.y, last.x - first.x, last.y - first.y};
}

std::optional<BatchEnd> firstDifference(const Pipeline& before, const Pipeline& after) {
    const Pipeline& a = before;
    const Pipeline& b = after;
    if (a.isCopy != b.isCopy) return BatchEnd::Copy;
    if (a.target != b.target) return BatchEnd::RenderTarget;
    if (a.geometry != b.geometry) return BatchEnd::Geometry;
    if (a.code.shader != b.code.shader || a.linkedCode != b.linkedCode) return BatchEnd::Shader;
    if (a.blend != b.blend) return BatchEnd::Blend;
    if (a.depth != b.depth || a.stencil != b.stencil) return BatchEnd::DepthStencil;
    if (a.code.alphaTest != b.code.alphaTest || a.alphaReference != b.alphaReference) return BatchEnd::AlphaTest;
    if (a.raster != b.raster || a.code.shade != b.code.shade) return BatchEnd::Raster;
    if (a.textures != b.textures) return BatchEnd::Texture;
    if (a.samplers != b.samplers) return BatchEnd::Sampler;
    if (a.code != b.code || a.constants != b.constants) return BatchEnd::Stages;
    if (a.viewport != b.viewport) return BatchEnd::Viewport;
    if (a.scissor != b.scissor) return BatchEnd::Scissor;
    if (a.toClip != b.toClip) return BatchEnd::Transform;
    if (a.linkedCode.isLinked && a.linkedConstants != b.linkedConstants) return BatchEnd::UniformUpdate;
    return std::nullopt;
}

}  // namespace sprite9::state
