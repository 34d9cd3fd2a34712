// Plays the example game through its window, as a person would.
#include "game.hpp"

#include <cmath>
#include <map>

#include "support/checks.hpp"

using namespace sprite9;
using namespace emberwick;

namespace {

struct Player {
    Window window{{.size = kScreen, .headless = true}};
    Device device{window};
    Audio audio{{.output = AudioOutput::Memory}};
    Game game{device, audio, GAME_ASSETS};
    const World& world = game.world();
    Loop loop{window};
    std::map<Cue, int> cues;
    int frames = 0;

    void wait(int count = 1) {
        for (int i = 0; i < count; ++i) {
            loop.nextFrame();
            while (loop.nextStep()) game.update(loop.input(), loop.stepSeconds());
            for (const Happening& happening : world.happenings) ++cues[happening.cue];
            if (++frames % 60 == 0) game.draw(loop.alpha());
        }
    }

    /// Lets go of the key if it is down, and then holds it.
    void press(Key key) {
        window.post(KeyEvent{key, ButtonAction::Release});
        window.post(KeyEvent{key, ButtonAction::Press});
        wait();
    }

    void waitForResult() {
        for (int i = 0; i < 3600 && game.screen() != Screen::Result; ++i) wait();
    }

    /// How many pixels have the gold of the large letters.
    int goldOnScreen() {
        game.draw(0);
        return test::countOf(device.read(), Color::rgb(0xFFD052));
    }

    float loudness() {
        float peak = 0;
        for (const float sample : audio.render(2400)) peak = std::max(peak, std::abs(sample));
        return peak;
    }
};

}  // namespace

TEST_CASE_FIXTURE(Player, "a good run lights the beacon") {
    CHECK(game.screen() == Screen::Title);
    CHECK(goldOnScreen() > 2000);
    CHECK(loudness() > 0.01F);
    press(Key::Enter);
    CHECK(goldOnScreen() < 300);

    // It never stops running, and jumps at these distances. A change to the level or the rules needs new ones.
    window.post(KeyEvent{Key::Right, ButtonAction::Press});
    for (const int jumpAt :
         {256, 424, 512, 616, 672, 784, 848, 960, 1104, 1184, 1504, 1576, 1688, 1792, 1872, 1960, 2048, 2344, 2504}) {
        for (int i = 0; i < 600 && world.hero.feet.x < static_cast<float>(jumpAt); ++i) wait();
        press(Key::Space);
    }
    waitForResult();

    CHECK(world.outcome == Outcome::Won);
    CHECK(world.hearts == kHearts);
    CHECK(cues[Cue::Hurt] + cues[Cue::Splash] == 0);
    CHECK(cues[Cue::Light] == 3);
    CHECK(cues[Cue::Stomp] > 0);
    CHECK(world.embers > world.allEmbers / 2);
    const int timeBonus = 5 * static_cast<int>(90 - world.seconds);
    CHECK(world.score == 10 * world.embers + 50 * cues[Cue::Stomp] + 100 * 3 + 200 * kHearts + timeBonus);
    wait(120);
    CHECK(goldOnScreen() > 500);
}

TEST_CASE_FIXTURE(Player, "a careless run loses, and the game starts again") {
    window.post(GamepadButtonEvent{.button = GamepadButton::Start});
    window.post(GamepadAxisEvent{.axis = GamepadAxis::LeftX, .value = 1});
    // It jumps only at a wall, and so runs into the first lake again and again.
    for (int i = 0; i < 3600 && game.screen() != Screen::Result; ++i) {
        const bool blocked = world.hero.velocity.x == 0 || world.hero.velocity.y < 0;
        window.post(GamepadButtonEvent{.action = blocked ? ButtonAction::Press : ButtonAction::Release});
        wait();
    }
    CHECK(world.outcome == Outcome::Lost);
    CHECK(cues[Cue::Hurt] + cues[Cue::Splash] == kHearts);
    CHECK(cues[Cue::Splash] > 0);

    press(Key::Space);
    CHECK(game.screen() == Screen::Result);
    wait(70);
    press(Key::Space);
    CHECK(game.screen() == Screen::Playing);
    CHECK(world.hearts == kHearts);
    CHECK(world.score == 0);
}

TEST_CASE_FIXTURE(Player, "a pause stops the world") {
    press(Key::Enter);
    press(Key::Right);
    press(Key::P);
    const float x = world.hero.feet.x;
    wait(60);
    CHECK(world.hero.feet.x == x);
    press(Key::P);
    wait();
    CHECK(world.hero.feet.x > x);
}
