// Seeded choices that are the same with every standard library.
#pragma once

#include <random>

#include <sprite9/image.hpp>

namespace sprite9::check {

class Random {
public:
    explicit Random(unsigned seed) : engine_(seed) {}

    /// Both ends included.
    int between(int low, int high) { return low + static_cast<int>(engine_() % static_cast<unsigned>(high - low + 1)); }
    float real(float low, float high) { return low + (high - low) * static_cast<float>(engine_() >> 8) / (1 << 24); }
    bool oneIn(int odds) { return between(1, odds) == 1; }
    template <class Enum>
    Enum valueOf(Enum first, Enum last) {
        return static_cast<Enum>(between(static_cast<int>(first), static_cast<int>(last)));
    }
    template <class List>
    auto& oneOf(List& list) {
        return list[static_cast<std::size_t>(between(0, static_cast<int>(list.size()) - 1))];
    }
    Color color() { return Color::argb(static_cast<std::uint32_t>(engine_())); }
    Image image(Size size) {
        Image noise(size);
        for (Color& pixel : noise.pixels()) pixel = color();
        return noise;
    }

private:
    std::mt19937 engine_;
};

}  // namespace sprite9::check
