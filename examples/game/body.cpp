#include "body.hpp"

#include <cmath>

namespace emberwick {

std::string_view groundAt(const sprite9::TileMap& map, glm::vec2 point) {
    if (point.x < 0 || point.x >= map.bounds().size.x) return "solid";
    return map.info(map.layer("ground").at(map.cellAt(point))).type;
}

void move(Body& body, const sprite9::TileMap& map, float seconds) {
    constexpr float kSkin = 0.01F;  // Keeps a body that touches a tile out of that tile's cell.
    const auto tile = static_cast<float>(map.tileSize().width);
    const auto gridLineNear = [&](float place) { return std::round(place / tile) * tile; };
    const auto meets = [&](std::string_view kind, glm::vec2 a, glm::vec2 b) {
        return groundAt(map, a) == kind || groundAt(map, b) == kind;
    };
    glm::vec2& feet = body.feet;

    // One axis at a time, so that a body slides along what it meets.
    feet.x += body.velocity.x * seconds;
    const float ahead = std::copysign(body.size.x / 2, body.velocity.x);
    if (meets("solid", feet + glm::vec2(ahead, -kSkin), feet + glm::vec2(ahead, kSkin - body.size.y))) {
        feet.x = gridLineNear(feet.x + ahead) - ahead;
        body.velocity.x = 0;
    }

    const float yBefore = feet.y;
    feet.y += body.velocity.y * seconds;
    const bool falling = body.velocity.y > 0;
    const float edge = falling ? 0 : -body.size.y;
    const glm::vec2 left = feet + glm::vec2(kSkin - body.size.x / 2, edge);
    const glm::vec2 right = feet + glm::vec2(body.size.x / 2 - kSkin, edge);
    const bool cameFromAbove = falling && yBefore <= std::floor(feet.y / tile) * tile;
    const bool stopped = meets("solid", left, right) || (cameFromAbove && meets("plank", left, right));
    if (stopped) {
        feet.y = gridLineNear(feet.y + edge) - edge;
        body.velocity.y = 0;
    }
    body.grounded = stopped && falling;
}

}  // namespace emberwick
