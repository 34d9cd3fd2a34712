#pragma once

#include <sprite9/box.hpp>
#include <sprite9/texture.hpp>

namespace sprite9 {

class Device;
class Sprite;

struct ShapeStyle {
    Color color = Color::white();
    float stroke = 0;  ///< The width of an outline, which lies inside the shape. 0 fills it, and makes a line 1 wide.
    float z = 0;
};

/// Draws lines, rectangles and circles as sprites: in order with the others, and in the same draw call.
/// Circles and the sides of lines are smooth, unless the filter is Point.
class Shapes {
public:
    explicit Shapes(Device& device);

    void line(Sprite& sprite, glm::vec2 from, glm::vec2 to, const ShapeStyle& style = {}) const;
    void rectangle(Sprite& sprite, const Box& box, const ShapeStyle& style = {}) const;
    void circle(Sprite& sprite, glm::vec2 center, float radius, const ShapeStyle& style = {}) const;

private:
    Texture ramp_;
};

}  // namespace sprite9
