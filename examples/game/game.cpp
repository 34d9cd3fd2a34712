#include "game.hpp"

#include <algorithm>
#include <cmath>

using namespace sprite9;

namespace emberwick {
namespace {

constexpr double kResultDelay = 1;  // So that the last jump of a game does not start the next.

Controls controlsOf(const Input& input) {
    const Gamepad& pad = input.gamepad();
    const bool left = input.held(Key::Left) || input.held(Key::A) || pad.held(GamepadButton::Left);
    const bool right = input.held(Key::Right) || input.held(Key::D) || pad.held(GamepadButton::Right);
    const float stick = pad.axis(GamepadAxis::LeftX);
    Controls controls{.run = std::abs(stick) > 0.25F ? stick : (right ? 1.0F : 0.0F) - (left ? 1.0F : 0.0F),
                      .jumpPressed = pad.pressed(GamepadButton::A),
                      .jumpHeld = pad.held(GamepadButton::A)};
    for (const Key key : {Key::Space, Key::Up, Key::W}) {
        controls.jumpPressed |= input.pressed(key);
        controls.jumpHeld |= input.held(key);
    }
    return controls;
}

}  // namespace

Game::Game(Device& device, Audio& audio, const std::filesystem::path& assets)
    : device_(device),
      audio_(audio),
      sprite_(device),
      canvas_(device, {.size = kScreen, .scaling = Scaling::Integer}),
      map_(TileMap::load(device, assets / "level.tmx")),
      atlas_(Atlas::load(device, assets / "sprites.json")),
      music_(audio.stream(assets / "music.wav", {.volume = 0.6F, .looping = true})),
      world_(map_),
      scene_(device, map_, atlas_, world_),
      hud_(device, atlas_, assets / "ember.bdf") {
    for (const char* name : {"jump", "land", "ember", "stomp", "hurt", "splash", "spring", "light", "win", "lose"}) {
        sounds_.push_back(Sound::load((assets / name).concat(".wav")));
    }
}

void Game::show(Screen screen) {
    screen_ = screen;
    screenSeconds_ = 0;
    music_.setVolume(screen == Screen::Playing ? 0.6F : 0.2F);
}

void Game::update(const Input& input, float step) {
    screenSeconds_ += step;
    const Controls controls = controlsOf(input);
    const bool pause = input.pressed(Key::P) || input.gamepad().pressed(GamepadButton::Start);
    const bool start =
        controls.jumpPressed || input.pressed(Key::Enter) || input.gamepad().pressed(GamepadButton::Start);

    if (screen_ == Screen::Paused) {
        if (pause) show(Screen::Playing);
    } else if (screen_ == Screen::Playing) {
        advance(controls, step);
        best_ = std::max(best_, world_.score);
        if (pause) show(Screen::Paused);
        if (world_.outcome != Outcome::Open) show(Screen::Result);
    } else if (start && (screen_ == Screen::Title || screenSeconds_ > kResultDelay)) {
        world_ = World(map_);
        if (screen_ == Screen::Result) scene_ = Scene(device_, map_, atlas_, world_);
        show(Screen::Playing);
    } else {
        advance({}, step);
    }
}

void Game::advance(const Controls& controls, float step) {
    world_.update(controls, step);
    scene_.update(world_, step);
    for (const Happening& happening : world_.happenings) {
        // Embers climb a scale as they are gathered.
        const float semitones = happening.cue == Cue::Ember ? 2.0F * static_cast<float>(world_.embers % 3) : 0;
        audio_.play(sounds_.at(static_cast<std::size_t>(happening.cue)), {.pitch = std::exp2(semitones / 12)});
    }
}

void Game::draw(float alpha) {
    device_.beginScene();
    canvas_.begin();
    const Camera camera = scene_.draw(sprite_, world_, screen_ == Screen::Paused ? 1 : alpha);

    sprite_.setTransform(glm::mat4(1));
    sprite_.begin();
    setFilter(sprite_, Filter::Point);
    if (screen_ == Screen::Title) {
        hud_.drawTitle(sprite_, screenSeconds_);
    } else {
        hud_.drawCounters(sprite_, world_, camera);
    }
    if (screen_ == Screen::Paused) hud_.drawPause(sprite_);
    if (screen_ == Screen::Result && screenSeconds_ > kResultDelay / 2) {
        hud_.drawResult(sprite_, world_, best_, screenSeconds_ - kResultDelay / 2);
    }
    sprite_.end();

    canvas_.end();
    device_.endScene();
    device_.present();
}

}  // namespace emberwick
