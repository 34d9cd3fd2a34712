// Quads that meet without a crack.
//
// The GPU finds a quad's far corner as origin + right + down. With rounding, that is not quite where the next quad's
// origin is, and now and then a pixel falls between them. So this class applies the sprite transform itself, in double,
// and rounds to a 256th of a pixel, where sums of floats are exact.
#pragma once

#include <optional>

#include <glm/mat3x3.hpp>

#include "kit/frame_quad.hpp"

namespace sprite9::kit {

class ExactSpace {
public:
    /// Takes over the sprite's transform for as long as it lives.
    ExactSpace(detail::SpriteCore& sprite, float z);
    ExactSpace(const ExactSpace&) = delete;
    ExactSpace& operator=(const ExactSpace&) = delete;
    ~ExactSpace();

    /// What to give SpriteCore::add for a point of the world.
    glm::vec3 point(glm::dvec2 world) const;
    Patch patch(glm::dvec2 first, glm::dvec2 last) const;
    /// For a layer whose sprites are in units of the world, from `anchor`.
    glm::dmat4 placement(glm::dvec2 anchor) const {
        return {{xAxis_, 0}, {yAxis_, 0}, {0, 0, 1, 0}, {point(anchor), 1}};
    }

    /// The size of a pixel in the world.
    double pixelSize() const { return pixelSize_; }

    /// What the viewport shows of the world.
    struct View {
        glm::dvec2 first;
        glm::dvec2 last;
        glm::dvec2 center;
    };
    /// Unset when the transforms are flat or not numbers. With the horizon in sight, it has no bounds.
    std::optional<View> view() const;

private:
    detail::SpriteCore& sprite_;
    glm::mat4 saved_;
    glm::dvec3 origin_;
    glm::dvec3 xAxis_{1, 0, 0};
    glm::dvec3 yAxis_{0, 1, 0};
    glm::dmat3 toPixels_;
    double pixelSize_ = 1;
    double grain_ = 1.0 / 256;
};

}  // namespace sprite9::kit
