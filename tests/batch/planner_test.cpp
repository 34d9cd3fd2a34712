#include "batch/planner.hpp"
#include "support/checks.hpp"

namespace sprite9::batch {
namespace {

/// A planner whose plans are kept instead of drawn, with room for 100 sprites between runs.
struct Planning : PlanRunner {
    Planning() { planner.setPipeline({.viewport = {{0, 0, 64, 64}}}); }

    std::span<Instance> mapInstances() override { return instances; }
    std::span<Vertex> mapVertices() override { return vertices; }
    void run(const Plan& plan) override { draws.insert(draws.end(), plan.draws.begin(), plan.draws.end()); }

    /// One sprite each of `count` new textures.
    template <class SizeOf>
    void addTextures(int count, SizeOf sizeOf) {
        for (int i = 0; i < count; ++i) {
            const transform::Quad quad = transform::makeQuad(table.add({sizeOf(i)}), sizeOf(i), {});
            planner.addSprites({&quad, 1}, {});
        }
    }
    std::vector<std::size_t> counts() {
        planner.submit(BatchEnd::EndOfFrame);
        std::vector<std::size_t> result;
        for (const Draw& draw : draws) result.push_back(draw.count);
        return result;
    }

    TextureTable table;
    Planner planner{table, *this};
    std::array<Instance, 100> instances{};
    std::array<Vertex, 7> vertices{};
    std::vector<Draw> draws;
};

TEST_CASE_FIXTURE(Planning, "eight textures of any size share a draw") {
    addTextures(20, [](int i) { return Size{i + 1, 4}; });
    CHECK(counts() == std::vector<std::size_t>{8, 8, 4});
    CHECK(draws[0].end == BatchEnd::Texture);
    CHECK(draws[0].sharing == Sharing::Samplers);
    CHECK(instances[9].slot == 1);
    CHECK(instances[9].texCoords == glm::vec4(0, 0, 1, 1));
}

TEST_CASE_FIXTURE(Planning, "sixty-four small textures of one shape share a draw, until the buffer is full") {
    addTextures(110, [](int /*i*/) { return Size{256, 256}; });
    CHECK(counts() == std::vector<std::size_t>{64, 36, 10});
    CHECK(draws[0].sharing == Sharing::Layers);
    CHECK(draws[1].end == BatchEnd::BufferFull);
}

TEST_CASE_FIXTURE(Planning, "large textures are never copied into layers") {
    addTextures(9, [](int /*i*/) { return Size{512, 256}; });
    CHECK(counts() == std::vector<std::size_t>{8, 1});
    CHECK(draws[0].sharing == Sharing::Samplers);
}

TEST_CASE_FIXTURE(Planning, "a texture is awaited from its first sprite until the plan has run") {
    const TextureId unused = table.add({{1, 1}});
    addTextures(1, [](int /*i*/) { return Size{1, 1}; });
    CHECK(planner.awaits(TextureId{2}));
    CHECK_FALSE(planner.awaits(unused));
    planner.submit(BatchEnd::Clear);
    CHECK_FALSE(planner.awaits(TextureId{2}));
}

TEST_CASE_FIXTURE(Planning, "a full buffer never splits a triangle") {
    planner.setPipeline({.geometry = state::Geometry::Triangles});
    for (int i = 0; i < 3; ++i) planner.addPrimitive(std::array<Vertex, 3>{});
    CHECK(counts() == std::vector<std::size_t>{6, 3});
}

}  // namespace
}  // namespace sprite9::batch
