// Smooth edges come from a texture of two texels, a clear one above a white one. It is laid over a shape at one texel
// a pixel, with the clear one at the outline, and clamping makes all the rest white.
#include <sprite9/shapes.hpp>

#include <algorithm>
#include <cmath>
#include <numbers>

#include <glm/geometric.hpp>

#include "kit/exact_space.hpp"

namespace sprite9 {
namespace {

class ShapePainter {
public:
    ShapePainter(Sprite& sprite, const Texture& ramp, const ShapeStyle& style, glm::vec2 center)
        : core_(kit::begunCoreOf(sprite)),
          ramp_(kit::textureIdOf(ramp, core_)),
          space_(core_, style.z),
          color_(style.color),
          pivot_(space_.point(center)) {}

    double pixel() const { return space_.pixelSize(); }

    void fill(glm::dvec2 first, glm::dvec2 last) const {
        core_.add(kit::quadOf(space_.patch(first, last), ramp_, {0.5F, 1.5F, 0, 0}, color_), pivot_);
    }

    /// A triangle whose side from a to b is `depth` inside the clear outline, and whose corner c is `depthOfC` inside.
    void triangle(glm::dvec2 a, glm::dvec2 b, double depth, glm::dvec2 c, double depthOfC) const {
        const glm::vec3 origin = space_.point(a);
        const glm::vec4 source(0.5, 0.5 + depth / pixel(), 0, (depthOfC - depth) / pixel());
        core_.add(kit::quadOf({origin, space_.point(b) - origin, space_.point(c) - origin}, ramp_, source, color_,
                              transform::QuadShape::Triangle),
                  pivot_);
    }

    /// From an edge on the clear outline to an edge `depth` inside it.
    void band(glm::dvec2 edgeA, glm::dvec2 edgeB, glm::dvec2 innerA, glm::dvec2 innerB, double depth) const {
        triangle(edgeA, edgeB, 0, innerA, depth);
        triangle(innerB, innerA, depth, edgeB, 0);
    }

private:
    detail::SpriteCore& core_;
    state::TextureId ramp_;
    kit::ExactSpace space_;
    Color color_;
    glm::vec3 pivot_;
};

/// Enough to stay within a tenth of a pixel of the true circle.
int sidesOfCircle(double radiusInPixels) {
    const double sides = std::numbers::pi * std::sqrt(radiusInPixels / 0.2);
    return 4 * static_cast<int>(std::ceil(std::clamp(sides, 12.0, 1024.0) / 4));
}

}  // namespace

Shapes::Shapes(Device& device)
    : ramp_(device.createTexture(Image({1, 2}, {Color::white().withAlpha(0), Color::white()}), {.name = "shapes"})) {}

void Shapes::line(Sprite& sprite, glm::vec2 from, glm::vec2 to, const ShapeStyle& style) const {
    const ShapePainter painter(sprite, ramp_, style, (from + to) / 2.0F);
    const glm::dvec2 a = from;
    const glm::dvec2 b = to;
    if (!(glm::distance(a, b) > 0)) return;
    const double reach = ((style.stroke > 0 ? style.stroke : 1) + painter.pixel()) / 2;
    const glm::dvec2 across = glm::normalize(glm::dvec2(a.y - b.y, b.x - a.x)) * reach;
    painter.band(a + across, b + across, a, b, reach);
    painter.band(a - across, b - across, a, b, reach);
}

void Shapes::rectangle(Sprite& sprite, const Box& box, const ShapeStyle& style) const {
    const ShapePainter painter(sprite, ramp_, style, box.center());
    if (!(box.size.x > 0 && box.size.y > 0)) return;
    const glm::dvec2 first = box.position;
    const glm::dvec2 last = box.end();
    const double stroke = style.stroke;
    if (!(stroke > 0) || 2 * stroke >= std::min(box.size.x, box.size.y)) return painter.fill(first, last);

    // Four bars that chase each other round, so that no pixel is blended twice.
    painter.fill(first, {last.x - stroke, first.y + stroke});
    painter.fill({last.x - stroke, first.y}, {last.x, last.y - stroke});
    painter.fill({first.x + stroke, last.y - stroke}, last);
    painter.fill({first.x, first.y + stroke}, {first.x + stroke, last.y});
}

void Shapes::circle(Sprite& sprite, glm::vec2 center, float radius, const ShapeStyle& style) const {
    const ShapePainter painter(sprite, ramp_, style, center);
    if (!(radius > 0)) return;
    const double outer = radius + painter.pixel() / 2;
    const double inner = style.stroke > 0 ? radius - style.stroke - painter.pixel() / 2 : 0;
    const double middle = (outer + inner) / 2;
    const int sides = sidesOfCircle(outer / painter.pixel());
    const auto directionOf = [&](int side) {
        const double angle = 2 * std::numbers::pi * (side % sides) / sides;
        return glm::dvec2(std::cos(angle), std::sin(angle));
    };
    const glm::dvec2 c = center;
    for (int side = 0; side < sides; ++side) {
        const glm::dvec2 a = directionOf(side);
        const glm::dvec2 b = directionOf(side + 1);
        if (inner > 0) {
            painter.band(c + a * outer, c + b * outer, c + a * middle, c + b * middle, outer - middle);
            painter.band(c + a * inner, c + b * inner, c + a * middle, c + b * middle, middle - inner);
        } else {
            painter.triangle(c + a * outer, c + b * outer, 0, c, outer);
        }
    }
}

}  // namespace sprite9
