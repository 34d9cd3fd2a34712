#include <sprite9/particles.hpp>

#include <algorithm>
#include <cmath>

#include <glm/common.hpp>

#include <sprite9/error.hpp>

#include "kit/vectors.hpp"

namespace sprite9 {
namespace {

Color mixColors(Color from, Color to, float share) {
    const auto mix = [&](std::uint8_t a, std::uint8_t b) {
        return static_cast<std::uint8_t>(std::lround(a + (b - a) * share));
    };
    return {mix(from.r, to.r), mix(from.g, to.g), mix(from.b, to.b), mix(from.a, to.a)};
}

}  // namespace

Particles::Particles(ParticleDesc desc) : desc_(std::move(desc)), random_(desc_.seed) {
    if (!desc_.frame.texture) throw Error(ErrorCode::InvalidArgument, "particles need a frame with a texture");
    desc_.frame.pivot = kit::vectorOf(desc_.frame.size) / 2.0F;
}

float Particles::pick(ParticleDesc::Range range) {
    // Knuth's 64-bit linear congruential generator: the standard distributions differ from library to library.
    random_ = random_ * 6364136223846793005U + 1442695040888963407U;
    return range.min + (range.max - range.min) * static_cast<float>(random_ >> 40) / (1 << 24);
}

void Particles::emit(glm::vec2 position, float count) {
    if (!(count > 0)) return;
    double whole = 0;
    carried_ = static_cast<float>(std::modf(double{carried_} + count, &whole));
    for (; whole > 0 && particles_.size() < desc_.capacity; whole -= 1) {
        const float direction = pick(desc_.direction);
        const Particle particle{.position = position + desc_.spread * glm::vec2{pick({-1, 1}), pick({-1, 1})},
                                .velocity = glm::vec2(std::cos(direction), std::sin(direction)) * pick(desc_.speed),
                                .age = 0,
                                .life = pick(desc_.seconds),
                                .spin = pick(desc_.spin),
                                .scale = pick(desc_.scale)};
        particles_.push_back(particle);
    }
}

void Particles::update(float seconds) {
    if (!(seconds > 0)) return;
    const float slowing = std::exp(-desc_.drag * seconds);
    for (Particle& particle : particles_) {
        const glm::vec2 before = particle.velocity;
        particle.velocity = before * slowing + desc_.gravity * seconds;
        particle.position += (before + particle.velocity) * (seconds / 2);
        particle.age += seconds;
    }
    std::erase_if(particles_, [](const Particle& particle) { return !(particle.age < particle.life); });
}

void Particles::draw(Sprite& sprite, float ahead, float z) const {
    for (const Particle& particle : particles_) {
        const float lived = (particle.age + ahead) / particle.life;
        const float share = lived > 0 ? std::min(lived, 1.0F) : 0;
        desc_.frame.draw(sprite, {.position = {particle.position + particle.velocity * ahead, z},
                                  .rotation = particle.spin * (particle.age + ahead),
                                  .scale = glm::vec2(particle.scale * glm::mix(1.0F, desc_.endScale, share)),
                                  .color = mixColors(desc_.color, desc_.endColor, share)});
    }
}

}  // namespace sprite9
