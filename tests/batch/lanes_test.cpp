// The code that works on four lanes at once, against the same sums done one number at a time.
#include "batch/queue.hpp"
#include "batch/record_writer.hpp"
#include "batch/sprite_rules.hpp"
#include "support/checks.hpp"
#include "support/random.hpp"
#include "transform/sprite_transform.hpp"

namespace sprite9::batch {
namespace {

/// In quarters, so that every sum and product is exact.
glm::vec3 anyVector(test::Random& random) {
    return glm::vec3{random.between(-200, 200), random.between(-200, 200), random.between(0, 4)} / 4.0F;
}

transform::Quad anyQuad(test::Random& random) {
    const Rect source{random.between(-2, 30), random.between(0, 70000), random.between(0, 30), random.between(0, 30)};
    transform::Quad quad = transform::placeQuad(TextureId{7}, source, {}, anyVector(random), random.color());
    if (random.oneIn(2)) return quad;
    quad.right = anyVector(random);
    quad.down = anyVector(random);
    if (random.oneIn(4)) quad.shape = transform::QuadShape::Triangle;
    return quad;
}

TEST_CASE("a queue gives back the quads that it was given") {
    test::Random random(1);
    Queue queue;
    for (std::size_t i = 0; i < 2000; ++i) {
        const transform::Quad quad = anyQuad(random);
        queue.push(quad);
        const transform::Quad got = queue[i];
        CHECK((got.origin == quad.origin && got.right == quad.right && got.down == quad.down));
        CHECK((got.source == quad.source && got.color == quad.color && got.shape == quad.shape));
        CHECK(got.texture == quad.texture);
    }
    CHECK(queue.edgesCount() < 1300);
}

TEST_CASE("a view misses a sprite when all four corners lie beyond one side") {
    test::Random random(2);
    const transform::Bounds bounds{{-10, -20}, {15, 5}};
    const View view(bounds);
    Queue queue;
    for (std::size_t i = 0; i < 2000; ++i) {
        const transform::Quad quad = anyQuad(random);
        bool misses = false;
        for (const int axis : {0, 1}) {
            const float first = quad.origin[axis];
            const float right = quad.right[axis];
            const auto [low, high] =
                std::minmax({first, first + right, first + quad.down[axis], first + right + quad.down[axis]});
            misses = misses || low > bounds.high[axis] || high < bounds.low[axis];
        }
        queue.push(quad);
        const Record& record = queue.records().back();
        CHECK((record.isPlain() ? view.misses(record) : view.misses(record, queue.edgesOf(record))) == misses);
    }
}

TEST_CASE("the writer tells when a corner is not whole") {
    test::Random random(3);
    for (int i = 0; i < 500; ++i) {
        std::array<Record, 2> memory{};
        RecordWriter writer(memory);
        const Record sprite{anyVector(random) * (random.oneIn(2) ? 2.0F : 1.0F), random.color(), 0, 0, 0};
        writer.write(sprite, 0);
        CHECK(writer.takeOffGrid() == (glm::floor(glm::vec2(sprite.origin)) != glm::vec2(sprite.origin)));
    }
}

TEST_CASE("the sprite transform moves a point as its matrix does") {
    using Kind = transform::SpriteTransform::Kind;
    test::Random random(4);
    for (int i = 0; i < 500; ++i) {
        const int column = random.between(0, 3);
        const int row = random.between(0, 3);
        glm::mat4 matrix(1);
        matrix[3] = {anyVector(random), 1};
        matrix[column][row] += 1.25F;
        transform::SpriteTransform transform;
        transform.set(matrix);
        CHECK(transform.kind() == (row == 3 ? Kind::Projective : column == 3 ? Kind::Translation : Kind::Affine));
        const glm::vec3 point = anyVector(random);
        CHECK(support::xyzOf(transform.move(support::lanesOf(point))) == glm::vec3(matrix * glm::vec4(point, 1)));
    }
}

}  // namespace
}  // namespace sprite9::batch
