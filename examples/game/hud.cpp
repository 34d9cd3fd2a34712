#include "hud.hpp"

#include <cmath>

#include <glm/common.hpp>
#include <glm/gtc/matrix_transform.hpp>

using namespace sprite9;

namespace emberwick {
namespace {

constexpr Color kInk = Color::rgb(0x1A1030);
constexpr Color kCream = Color::rgb(0xFFF0D8);
constexpr Color kGold = Color::rgb(0xFFD052);
constexpr Color kRust = Color::rgb(0xE8584E);
constexpr Color kMist = Color::rgb(0xB8B0E8);
constexpr float kMiddle = kScreen.width / 2.0F;

Color blinking(double seconds) { return std::fmod(seconds, 1) < 0.6 ? kCream : kGold; }

std::string embersOf(const World& world) {
    return std::to_string(world.embers) + "/" + std::to_string(world.allEmbers);
}

}  // namespace

Hud::Hud(Device& device, const Atlas& atlas, const std::filesystem::path& font)
    : font_(device, {.file = font, .size = 10}),
      panel_{atlas.frame("panel"), 5, 5, 5, 5},
      hearts_(atlas.animation("heart")),
      ember_(atlas.animation("ember")) {}

void Hud::write(Sprite& sprite, std::string_view text, glm::vec2 place, Color color, Align align, float scale) const {
    sprite.setTransform(glm::scale(glm::translate(glm::mat4(1), {glm::round(place), 0}), {scale, scale, 1}));
    for (const glm::vec2 side : {glm::vec2(-1, 0), {1, 0}, {0, -1}, {0, 1}}) {
        font_.draw(sprite, text, {.position = side / scale, .align = align, .color = kInk});
    }
    font_.draw(sprite, text, {.align = align, .color = color});
    sprite.setTransform(glm::mat4(1));
}

void Hud::drawTitle(Sprite& sprite, double seconds) const {
    constexpr std::string_view kName = "EMBERWICK";
    for (std::size_t i = 0; i < kName.size(); ++i) {
        const glm::vec2 place(kMiddle + 2 + 24 * (static_cast<float>(i) - 4),
                              26 + 2 * std::sin(2.5 * seconds - 0.6 * i));
        write(sprite, kName.substr(i, 1), place + glm::vec2(0, 3), kRust, Align::Center, 4);
        write(sprite, kName.substr(i, 1), place, kGold, Align::Center, 4);
    }
    write(sprite, "CARRY THE FLAME TO THE BEACON", {kMiddle, 72}, kCream);
    panel_.draw(sprite, {{kMiddle - 66, 98}, {132, 22}});
    write(sprite, "PRESS SPACE TO START", {kMiddle, 104}, blinking(seconds));
    write(sprite, "ARROWS: RUN   SPACE: JUMP   P: PAUSE   F: FULLSCREEN", {kMiddle, 200}, kMist);
}

void Hud::drawCounters(Sprite& sprite, const World& world, const Camera& camera) const {
    for (int i = 0; i < kHearts; ++i)
        hearts_.frames[i < world.hearts ? 0 : 1].draw(sprite, {.position = {11 + 11 * i, 15, 0}});
    ember_.at(world.seconds).draw(sprite, {.position = {54, 15, 0}});
    write(sprite, embersOf(world), {62, 6}, kCream, Align::Left);
    write(sprite, "SCORE " + std::to_string(world.score), {kScreen.width - 6, 6}, kGold, Align::Right);

    for (const Thing& thing : world.things) {
        const double since = world.seconds - thing.touchedAt;
        if (thing.kind == Kind::Ember || thing.points == 0 || since > 0.7 || world.outcome != Outcome::Open) continue;
        const glm::vec2 above(0, (thing.kind == Kind::Lantern ? -44 : -18) - 16 * std::sqrt(since));
        write(sprite, "+" + std::to_string(thing.points), camera.toScreen(thing.body.feet + above), kCream);
    }
}

void Hud::drawResult(Sprite& sprite, const World& world, int best, double seconds) const {
    const bool won = world.outcome == Outcome::Won;
    const glm::vec2 top(won ? 120 : kMiddle, std::round(34 - 160 * std::exp(-9 * seconds)));
    panel_.draw(sprite, {top - glm::vec2(88, 0), {176, 104}});
    write(sprite, won ? "BEACON LIT!" : "GONE DARK", top + glm::vec2(0, 9), won ? kGold : kRust, Align::Center, 2);
    write(sprite, "EMBERS\nSECONDS\nSCORE\nBEST", top + glm::vec2(-56, 34), kMist, Align::Left);
    write(sprite,
          embersOf(world) + "\n" + std::to_string(static_cast<int>(world.playedSeconds)) + "\n" +
              std::to_string(world.score) + "\n" + std::to_string(best),
          top + glm::vec2(56, 34), kCream, Align::Right);
    write(sprite, "SPACE TO PLAY AGAIN", top + glm::vec2(0, 86), blinking(seconds));
}

void Hud::drawPause(Sprite& sprite) const {
    panel_.draw(sprite, {{kMiddle - 50, 28}, {100, 34}});
    write(sprite, "PAUSED", {kMiddle + 1, 36}, kCream, Align::Center, 2);
}

}  // namespace emberwick
