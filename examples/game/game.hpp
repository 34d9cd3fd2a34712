// Joins the world to the keys, the screen and the speakers, and goes from the title to the result and round again.
#pragma once

#include <sprite9/audio.hpp>

#include "hud.hpp"

namespace emberwick {

enum class Screen { Title, Playing, Paused, Result };

class Game {
public:
    Game(sprite9::Device& device, sprite9::Audio& audio, const std::filesystem::path& assets);

    void update(const sprite9::Input& input, float step);
    void draw(float alpha);

    Screen screen() const { return screen_; }
    const World& world() const { return world_; }

private:
    void show(Screen screen);
    void advance(const Controls& controls, float step);

    sprite9::Device& device_;
    sprite9::Audio& audio_;
    sprite9::Sprite sprite_;
    sprite9::Canvas canvas_;
    sprite9::TileMap map_;
    sprite9::Atlas atlas_;
    std::vector<sprite9::Sound> sounds_;  ///< By Cue.
    sprite9::Voice music_;

    World world_;
    Scene scene_;
    Hud hud_;
    Screen screen_ = Screen::Title;
    double screenSeconds_ = 0;
    int best_ = 0;
};

}  // namespace emberwick
