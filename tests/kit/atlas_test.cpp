#include <cmath>
#include <random>

#include "stage.hpp"
#include "support/text_file.hpp"

using namespace sprite9;
using namespace sprite9::test;

namespace {

struct AtlasStage : Stage {
    /// The sheet has the trimmed part of an 8x6 picture twice: upright, and turned a quarter clockwise.
    AtlasStage() {
        Image sheet({16, 16}, kWhite);
        const Image kept = numberedImage({4, 3});
        for (int y = 0; y < 3; ++y) {
            for (int x = 0; x < 4; ++x)
                picture.at(2 + x, 1 + y) = sheet.at(1 + x, 1 + y) = sheet.at(10 - y, 1 + x) = kept.at(x, y);
        }
        sheet.save(folder / "sheet.png");
    }

    Atlas load(std::string_view json) { return Atlas::load(device, write("atlas.json", json)); }
    Atlas loadFixture(const char* name) { return load(support::readTextFile(kitFile(name))); }

    Image picture{{8, 6}};
};

/// The column of the sheet that shows at each tenth of a second.
std::string timelineOf(const Animation& animation) {
    std::string columns;
    for (int tenth = 0; tenth < 12; ++tenth) columns += std::to_string(animation.at(tenth / 10.0).source.x / 4);
    return columns;
}

}  // namespace

TEST_CASE_FIXTURE(AtlasStage, "trimmed and rotated frames draw as the original picture does") {
    const Atlas atlas = loadFixture("packer.json");
    const Texture original = device.createTexture(picture);
    for (const char* name : {"run_10", "run_9.png"}) {
        for (const Flip flip : {Flip::None, Flip::Horizontal, Flip::Vertical, Flip::Both}) {
            for (const std::optional<Rect> part : {std::optional<Rect>(), std::optional(Rect{3, 0, 4, 3})}) {
                SpriteDesc desc{.position = {30, 30, 0},
                                .source = part,
                                .rotation = std::acos(0.0F),
                                .scale = {2, 3},
                                .flip = flip};
                const Image packed = paint([&] {
                    setFilter(sprite, Filter::Point);
                    atlas.frame(name).draw(sprite, desc);
                });
                desc.center = {4, 6, 0};
                const Image plain = paint([&] {
                    setFilter(sprite, Filter::Point);
                    sprite.draw(original, desc);
                });
                CHECK(countOf(plain, kBlack) == 64 * 64 - 6 * (part ? 6 : 12));
                CHECK(differingPixels(packed, plain) == 0);
            }
        }
    }
}

TEST_CASE_FIXTURE(AtlasStage, "frames keep the file's order, and animations go by number or by list") {
    const Atlas atlas = loadFixture("packer.json");
    CHECK(atlas.frames()[0].source == Rect{1, 1, 4, 3});
    CHECK(atlas.frames()[1].source == Rect{8, 1, 3, 4});
    const Animation run = atlas.animation("run");
    REQUIRE(run.frames.size() == 2);
    CHECK(run.frames[0].rotated);
    CHECK(atlas.animation("shuffle").frames.at(1).source == atlas.frame("héros/runner").source);
    CHECK_ERROR(atlas.frame("run"), InvalidArgument, "atlas.json' has no frame 'run'");
    CHECK_ERROR(atlas.animation("walk"), InvalidArgument, "'walk'");
    CHECK_ERROR(atlas.animation(2, 2), InvalidArgument, "has 3 frames");
}

