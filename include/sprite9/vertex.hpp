#pragma once

#include <array>

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

#include <sprite9/color.hpp>

namespace sprite9 {

/// D3DPRIMITIVETYPE
enum class Primitive { PointList = 1, LineList, LineStrip, TriangleList, TriangleStrip, TriangleFan };

enum class VertexSpace {
    Screen,  ///< Pixels of the render target, as for sprites: (0, 0) is the top left corner of the first pixel.
    Object,  ///< Goes through the world, view and projection transforms.
};

struct Vertex {
    glm::vec3 position{0};
    Color color = Color::white();
    glm::vec2 texCoord{0};                     ///< Coordinate set 0; (1, 1) is the texture's bottom right corner.
    std::array<glm::vec2, 3> moreTexCoords{};  ///< Sets 1 to 3.
    Color specular = Color::transparent();
    float rhw = 1;  ///< In screen space, 1/w for perspective-correct texturing.
};

}  // namespace sprite9
