// The matrix of Sprite::setTransform, applied to each sprite as it is queued.
#pragma once

#include <array>

#include <glm/mat4x4.hpp>

#include "support/lanes.hpp"
#include "transform/quad.hpp"

namespace sprite9::transform {

class SpriteTransform {
public:
    enum class Kind { Translation, Affine, Projective };

    void set(const glm::mat4& matrix) {
        matrix_ = matrix;
        support::Mask4 differs{};
        for (int i = 0; i < 3; ++i) differs |= column(i) != support::loadLanes(&kIdentity[i]);
        const bool divides = differs[3] != 0 || matrix[3].w != 1;
        kind_ = divides ? Kind::Projective : support::anyLane(differs) ? Kind::Affine : Kind::Translation;
    }
    const glm::mat4& matrix() const { return matrix_; }
    Kind kind() const { return kind_; }
    glm::vec3 translation() const { return matrix_[3]; }

    glm::vec3 moveAffine(glm::vec3 point) const { return xyzOf(turn(point) + column(3)); }
    Quad moveAffine(const Quad& quad) const {
        return {moveAffine(quad.origin),
                quad.color,
                xyzOf(turn(quad.right)),
                quad.texture,
                xyzOf(turn(quad.down)),
                quad.shape,
                quad.source};
    }

    glm::vec3 project(glm::vec3 point) const;
    /// The divide by w leaves no parallelogram, so the result is two triangles.
    std::array<Quad, 2> project(const Quad& quad) const;

private:
    static constexpr std::array<std::array<float, 4>, 3> kIdentity{{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}}};

    static glm::vec3 xyzOf(support::Float4 lanes) { return {lanes[0], lanes[1], lanes[2]}; }
    support::Float4 column(int index) const { return support::loadLanes(&matrix_[index]); }
    support::Float4 turn(glm::vec3 v) const { return column(0) * v.x + column(1) * v.y + column(2) * v.z; }

    glm::mat4 matrix_{1};
    Kind kind_ = Kind::Translation;
};

}  // namespace sprite9::transform
