// How the world looks: the camera, the map, the characters, sparks and light.
#pragma once

#include <map>

#include <sprite9/kit.hpp>

#include "world.hpp"

namespace emberwick {

inline constexpr sprite9::Size kScreen{384, 216};

class Scene {
public:
    Scene(sprite9::Device& device, const sprite9::TileMap& map, const sprite9::Atlas& atlas, const World& world);

    void update(const World& world, float step);
    /// `alpha` is how far to go from the step before to the last one. Returns the camera that it drew with.
    sprite9::Camera draw(sprite9::Sprite& sprite, const World& world, float alpha) const;

private:
    sprite9::Camera cameraAt(const World& world, float alpha) const;
    void drawCast(sprite9::Sprite& sprite, const World& world, float alpha) const;
    void drawGlows(sprite9::Sprite& sprite, const World& world, float alpha, float size, float strength) const;

    sprite9::Device* device_;
    const sprite9::TileMap* map_;
    std::map<std::string_view, sprite9::Animation> animations_;
    sprite9::Frame glow_;
    sprite9::Texture light_;
    sprite9::Particles dust_, goo_, spray_, sparks_, flames_, fireflies_;
    sprite9::Camera camera_{kScreen};
    glm::vec2 centerBefore_{0};
    float shake_ = 0;
    float dawn_ = 0;
};

}  // namespace emberwick
