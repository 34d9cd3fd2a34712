#include "galaxy.hpp"

#include <array>
#include <cmath>
#include <numbers>
#include <random>

#include <glm/common.hpp>

using namespace sprite9;

namespace {

constexpr std::array kPictures = {"glow.png", "spark.png", "orb.png", "gem.png", "star.png", "ring.png"};
constexpr std::size_t kGlow = 0;
constexpr std::size_t kSpark = 1;
constexpr int kArms = 3;
constexpr float kTurn = 2 * std::numbers::pi_v<float>;

/// From the core, at 0, to the rim, at 1.
Color colorAt(float distance, float alpha) {
    const std::array<glm::vec3, 5> stops{
        {{255, 226, 160}, {255, 130, 110}, {205, 90, 230}, {80, 130, 255}, {70, 225, 235}}};
    const float place = glm::clamp(distance, 0.0F, 0.999F) * (stops.size() - 1);
    const auto stop = static_cast<std::size_t>(place);
    const glm::vec<4, std::uint8_t> c(
        glm::vec4(glm::mix(stops[stop], stops[stop + 1], glm::fract(place)), 255 * alpha));
    return {c.r, c.g, c.b, c.a};
}

}  // namespace

Galaxy::Galaxy(Device& device) {
    for (const char* file : kPictures) {
        pictures_.push_back(device.loadTexture(std::filesystem::path(EXAMPLE_ASSETS) / file, {.levels = kAllLevels}));
    }
}

void Galaxy::resize(std::size_t count) {
    std::mt19937 random(9);
    std::uniform_real_distribution<float> even;
    std::normal_distribution<float> bell;
    stars_.resize(count);
    for (std::size_t i = 0; i < count; ++i) {
        const float distance = std::pow(even(random), 0.85F);
        const float arm = static_cast<float>(i % kArms) * kTurn / kArms;
        const float stray = bell(random) * (i % 7 == 0 ? 0.8F : 0.13F + 0.035F / (distance + 0.02F));
        const float hue = distance + 0.09F * bell(random);
        Star& star = stars_[i];
        star = {.picture = kSpark,
                .radius = kRadius * distance,
                .angle = arm + 5.2F * std::pow(distance, 0.7F) + stray,
                .height = bell(random) * (7 + 30 * std::exp(-14 * distance * distance)),
                .scale = 0.12F + 0.22F * even(random),
                .spin = bell(random),
                .color = colorAt(hue, 0.25F + 0.45F * distance)};
        if (i % 100 == 0) {  // Haze.
            star.picture = kGlow;
            star.scale = 0.5F + 0.6F * even(random);
            star.color = colorAt(hue, 0.11F);
        } else if (i % 61 == 0 && distance > 0.2F) {  // Jewels.
            star.picture = 2 + i / 61 % 4;
            star.scale = 0.2F + 0.55F * std::pow(even(random), 4.0F);
            star.color = colorAt(hue, 0.9F);
            star.height *= 3;
        }
    }
}

void Galaxy::draw(Sprite& sprite, float seconds) const {
    for (const Star& star : stars_) {
        const Texture& picture = pictures_[star.picture];
        const float middle = static_cast<float>(picture.size().width) / 2;
        const float angle = star.angle - 0.06F * seconds + 0.08F * std::sin(0.4F * seconds * star.spin);
        sprite.draw(picture, {.position = {star.radius * std::cos(angle), star.radius * std::sin(angle), star.height},
                              .center = {middle, middle, 0},
                              .rotation = star.spin * (seconds + 1),
                              .scale = glm::vec2(star.scale),
                              .color = star.color});
    }
}
