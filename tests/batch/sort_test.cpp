#include <limits>
#include <numeric>

#include "batch/sorter.hpp"
#include "support/checks.hpp"
#include "support/random.hpp"

namespace sprite9::batch {
namespace {

TEST_CASE("sort keys order as their floats do") {
    constexpr float kInfinity = std::numeric_limits<float>::infinity();
    const std::array rising = {-kInfinity, -1e30F, -1.0F, -1e-40F, 0.0F, 1e-40F, 0.5F, 1e30F, kInfinity};
    for (std::size_t i = 1; i < rising.size(); ++i) CHECK(sortKeyOf(rising[i - 1]) < sortKeyOf(rising[i]));
    CHECK(sortKeyOf(-0.0F) == sortKeyOf(0.0F));
}

TEST_CASE("every sort mode gives the order of std::stable_sort") {
    test::Random random(4);
    TextureTable table;
    table.remove(table.add({{1, 1}}));
    std::vector<TextureId> byAge(5);
    for (TextureId& id : byAge) id = table.add({{1, 1}});
    // A reused id does not make a texture older.
    table.remove(byAge.front());
    byAge.erase(byAge.begin());
    byAge.push_back(table.add({{1, 1}}));

    Sorter sorter;
    for (const std::size_t count : {2, 50, 97, 5000, 300000}) {
        Queue queue;
        std::vector<int> ages;
        for (std::size_t i = 0; i < count; ++i) {
            ages.push_back(random.between(0, 4));
            queue.push(transform::makeQuad(byAge.at(ages.back()), {1, 1}, {}));
            queue.setLastPivot(
                {0, 0, random.oneIn(2) ? random.real(-9, 9) : static_cast<float>(random.between(-2, 2))});
        }
        for (const int direction : {0, 1, -1}) {
            for (const bool byTexture : {true, false}) {
                if ((direction == 0 && !byTexture) || (count > 5000 && (direction != -1 || !byTexture))) continue;
                std::vector<std::uint32_t> want(count);
                std::iota(want.begin(), want.end(), 0);
                const auto keyOf = [&](std::uint32_t i) {
                    return std::pair(direction * queue.pivotOf(i).z, byTexture ? ages[i] : 0);
                };
                std::stable_sort(want.begin(), want.end(), [&](auto a, auto b) { return keyOf(a) < keyOf(b); });

                const SpriteFlags depth =
                    direction > 0 ? SpriteFlags::SortDepthFrontToBack : SpriteFlags::SortDepthBackToFront;
                const SpriteFlags flags = (direction != 0 ? depth : SpriteFlags::None) |
                                          (byTexture ? SpriteFlags::SortTexture : SpriteFlags::None);
                const Order got = sorter.sort(queue, flags, {}, table);
                CHECK(std::equal(got.begin(), got.end(), want.begin(), want.end(),
                                 [](SortEntry a, auto b) { return a.index == b; }));
            }
        }
    }
}

}  // namespace
}  // namespace sprite9::batch
