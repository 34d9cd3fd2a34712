#include "vertex/coordinates.hpp"

#include <glm/geometric.hpp>

namespace sprite9::vertex {

Coordinates generateCoordinates(CoordinateSource source, EyePoint point, Viewer viewer) {
    if (source == CoordinateSource::Normal) return {{point.normal, 1}, 3};
    if (source == CoordinateSource::Position) return {{point.position, 1}, 3};
    const glm::vec3 reflection = glm::reflect(-towardViewer(point.position, viewer), point.normal);
    if (source == CoordinateSource::Reflection) return {{reflection, 1}, 3};
    return {{glm::vec2(unitOf(reflection + glm::vec3(0, 0, 1))) * 0.5F + 0.5F, 0, 1}, 3};
}

Coordinates transformCoordinates(Coordinates given, const StageState& stage, const glm::mat4& matrix) {
    if (stage.transform == TextureTransform::Disable) return given;
    // A 1 follows the values that were given, so that is where a translation goes.
    glm::vec4 padded(0);
    for (int i = 0; i < 4 && i <= given.count; ++i) padded[i] = i < given.count ? given.values[i] : 1;
    const glm::vec4 moved = matrix * padded;
    Coordinates result{.count = static_cast<int>(stage.transform)};
    for (int i = 0; i < result.count; ++i) result.values[i] = moved[i];
    return result;
}

glm::vec4 interpolatedOf(Coordinates coordinates, const StageState& stage) {
    if (!stage.projected) return coordinates.values;
    const int count =
        stage.transform != TextureTransform::Disable ? static_cast<int>(stage.transform) : coordinates.count;
    glm::vec4 values = coordinates.values;
    values.w = values[count - 1];
    if (count == 2) values.y = 0;
    return values;
}

}  // namespace sprite9::vertex
