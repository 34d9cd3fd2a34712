// The rules of the game. Nothing here draws, sounds or reads a key.
#pragma once

#include <vector>

#include "body.hpp"

namespace emberwick {

inline constexpr int kHearts = 3;

struct Controls {
    float run = 0;  ///< From -1 to 1.
    bool jumpPressed = false;
    bool jumpHeld = false;
};

enum class Kind { Ember, Slime, Bat, Spring, Lantern, Beacon };

struct Thing {
    Kind kind;
    Body body;
    glm::vec2 home = body.feet;
    bool spent = false;     ///< Taken, beaten or lit.
    double touchedAt = -9;  ///< In the world's seconds.
    int points = 0;         ///< What it gave.
};

/// Something that is worth a sound, and perhaps sparks.
enum class Cue { Jump, Land, Ember, Stomp, Hurt, Splash, Spring, Light, Win, Lose };

struct Happening {
    Cue cue;
    glm::vec2 place;
};

enum class Outcome { Open, Won, Lost };

class World {
public:
    explicit World(const sprite9::TileMap& map);

    void update(const Controls& controls, float step);
    bool heroIsSafe() const { return seconds < safeUntil_; }

    Body hero;
    std::vector<Thing> things;
    std::vector<Happening> happenings;  ///< Of the last step.
    double seconds = 0;
    double playedSeconds = 0;  ///< Stops with the outcome.
    int hearts = kHearts;
    int embers = 0;
    int allEmbers = 0;
    int score = 0;
    Outcome outcome = Outcome::Open;

private:
    void moveHero(const Controls& controls, float step);
    void moveThing(Thing& thing, float step) const;
    void touch(Thing& thing);
    void spend(Thing& thing, Cue cue, int points);
    void hurt(float pushTo);
    void loseHeart(Cue cue);

    const sprite9::TileMap* map_;
    glm::vec2 checkpoint_{0};
    double groundedAt_ = -9;
    double jumpPressedAt_ = -9;
    double safeUntil_ = 0;
    bool sprung_ = false;
};

}  // namespace emberwick
