#include "state/pipeline.hpp"

namespace sprite9::state {

std::optional<BatchEnd> firstDifference(const Pipeline& before, const Pipeline& after) {
    const Pipeline& a = before;
    const Pipeline& b = after;
    if (a.target != b.target) return BatchEnd::RenderTarget;
    if (a.geometry != b.geometry) return BatchEnd::Geometry;
    if (a.code.shader != b.code.shader) return BatchEnd::Shader;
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
    return std::nullopt;
}

}  // namespace sprite9::state
