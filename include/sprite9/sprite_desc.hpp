#pragma once

#include <cstdint>
#include <optional>

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

#include <sprite9/color.hpp>
#include <sprite9/geometry.hpp>

namespace sprite9 {

/// Mirrors the picture inside its rectangle, which stays where it is.
enum class Flip : std::uint8_t { None, Horizontal, Vertical, Both };

/// One sprite. A texel goes to `position + rotate(scale * (texel - center))`, and then through the sprite transform.
struct SpriteDesc {
    glm::vec3 position{0};         ///< On the screen, z is visible from 0 to 1.
    std::optional<Rect> source{};  ///< In texels; unset, the whole texture. Past the edge, the address mode applies.
    glm::vec3 center{0};           ///< In texels from the source's top left corner.
    float rotation = 0;            ///< In radians; clockwise on the screen.
    glm::vec2 scale{1};
    Flip flip = Flip::None;
    alignas(4) Color color = Color::white();  ///< Multiplies the texture.
};

}  // namespace sprite9
