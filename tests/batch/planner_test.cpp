#include "batch/planner.hpp"
#include "support/checks.hpp"

namespace sprite9::batch {
namespace {

/// A planner whose plans are kept instead of drawn, with room for 100 sprites between runs.
struct Planning : PlanRunner {
    Planning() { planner.setPipeline({.viewport = {{0, 0, 64, 64}}}); }

    std::span<Record> mapRecords() override { return records; }
    std::span<Corner> mapCorners() override { return corners; }
    void run(const Plan& plan) override { draws.insert(draws.end(), plan.draws.begin(), plan.draws.end()); }

    /// One sprite each of `count` new textures.
    template <class SizeOf>
    void addTextures(int count, SizeOf sizeOf) {
        for (int i = 0; i < count; ++i) {
            Queue queue;
            queue.push(transform::makeQuad(addTexture(sizeOf(i)), sizeOf(i), {}));
            planner.addSprites(queue);
        }
    }
    TextureId addTexture(Size size) {
        const TextureId texture = table.add({size});
        planner.textureAdded();
        return texture;
    }
    std::vector<std::size_t> counts() {
        planner.submit(BatchEnd::EndOfFrame);
        std::vector<std::size_t> result;
        for (const Draw& draw : draws) result.push_back(draw.count);
        return result;
    }

    TextureTable table;
    Planner planner{table, *this};
    std::array<Record, 101> records{};  // The last sprite needs room for edges too.
    std::array<Corner, 7> corners{};
    std::vector<Draw> draws;
};

TEST_CASE_FIXTURE(Planning, "eight textures of any size share a draw") {
    addTextures(20, [](int i) { return Size{i + 1, 4}; });
    CHECK(counts() == std::vector<std::size_t>{8, 8, 4});
    CHECK(draws[0].end == BatchEnd::Texture);
    CHECK(draws[0].sharing == Sharing::Samplers);
    CHECK(records[9].texture == slotWordOf(1, state::Glow::Off));
    CHECK(records[9].texels().width == 10);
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
    const TextureId unused = addTexture({1, 1});
    addTextures(1, [](int /*i*/) { return Size{1, 1}; });
    CHECK(planner.awaits(TextureId{3}));
    CHECK_FALSE(planner.awaits(unused));
    planner.submit(BatchEnd::Clear);
    CHECK_FALSE(planner.awaits(TextureId{3}));
}

TEST_CASE_FIXTURE(Planning, "a full buffer never splits a triangle") {
    planner.setPipeline({.geometry = state::Geometry::Triangles});
    for (int i = 0; i < 3; ++i) planner.addPrimitive(3, TextureId::None);
    CHECK(counts() == std::vector<std::size_t>{6, 3});
}

}  // namespace
}  // namespace sprite9::batch
