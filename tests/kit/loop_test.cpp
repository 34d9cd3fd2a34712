#include <cmath>
#include <random>

#include "stage.hpp"

using namespace sprite9;

namespace {

int stepsTaken(Loop& loop) {
    int steps = 0;
    while (loop.nextStep()) ++steps;
    return steps;
}

}  // namespace

TEST_CASE("steps keep to the clock at any frame rate") {
    Window window({.headless = true});
    for (const int framesPerSecond : {10, 30, 60, 75, 144}) {
        Loop loop(window);
        int steps = 0;
        for (int frame = 1; frame <= 2 * framesPerSecond; ++frame) {
            loop.nextFrame(1.0 / framesPerSecond);
            steps += stepsTaken(loop);
            CHECK(steps + loop.alpha() == doctest::Approx(60.0 * frame / framesPerSecond));
        }
        CHECK(steps == 120);
        CHECK(loop.seconds() == 2);
    }
}

TEST_CASE("a stall, a pause and a wrong clock are not made up for") {
    Window window({.headless = true});
    Loop loop(window, {.stepsPerSecond = 100});
    loop.nextFrame(3600);
    CHECK(stepsTaken(loop) == 25);
    for (int frame = 0; frame < 10; ++frame) loop.nextFrame(0.02);
    CHECK(stepsTaken(loop) == 2);
    loop.nextFrame(-1);
    loop.nextFrame(NAN);
    CHECK(stepsTaken(loop) == 0);
    CHECK_ERROR(Loop(window, {.stepsPerSecond = 0}), InvalidArgument, "above 0");
}

TEST_CASE("a headless window takes one step a frame, until it closes") {
    Window window({.headless = true});
    Loop loop(window, {.stepsPerSecond = 49});
    for (int frame = 0; frame < 100; ++frame) {
        CHECK(loop.nextFrame());
        CHECK(stepsTaken(loop) == 1);
    }
    window.close();
    CHECK_FALSE(loop.nextFrame());
}

TEST_CASE("each press and character is seen by exactly one step") {
    Window window({.headless = true});
    Loop loop(window);
    std::mt19937 random(3);
    int presses = 0;
    int releases = 0;
    std::string typed;
    for (int tap = 0; tap < 200; ++tap) {
        window.post(KeyEvent{Key::Space, ButtonAction::Press});
        window.post(TextEvent{"é"});
        window.post(KeyEvent{Key::Space, ButtonAction::Release});
        // Frames of no step, then one of up to three.
        for (int steps = 0; steps == 0;) {
            loop.nextFrame(random() % 2 == 0 ? 0.002 : 0.045);
            for (; loop.nextStep(); ++steps) {
                presses += loop.input().pressed(Key::Space) ? 1 : 0;
                releases += loop.input().released(Key::Space) ? 1 : 0;
                typed += loop.input().text();
            }
        }
    }
    CHECK(presses == 200);
    CHECK(releases == 200);
    CHECK(typed.size() == 400);
}
