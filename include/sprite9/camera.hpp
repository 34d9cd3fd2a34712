#pragma once

#include <glm/mat4x4.hpp>
#include <glm/vec2.hpp>

#include <sprite9/box.hpp>
#include <sprite9/geometry.hpp>

namespace sprite9 {

struct FollowDesc {
    float halfLife = 0.1F;  ///< The seconds in which half of the distance is closed. 0 keeps up at once.
    glm::vec2 slack{0};     ///< How far from the centre the target may go, in the world, before the camera moves.
};

/// A view of a 2D world, as plain values. The screen is whatever is drawn to: the back buffer or a Canvas.
struct Camera {
    Size screen{};        ///< In pixels.
    glm::vec2 center{0};  ///< The point of the world in the middle of the screen.
    float zoom = 1;       ///< Pixels to a unit of the world.
    float rotation = 0;   ///< In radians. The camera turns clockwise, so the world seems to turn the other way.

    /// For Sprite::setTransform.
    glm::mat4 transform() const;
    glm::vec2 toScreen(glm::vec2 world) const;
    glm::vec2 toWorld(glm::vec2 pixel) const;
    /// The smallest box of the world that holds all that is seen.
    Box visible() const;

    /// Moves towards the target, by the same path at any frame rate.
    void follow(glm::vec2 target, float seconds, const FollowDesc& desc = {});
    /// Moves just enough to see nothing outside `bounds`. Where they are too small for that, it centres on them.
    void keepInside(const Box& bounds);
};

}  // namespace sprite9
