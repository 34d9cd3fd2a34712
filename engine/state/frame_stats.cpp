#include <sprite9/frame_stats.hpp>

namespace sprite9 {

std::string_view describe(BatchEnd reason) {
    switch (reason) {
        case BatchEnd::RenderTarget: return "render target";
        case BatchEnd::Geometry: return "kind of geometry";
        case BatchEnd::Shader: return "shader";
        case BatchEnd::Blend: return "blend state";
        case BatchEnd::AlphaTest: return "alpha test";
        case BatchEnd::DepthStencil: return "depth or stencil state";
        case BatchEnd::Raster: return "raster state";
        case BatchEnd::Stages: return "texture stages";
        case BatchEnd::Texture: return "texture";
        case BatchEnd::Sampler: return "sampler state";
        case BatchEnd::Viewport: return "viewport";
        case BatchEnd::Scissor: return "scissor";
        case BatchEnd::Transform: return "device transform";
        case BatchEnd::BufferFull: return "buffer full";
        case BatchEnd::TextureUpdate: return "texture update";
        case BatchEnd::UniformUpdate: return "uniform update";
        case BatchEnd::Clear: return "clear";
        case BatchEnd::Copy: return "copy";
        case BatchEnd::ReadBack: return "read-back";
        case BatchEnd::EndOfFrame: return "end of frame";
        case BatchEnd::Flush: return "flush, with merging off";
        case BatchEnd::BatchingOff: return "batching off";
        case BatchEnd::Layer: return "retained layer";
    }
    return "unknown";
}

}  // namespace sprite9
