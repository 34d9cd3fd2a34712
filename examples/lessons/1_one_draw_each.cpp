// Lesson 1: with batching off, every sprite is a draw call of its own.
#include "lesson.hpp"

using namespace sprite9;

int main(int argc, char** argv) {
    Lesson lesson("One draw per sprite");
    const Texture gem = lesson.load("gem.png", kAllLevels);

    const auto gems = [&](int columns) {
        return [&, columns] {
            lesson.sprite.begin();
            for (int i = 0; i < columns * columns / 2; ++i) {
                lesson.sprite.draw(gem, {.position = Lesson::cell(i, columns),
                                         .scale = glm::vec2(21.0F / columns),
                                         .color = Lesson::rainbow(2.0F * i / (columns * columns))});
            }
            lesson.sprite.end();
        };
    };
    const Optimizations unbatched{.batching = false};
    return lesson.run(
        {{"10 by 5", gems(10), unbatched}, {"30 by 15", gems(30), unbatched}, {"138 by 69", gems(138), unbatched}},
        argc, argv);
}
