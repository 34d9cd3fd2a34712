#pragma once

#include <cstddef>
#include <cstdint>
#include <numbers>
#include <vector>

#include <sprite9/frame.hpp>

namespace sprite9 {

struct ParticleDesc {
    /// Each particle takes a value of its own from within it.
    struct Range {
        float min = 0;
        float max = min;
    };

    Frame frame{};  ///< Drawn about its middle.
    Range seconds{1};
    glm::vec2 spread{0};                                ///< How far from the emitter, either way, one may start.
    Range direction{0, 2 * std::numbers::pi_v<float>};  ///< In radians, clockwise from the right.
    Range speed{};
    glm::vec2 gravity{0};
    float drag = 0;  ///< Speed falls as exp(-drag * seconds).
    Range spin{};    ///< In radians a second.
    Range scale{1};
    float endScale = 1;  ///< Multiplies the scale by the end of its life.
    Color color = Color::white();
    Color endColor = color.withAlpha(0);
    std::size_t capacity = 10000;  ///< With this many alive, no more are emitted.
    std::uint32_t seed = 1;
};

/// Particles of one kind, from any number of places. The same calls give the same particles.
class Particles {
public:
    explicit Particles(ParticleDesc desc);

    /// What is left of a fractional count carries over, so `rate * seconds` in each step makes a steady stream.
    void emit(glm::vec2 position, float count);
    void update(float seconds);
    /// The oldest first. `ahead` moves them on by that many seconds, to draw between fixed steps.
    void draw(Sprite& sprite, float ahead = 0, float z = 0) const;

    std::size_t size() const { return particles_.size(); }
    void clear() { particles_.clear(); }

private:
    struct Particle {
        glm::vec2 position;
        glm::vec2 velocity;
        float age;
        float life;
        float spin;
        float scale;
    };

    float pick(ParticleDesc::Range range);

    ParticleDesc desc_;
    std::vector<Particle> particles_;
    float carried_ = 0;
    std::uint64_t random_;
};

}  // namespace sprite9
