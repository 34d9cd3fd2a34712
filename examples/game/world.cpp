#include "world.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace emberwick {
namespace {

// In pixels and seconds.
constexpr float kRunSpeed = 115;
constexpr float kGrip = 900;
constexpr float kGravity = 900;
constexpr float kFastestFall = 380;
constexpr float kJumpSpeed = 315;
constexpr float kSpringSpeed = 475;
constexpr double kJumpGrace = 0.1;  // A jump still counts this long after an edge, or before a landing.

struct Species {
    std::string_view type;  // The object's class in the map.
    Kind kind;
    glm::vec2 size;
};
constexpr std::array<Species, 6> kSpecies{{{"ember", Kind::Ember, {12, 12}},
                                           {"slime", Kind::Slime, {12, 9}},
                                           {"bat", Kind::Bat, {10, 8}},
                                           {"spring", Kind::Spring, {14, 10}},
                                           {"lantern", Kind::Lantern, {16, 80}},
                                           {"beacon", Kind::Beacon, {12, 160}}}};

}  // namespace

World::World(const sprite9::TileMap& map) : map_(&map) {
    for (const sprite9::MapObject& object : map.layer("things").objects) {
        if (object.type == "hero") checkpoint_ = object.position;
        if (object.type == "ember") ++allEmbers;
        for (const Species& species : kSpecies) {
            if (object.type == species.type) things.push_back({species.kind, {object.position, species.size}});
        }
    }
    hero = {.feet = checkpoint_, .size = {8, 14}, .grounded = true};
}

void World::update(const Controls& controls, float step) {
    happenings.clear();
    seconds += step;
    hero.feetBefore = hero.feet;
    if (outcome != Outcome::Lost) moveHero(outcome == Outcome::Open ? controls : Controls{}, step);
    for (Thing& thing : things) {
        moveThing(thing, step);
        if (outcome == Outcome::Open && !thing.spent && thing.body.box().overlaps(hero.box())) touch(thing);
    }
    if (outcome != Outcome::Open) return;

    playedSeconds = seconds;
    if (hero.feet.y > map_->properties().number("waterline") + hero.size.y / 2) {
        loseHeart(Cue::Splash);
        if (hearts > 0) hero = {checkpoint_, hero.size};
    } else if (groundAt(*map_, hero.feet + glm::vec2(0, -8)) == "thorns") {
        hurt(-hero.facing);
    }
}

void World::moveHero(const Controls& controls, float step) {
    glm::vec2& velocity = hero.velocity;
    velocity.x += std::clamp(controls.run * kRunSpeed - velocity.x, -kGrip * step, kGrip * step);
    if (controls.run != 0) hero.facing = std::copysign(1.0F, controls.run);

    if (hero.grounded) groundedAt_ = seconds;
    if (controls.jumpPressed) jumpPressedAt_ = seconds;
    if (seconds - std::min(groundedAt_, jumpPressedAt_) < kJumpGrace && velocity.y >= 0) {
        velocity.y = -kJumpSpeed;
        groundedAt_ = jumpPressedAt_ = -9;
        happenings.push_back({Cue::Jump, hero.feet});
    }
    // Letting go of the button cuts a jump short.
    sprung_ = sprung_ && velocity.y < 0;
    const bool cutShort = velocity.y < 0 && !controls.jumpHeld && !sprung_;
    velocity.y = std::min(velocity.y + kGravity * (cutShort ? 2.5F : 1) * step, kFastestFall);

    const bool fallingFast = velocity.y > 150;
    move(hero, *map_, step);
    if (hero.grounded && fallingFast) happenings.push_back({Cue::Land, hero.feet});
}

void World::moveThing(Thing& thing, float step) const {
    Body& body = thing.body;
    body.feetBefore = body.feet;
    if (thing.spent) return;
    const float phase = static_cast<float>(seconds) + thing.home.x / 20;
    if (thing.kind == Kind::Ember) body.feet.y = thing.home.y + 1.5F * std::sin(3 * phase);
    if (thing.kind == Kind::Bat) body.feet = thing.home + glm::vec2(14 * std::sin(phase), 22 * std::sin(2 * phase));
    if (thing.kind == Kind::Slime) {
        const glm::vec2 ahead = body.feet + glm::vec2(body.facing * 8, 0);
        const bool blocked =
            std::abs(ahead.x - thing.home.x) > 40 || !groundAt(*map_, ahead + glm::vec2(0, -1)).empty();
        if (blocked || groundAt(*map_, ahead + glm::vec2(0, 1)).empty()) body.facing = -body.facing;
        body.feet.x += body.facing * 26 * step;
    }
}

void World::touch(Thing& thing) {
    const bool fromAbove = hero.feetBefore.y <= thing.body.feetBefore.y - thing.body.size.y / 2;
    switch (thing.kind) {
        case Kind::Ember:
            ++embers;
            spend(thing, Cue::Ember, 10);
            break;
        case Kind::Slime:
        case Kind::Bat:
            if (!fromAbove) return hurt(hero.feet.x < thing.body.feet.x ? -1 : 1);
            hero.velocity.y = -kJumpSpeed;
            spend(thing, Cue::Stomp, 50);
            break;
        case Kind::Spring:
            if (sprung_) return;
            hero.velocity.y = -kSpringSpeed;
            sprung_ = true;
            thing.touchedAt = seconds;
            happenings.push_back({Cue::Spring, thing.body.feet});
            break;
        case Kind::Lantern:
            checkpoint_ = thing.home;
            hearts = std::min(hearts + 1, kHearts);
            spend(thing, Cue::Light, 100);
            break;
        case Kind::Beacon:
            outcome = Outcome::Won;
            spend(thing, Cue::Win,
                  200 * hearts + 5 * static_cast<int>(std::max(map_->properties().number("par") - seconds, 0.0)));
            break;
    }
}

void World::spend(Thing& thing, Cue cue, int points) {
    thing.spent = true;
    thing.touchedAt = seconds;
    thing.points = points;
    score += points;
    happenings.push_back({cue, thing.body.feet});
}

void World::hurt(float pushTo) {
    if (heroIsSafe()) return;
    hero.velocity = {pushTo * 190, -260};
    loseHeart(Cue::Hurt);
}

void World::loseHeart(Cue cue) {
    happenings.push_back({cue, hero.feet});
    safeUntil_ = seconds + 1.5;
    if (--hearts > 0) return;
    outcome = Outcome::Lost;
    happenings.push_back({Cue::Lose, hero.feet});
}

}  // namespace emberwick
