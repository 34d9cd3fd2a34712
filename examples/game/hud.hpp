// All that is written: the title, the counters, the points that float up, and the result.
#pragma once

#include <sprite9/font.hpp>

#include "scene.hpp"

namespace emberwick {

class Hud {
public:
    Hud(sprite9::Device& device, const sprite9::Atlas& atlas, const std::filesystem::path& font);

    void drawTitle(sprite9::Sprite& sprite, double seconds) const;
    void drawCounters(sprite9::Sprite& sprite, const World& world, const sprite9::Camera& camera) const;
    /// It slides in as `seconds` go from 0.
    void drawResult(sprite9::Sprite& sprite, const World& world, int best, double seconds) const;
    void drawPause(sprite9::Sprite& sprite) const;

private:
    void write(sprite9::Sprite& sprite, std::string_view text, glm::vec2 place, sprite9::Color color,
               sprite9::Align align = sprite9::Align::Center, float scale = 1) const;

    sprite9::Font font_;
    sprite9::NineSlice panel_;
    sprite9::Animation hearts_;
    sprite9::Animation ember_;
};

}  // namespace emberwick
