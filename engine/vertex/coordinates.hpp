// How Direct3D's fixed pipeline comes by a stage's texture coordinates.
#pragma once

#include <sprite9/stage_state.hpp>

#include "vertex/lighting.hpp"

namespace sprite9::vertex {

struct Coordinates {
    glm::vec4 values{0, 0, 0, 1};
    int count = 2;  ///< Of the values that were given.
};

/// D3DTSS_TCI
enum class CoordinateSource : std::uint8_t { Vertex, Normal, Position, Reflection, SphereMap };

/// For any source but Vertex.
Coordinates generateCoordinates(CoordinateSource source, EyePoint point, Viewer viewer);

/// Through the stage's matrix, if its transform is on.
Coordinates transformCoordinates(Coordinates given, const StageState& stage, const glm::mat4& matrix);

/// As the pixels get them: what a projection divides by is in w.
glm::vec4 interpolatedOf(Coordinates coordinates, const StageState& stage);

}  // namespace sprite9::vertex
