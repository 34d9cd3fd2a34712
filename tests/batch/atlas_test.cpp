#include "batch/atlas.hpp"

#include "support/checks.hpp"
#include "support/random.hpp"

namespace sprite9::batch {
namespace {

TEST_CASE("places in the atlas lie within it and never overlap, until it is full") {
    test::Random random(2);
    Atlas atlas;
    std::vector<Rect> places;
    for (std::uint32_t id = 2; id < 600; ++id) {
        const Size size{random.between(1, 256), random.between(1, 256)};
        atlas.add(TextureId{id}, size);
        const std::optional<Point> place = atlas.placeOf(TextureId{id});
        if (!place) continue;
        const Rect area{place->x, place->y, size.width, size.height};
        CHECK(support::fitsIn(area, kAtlasSize));
        CHECK(
            std::all_of(places.begin(), places.end(), [&](Rect old) { return support::intersect(old, area).empty(); }));
        places.push_back(area);
    }
    CHECK(places.size() > 100);
    CHECK(places.size() < 598);
}

TEST_CASE("the atlas takes no large texture, and starts afresh when most of it is waste") {
    Atlas atlas;
    atlas.add(TextureId{9}, {257, 256});
    atlas.add(TextureId{9}, {4096, 1});
    CHECK_FALSE(atlas.placeOf(TextureId{9}));
    for (const std::uint32_t id : {2, 3, 4}) atlas.add(TextureId{id}, {8, 8});
    atlas.remove(TextureId{2});
    atlas.clearIfWasted();
    CHECK(atlas.placeOf(TextureId{4}));
    atlas.remove(TextureId{3});
    atlas.clearIfWasted();
    CHECK_FALSE(atlas.placeOf(TextureId{4}));
    CHECK(atlas.generation() == 1);
}

}  // namespace
}  // namespace sprite9::batch
