// A Pipeline is a DeviceState boiled down to what affects pixels. Whatever cannot matter, such as the blend function
// while blending is off, is reset to one fixed value. So two draws can merge exactly when their pipelines are equal.
#pragma once

#include <optional>

#include <glm/mat3x3.hpp>
#include <glm/vec2.hpp>

#include <sprite9/device_state.hpp>
#include <sprite9/frame_stats.hpp>

#include "state/linked_state.hpp"

namespace sprite9::state {

/// An index into the device's table of textures, which holds its depth buffers too.
enum class TextureId : std::uint32_t { None };
enum class LayerId : std::uint32_t { None };

enum class Geometry : std::uint8_t { Sprites, Triangles, Lines, Points };

struct Target {
    TextureId color = TextureId::None;
    TextureId depth = TextureId::None;
    int level = 0;
    Size size{};
    /// Pixels to a unit of drawing. It is 1 for all but the back buffer of a window on a high-DPI display.
    glm::vec2 density{1};

    /// All of the target, in units of drawing.
    Rect area() const;
    Rect toPixels(Rect units) const;

    friend bool operator==(const Target&, const Target&) = default;
};

struct Blending {
    bool enable = false;
    BlendFunction color{};
    BlendFunction alpha{};
    Color factor{};

    friend bool operator==(const Blending&, const Blending&) = default;
};

struct Raster {
    ColorChannels colorWrite = ColorChannels::All;
    Cull cull = Cull::None;
    FillMode fill = FillMode::Solid;
    bool clipDepth = true;
    bool antialias = true;

    friend bool operator==(const Raster&, const Raster&) = default;
};

/// The part of a stage that is compiled into the program.
struct StageCode {
    StageFunction color{};
    StageFunction alpha{};
    TextureArg result = TextureArg::Current;
    bool textured = false;  ///< Whether the stage samples at all. The rest says how.
    std::uint8_t texCoordIndex = 0;
    bool transformed = false;
    bool mirrorOnceU = false;
    bool mirrorOnceV = false;
    bool srgbTexture = false;
    bool projected = false;  ///< Only in a linked program; in the others the transform divides.

    friend bool operator==(const StageCode&, const StageCode&) = default;
};

/// All that is compiled into the fragment shader. It has no padding, so it can be hashed as bytes.
struct FragmentCode {
    ShaderId shader = ShaderId::None;
    std::array<StageCode, kStageCount> stages{};
    std::uint8_t stageCount = 0;
    Compare alphaTest = Compare::Always;
    bool addSpecular = false;
    bool srgbWrite = false;
    bool dualSource = false;
    ShadeMode shade = ShadeMode::Gouraud;
    std::array<std::uint8_t, 2> unused{};

    friend bool operator==(const FragmentCode&, const FragmentCode&) = default;
};

/// The part of the stages that is passed as uniforms.
struct StageConstants {
    Color textureFactor{};
    std::array<Color, kStageCount> constants{};
    std::array<glm::mat3, kStageCount> transforms{};  ///< (u, v, 1) to homogeneous (s, t, q).

    friend bool operator==(const StageConstants&, const StageConstants&) = default;
};

struct Pipeline {
    Target target{};
    Geometry geometry = Geometry::Sprites;
    bool isCopy = false;
    Blending blend{};
    std::uint8_t alphaReference = 0;
    DepthState depth{};
    StencilState stencil{};
    Raster raster{};
    FragmentCode code{};
    StageConstants constants{};
    LinkedCode linkedCode{};
    LinkedConstants linkedConstants{};
    std::array<TextureId, kStageCount> textures{};  ///< The first is unset: each sprite or primitive brings its own.
    std::array<SamplerState, kStageCount> samplers{};
    Viewport viewport{};  ///< In pixels, as is the scissor.
    std::optional<Rect> scissor{};
    glm::mat4 toClip{1};  ///< To OpenGL's clip space, with y running down.

    /// Whether the shaders are all the engine's usual ones, which can share a draw between textures and blends.
    bool hasUsualProgram() const { return code.shader == ShaderId::None && !linkedCode.isLinked; }
};

/// Why a batch drawn with `before` cannot take what is drawn with `after`; unset when it can.
std::optional<BatchEnd> firstDifference(const Pipeline& before, const Pipeline& after);

}  // namespace sprite9::state
