// The matrix of Sprite::setTransform, applied to each sprite as it is queued.
#pragma once

#include <array>

#include <glm/mat4x4.hpp>

#include "transform/quad.hpp"

namespace sprite9::transform {

class SpriteTransform {
public:
    enum class Kind { Identity, Affine, Projective };

    void set(const glm::mat4& matrix) {
        matrix_ = matrix;
        const bool affine = matrix[0].w == 0 && matrix[1].w == 0 && matrix[2].w == 0 && matrix[3].w == 1;
        kind_ = !affine ? Kind::Projective : matrix == glm::mat4(1) ? Kind::Identity : Kind::Affine;
    }
    const glm::mat4& matrix() const { return matrix_; }
    Kind kind() const { return kind_; }

    glm::vec3 moveAffine(glm::vec3 point) const { return turn(point) + glm::vec3(matrix_[3]); }
    Quad moveAffine(Quad quad) const {
        quad.origin = moveAffine(quad.origin);
        quad.right = turn(quad.right);
        quad.down = turn(quad.down);
        return quad;
    }

    glm::vec3 project(glm::vec3 point) const;
    /// The divide by w leaves no parallelogram, so the result is two triangles.
    std::array<Quad, 2> project(const Quad& quad) const;

private:
    glm::vec3 turn(glm::vec3 v) const { return {matrix_[0] * v.x + matrix_[1] * v.y + matrix_[2] * v.z}; }

    glm::mat4 matrix_{1};
    Kind kind_ = Kind::Identity;
};

}  // namespace sprite9::transform
