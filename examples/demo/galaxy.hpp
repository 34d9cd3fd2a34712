// A spiral galaxy of sprites, each on its own orbit.
#pragma once

#include <vector>

#include <sprite9/sprite9.hpp>

class Galaxy {
public:
    static constexpr float kRadius = 620;

    explicit Galaxy(sprite9::Device& device);

    void resize(std::size_t count);
    std::size_t size() const { return stars_.size(); }

    /// Draws it around the origin, in the plane of x and y, with a thickness in z.
    void draw(sprite9::Sprite& sprite, float seconds) const;

private:
    struct Star {
        std::size_t picture;
        float radius, angle, height;
        float scale, spin;
        sprite9::Color color;
    };

    std::vector<sprite9::Texture> pictures_;
    std::vector<Star> stars_;
};
