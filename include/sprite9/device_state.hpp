#pragma once

#include <array>
#include <cstddef>

#include <glm/mat4x4.hpp>

#include <sprite9/geometry.hpp>
#include <sprite9/render_state.hpp>
#include <sprite9/sampler_state.hpp>
#include <sprite9/stage_state.hpp>

namespace sprite9 {

inline constexpr std::size_t kStageCount = 8;

struct Viewport {
    Rect area{};
    float minZ = 0;
    float maxZ = 1;

    friend constexpr bool operator==(const Viewport&, const Viewport&) = default;
};

/// A point goes to `projection * view * world * point`. Visible z runs from 0 to 1, as with glm's `_ZO` functions.
struct Transforms {
    glm::mat4 world{1};
    glm::mat4 view{1};
    glm::mat4 projection{1};
};

/// All that decides how a device draws, as plain values: change them in place, or copy them to restore them later.
/// They are read, and checked, when something is drawn.
struct DeviceState {
    /// Stage 0 multiplies the texture by the vertex colour; the others are off.
    DeviceState();

    RenderState render;
    std::array<StageState, kStageCount> stages;
    std::array<SamplerState, kStageCount> samplers;
    Transforms transforms;
    Viewport viewport;
    Rect scissor;  ///< Applies while `render.scissorEnable` is set.
    /// Each stage's matrix, used while its `transform` is on. A translation goes in column 2.
    std::array<glm::mat4, kStageCount> textureTransforms;
};

}  // namespace sprite9
