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

    /// 16 floats, a column after a column.
    void set(const float* matrix) {
        support::Mask4 differs{};
        for (int i = 0; i < 4; ++i) {
            const support::Float4 given = support::gatherLanes(matrix + 4 * i);
            support::storeLanes(&matrix_[i], given);
            if (i < 3) differs |= given != support::loadLanes(&kIdentity[i]);
        }
        const bool divides = differs[3] != 0 || matrix[15] != 1;
        kind_ = divides ? Kind::Projective : support::anyLane(differs) ? Kind::Affine : Kind::Translation;
    }
    void set(const glm::mat4& matrix) { set(&matrix[0].x); }
    const glm::mat4& matrix() const { return matrix_; }
    Kind kind() const { return kind_; }

    // For all but a projective transform.
    support::Float4 column(int index) const { return support::loadLanes(&matrix_[index]); }
    support::Float4 translation() const { return column(3); }
    support::Float4 turn(support::Float4 v) const { return column(0) * v[0] + column(1) * v[1] + column(2) * v[2]; }
    support::Float4 move(support::Float4 point) const { return turn(point) + translation(); }

    glm::vec3 project(glm::vec3 point) const;
    /// The divide by w leaves no parallelogram, so the result is two triangles.
    std::array<Quad, 2> project(const Quad& quad) const;

private:
    static constexpr std::array<std::array<float, 4>, 3> kIdentity{{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}}};

    glm::mat4 matrix_{1};
    Kind kind_ = Kind::Translation;
};

}  // namespace sprite9::transform
