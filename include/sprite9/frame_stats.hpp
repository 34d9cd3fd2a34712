#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace sprite9 {

/// Why a batch ended, and so why there was one more draw call.
enum class BatchEnd : std::uint8_t {
    // What came next needed another...
    RenderTarget,
    Geometry,  ///< ...kind of geometry: sprites, triangles, lines or points.
    Shader,
    Blend,
    AlphaTest,
    DepthStencil,
    Raster,  ///< ...cull, fill or shade mode, or colour mask.
    Stages,
    Texture,  ///< ...texture, which could not share the draw call.
    Sampler,
    Viewport,
    Scissor,
    Transform,
    // The batch had to be drawn first.
    BufferFull,
    TextureUpdate,
    UniformUpdate,
    Clear,
    Copy,
    ReadBack,
    EndOfFrame,
    // An entry of Optimizations is off.
    Flush,
    BatchingOff,
    // A SpriteLayer is a draw call of its own.
    Layer,
};

inline constexpr std::size_t kBatchEndCount = static_cast<std::size_t>(BatchEnd::Layer) + 1;

/// A few lower-case words, such as "blend state".
std::string_view describe(BatchEnd reason);

/// Counted as the work is handed to OpenGL.
struct FrameStats {
    std::size_t sprites = 0;   ///< Unseen ones included.
    std::size_t vertices = 0;  ///< Of triangles, lines and points.
    std::size_t drawCalls = 0;
    std::size_t bytesUploaded = 0;                        ///< Sprites, vertices and texels.
    std::array<std::size_t, kBatchEndCount> batchEnds{};  ///< By BatchEnd; they add up to `drawCalls`.
    std::size_t unseenSprites = 0;                        ///< Those outside the viewport, which were never uploaded.

    std::size_t endedBy(BatchEnd reason) const { return batchEnds.at(static_cast<std::size_t>(reason)); }
};

}  // namespace sprite9