TEST_CASE_FIXTURE(AtlasStage, "Aseprite's tags, durations and pivots") {
    const Atlas atlas = loadFixture("aseprite.json");
    CHECK(timelineOf(atlas.animation("forward")) == "011201120112");
    CHECK(timelineOf(atlas.animation("reverse")) == "211021102110");
    CHECK(timelineOf(atlas.animation("pingpong")) == "011211011211");
    CHECK(timelineOf(atlas.animation("pongping")) == "211011211011");
    CHECK(timelineOf(atlas.animation("thrice")) == "011211011222");
    CHECK(timelineOf(atlas.animation(1, 2, Playback::Once)) == "112222222222");
    CHECK(atlas.animation("pingpong").seconds() == doctest::Approx(0.6));
    CHECK(atlas.frames()[1].pivot == glm::vec2(2, 3));
    CHECK(atlas.frames()[2].pivot == glm::vec2(1, 1));

    const Animation forward = atlas.animation("forward");
    CHECK(forward.at(400000.1).source.x == 4);
    for (const double time : {-1.0, double{NAN}, double{INFINITY}}) CHECK(forward.at(time).source.x == 0);
    CHECK_ERROR(Animation().at(0), InvalidCall, "no frames");
}

TEST_CASE_FIXTURE(AtlasStage, "a broken atlas is refused with its name and the place") {
    CHECK_ERROR(load("{\"frames\": [\n  {\"frame\": }]}"), InvalidData,
                "atlas.json', line 2, column 13: this is not valid JSON");
    CHECK_ERROR(load("{\"frames\": [\n  {\"frame\": {\"x\": \"a\"}}]}"), InvalidData,
                "line 2, column 14: 'x' must be a number");
    CHECK_ERROR(load("{}"), InvalidData, "'frames' is missing");
    CHECK_ERROR(load(" "), InvalidData, "empty");
    CHECK_ERROR(load(std::string(100000, '[')), LimitExceeded, "nested");
    CHECK_ERROR(load("{\"caf\xE9\": 1}"), InvalidData, "column 6: this is not UTF-8");
    CHECK_ERROR(load(R"({"frames": [], "meta": {"image": "gone.png"}})"), FileNotFound, "gone.png");
    CHECK_ERROR(load(R"({"frames": [{"triangles": []}]})"), Unsupported, "polygon");
    CHECK_ERROR(
        load(R"({"frames": {"a": {"frame": {"x": 9, "y": 0, "w": 8, "h": 1}}}, "meta": {"image": "sheet.png"}})"),
        InvalidData, "the frame 'a', 8x1 at 9,0, is outside 'sheet.png'");
}

TEST_CASE_FIXTURE(Stage, "a grid has margins and spacing") {
    const Texture sheet = device.createTexture(Image({22, 12}));
    const Atlas atlas = Atlas::grid(sheet, {.cell = {6, 4}, .margin = 1, .spacing = 1});
    CHECK(atlas.frames().size() == 6);
    CHECK(atlas.frame("5").source == Rect{15, 6, 6, 4});
    CHECK_ERROR(Atlas::grid(sheet, {}), InvalidArgument, "0x0");
}

TEST_CASE_FIXTURE(Stage, "packed images keep their pixels and repeat their edges") {
    std::mt19937 random(5);
    std::vector<NamedImage> images(60);
    for (NamedImage& each : images) {
        each.image = numberedImage({1 + static_cast<int>(random() % 16), 1 + static_cast<int>(random() % 16)});
        for (Color& pixel : each.image.pixels()) pixel.b = static_cast<std::uint8_t>(&each - images.data());
        each.name = "image" + std::to_string(&each - images.data());
    }
    const Atlas atlas = Atlas::pack(device, images, {.extrude = 2, .maxSide = 64});
    int wrong = 0;
    for (const NamedImage& each : images) {
        const Frame& frame = atlas.frame(each.name);
        const Image page = frame.texture.read();
        const Size size = each.image.size();
        CHECK(std::max(page.size().width, page.size().height) <= 64);
        for (int y = -2; y < size.height + 2; ++y) {
            for (int x = -2; x < size.width + 2; ++x) {
                const Color nearest =
                    each.image.at(std::clamp(x, 0, size.width - 1), std::clamp(y, 0, size.height - 1));
                wrong += page.at(frame.source.x + x, frame.source.y + y) == nearest ? 0 : 1;
            }
        }
    }
    CHECK(wrong == 0);
    CHECK_ERROR(Atlas::pack(device, images, {.maxSide = 2}), LimitExceeded, "'image0'");
}
