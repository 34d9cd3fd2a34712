#include <cmath>
#include <random>

#include <glm/gtc/matrix_transform.hpp>

#include "kit/map/draw_layer.hpp"
#include "stage.hpp"

using namespace sprite9;
using namespace sprite9::test;

namespace {

/// A square map of 16-pixel tiles, all the middle one of a 3x3 sheet: half-clear green, with red all round it.
std::filesystem::path writeField(const Stage& stage, int side, const std::string& layerExtras = "") {
    Image sheet({48, 48}, kRed);
    for (int i = 0; i < 256; ++i) sheet.at(16 + i % 16, 16 + i / 16) = kGreen.withAlpha(128);
    sheet.save(stage.folder / "field.png");
    std::string cells;
    for (int i = 0; i < side * side; ++i) cells += i == 0 ? "5" : ",5";
    const std::string size = "width='" + std::to_string(side) + "' height='" + std::to_string(side) + "'";
    return stage.write("field.tmx",
                       "<map " + size +
                           " tilewidth='16' tileheight='16' parallaxoriginx='100'>"
                           "<tileset firstgid='1' tilewidth='16' tileheight='16'><image source='field.png'/></tileset>"
                           "<layer " +
                           size + layerExtras + "><data encoding='csv'>" + cells + "</data></layer></map>");
}

Image paintThrough(Stage& stage, const TileMap& map, const Camera& camera, double seconds = 0) {
    return stage.paint([&] {
        stage.sprite.setTransform(camera.transform());
        map.draw(stage.sprite, seconds);
    });
}

}  // namespace

TEST_CASE_FIXTURE(Stage, "maps look as tmxrasterizer draws them") {
    for (const std::string name : {"encodings", "overhang", "layers", "objects", "infinite"}) {
        const Texture reference = device.loadTexture(kitFile((name + ".png").c_str()));
        resize(reference.size());
        const Image expected = paint([&] { sprite.draw(reference); });
        CHECK(countOf(expected, kBlack) < static_cast<int>(expected.pixels().size()) * 9 / 10);
        for (const char* extension : {".tmx", ".json"}) {
            CAPTURE(name + extension);
            const TileMap map = TileMap::load(device, kitFile((name + extension).c_str()));
            const Image image = paint([&] {
                setFilter(sprite, Filter::Point);
                sprite.setTransform(glm::translate(glm::mat4(1), {-map.bounds().position, 0}));
                map.draw(sprite, 0.15);
            });
            CHECK(differingPixels(image, expected, name == "layers" ? 3 : 0) == 0);
        }
    }
}

TEST_CASE_FIXTURE(Stage, "a small view shows the same as that part of a large one") {
    for (const char* name : {"overhang.tmx", "objects.tmx", "layers.tmx"}) {
        const TileMap map = TileMap::load(device, kitFile(name));
        resize({64, 48});
        const Image whole = paint([&] { map.draw(sprite); });
        resize({4, 4});
        int wrong = 0;
        for (int y = 0; y < 44; y += 5) {
            for (int x = 0; x < 60; x += 7) {
                const Image part = paintThrough(*this, map, {{4, 4}, glm::vec2(x + 2, y + 2)});
                for (int i = 0; i < 16; ++i)
                    wrong += part.at(i % 4, i / 4) == Near{whole.at(x + i % 4, y + i / 4)} ? 0 : 1;
            }
        }
        CHECK(wrong == 0);
    }
}

TEST_CASE_FIXTURE(Stage, "a 1000x1000 map costs what a screenful does") {
    resize({640, 368});
    for (const int side : {50, 1000}) {
        kit::MapFile file = kit::readMapFile(writeField(*this, side), support::readFile);
        const kit::MapLook look = kit::loadMapLook(device, file);
        std::size_t visited = 0;
        std::shared_ptr<kit::KeptTiles> kept;
        paint([&] {
            sprite.setTransform(Camera{{640, 368}, glm::vec2(side * 8 + 3.5F)}.transform());
            visited = kit::drawLayer(sprite, look, file.layers.at(0).layer, 0, kept);
        });
        // 40 by 23 tiles fill the screen, and it cuts through one more each way.
        CHECK(visited == 41 * 24);
        CHECK(device.stats().sprites == 41 * 24);
        CHECK(device.stats().drawCalls == 1);
    }
}

TEST_CASE_FIXTURE(Stage, "tiles have no seams, gaps or overlaps under any camera") {
    const TileMap map = TileMap::load(device, writeField(*this, 300, " offsetx='12000' offsety='9000'"));
    resize({200, 150});
    std::mt19937 random(7);
    const auto between = [&](float low, float high) {
        return low + (high - low) * static_cast<float>(random() % 99991) / 99991;
    };
    std::size_t retained = 0;
    for (int round = 0; round < 150; ++round) {
        const Camera camera{{200, 150},
                            {between(13000, 15000), between(10000, 12000)},
                            between(0.3F, 4),
                            round % 2 == 0 ? 0 : between(0, 6)};
        // The second time, a view of many tiles is drawn from the GPU's copy.
        for (int time = 0; time < 2; ++time)
            CHECK(differingPixels(paintThrough(*this, map, camera), Image({200, 150}, {0, 128, 0}), 1) == 0);
        retained += device.stats().endedBy(BatchEnd::Layer);
    }
    CHECK(retained > 10);
}

TEST_CASE_FIXTURE(Stage, "tiles that stay the same are not uploaded again, and every change shows") {
    numberedImage({12, 4}).save(folder / "three.png");
    std::mt19937 random(5);
    std::string cells = "1";
    for (int i = 1; i < 100 * 100; ++i) cells += "," + std::to_string(random() % 4 + (random() % 8 << 29));
    TileMap map = TileMap::load(
        device, write("many.tmx",
                      "<map width='100' height='100' tilewidth='3' tileheight='3' renderorder='left-up'>"
                      "<tileset firstgid='1' tilewidth='4' tileheight='4'><image source='three.png'/><tile id='2'>"
                      "<animation><frame tileid='0' duration='100'/><frame tileid='1' duration='100'/></animation>"
                      "</tile></tileset><layer width='100' height='100'><data encoding='csv'>" +
                          cells + "</data></layer></map>"));
    resize({120, 90});
    Camera camera{{120, 90}, {150, 150}};
    double seconds = 0;
    // A sort has the tiles queued one by one, and with one texture it leaves their order alone.
    const auto oneByOne = [&] {
        return paint([&] {
            sprite.end();
            sprite.begin(SpriteFlags::AlphaBlend | SpriteFlags::SortTexture);
            sprite.setTransform(camera.transform());
            map.draw(sprite, seconds);
        });
    };
    MapLayer& layer = map.layers()[0];
    const std::vector<std::function<void()>> changes = {[] {},
                                                        [&] { camera.center.x += 2; },
                                                        [&] { camera.center.y -= 40; },
                                                        [&] {
                                                            layer.set({50, 40}, {2, Flip::Both});
                                                        },
                                                        [&] {
                                                            layer.tiles[30 * 100 + 45] = {1, Flip::Vertical};
                                                        },
                                                        [&] { layer.tint = kRed; },
                                                        [&] {
                                                            layer.offset = {3, 1};
                                                        },
                                                        [&] { layer.cells.x += 1; },
                                                        [&] { seconds = 0.15; },
                                                        [&] { camera.zoom = 0.5F; }};
    for (std::size_t i = 0; i < changes.size(); ++i) {
        CAPTURE(i);
        changes[i]();
        const Image want = oneByOne();
        for (int time = 0; time < 3; ++time)
            CHECK(differingPixels(paintThrough(*this, map, camera, seconds), want) == 0);
        CHECK(device.stats().bytesUploaded == 0);
        CHECK(device.stats().drawCalls == 1);
    }
}

TEST_CASE_FIXTURE(Stage, "parallax scales the distance from the origin to the middle of the view") {
    const TileMap map = TileMap::load(device, writeField(*this, 1, " parallaxx='0.25' offsetx='100'"));
    // With the view on the origin the tile is where it is in the map, and it follows three quarters of any move.
    for (const int moved : {0, 40}) {
        const Image image = paintThrough(*this, map, {{64, 64}, {100 + moved, 0}});
        CHECK(image.at(32 - moved / 4, 32) == Near{{0, 128, 0}});
        CHECK(image.at(31 - moved / 4, 32) == kBlack);
    }
}

TEST_CASE_FIXTURE(Stage, "an image layer repeats without end") {
    Image({10, 7}, kBlue).save(folder / "sky.png");
    const TileMap map =
        TileMap::load(device, write("sky.tmx",
                                    "<map width='1' height='1' tilewidth='1' tileheight='1'>"
                                    "<imagelayer repeatx='1'><image source='sky.png'/></imagelayer></map>"));
    CHECK(countOf(paintThrough(*this, map, {{64, 64}, {-50003, 0}}), kBlue) == 64 * 7);
}

TEST_CASE_FIXTURE(Stage, "a map draws in object space, and not at all through a broken camera") {
    const TileMap map = TileMap::load(device, writeField(*this, 100));
    for (const float zoom : {0.0F, NAN, INFINITY}) {
        CHECK(countOf(paintThrough(*this, map, {{64, 64}, {0, 0}, zoom}), kBlack) == 64 * 64);
    }
    const Image image = paint([&] {
        device.state().transforms.projection = glm::orthoLH_ZO(500.0F, 564.0F, 564.0F, 500.0F, 0.0F, 1.0F);
        map.draw(sprite);
    });
    CHECK(differingPixels(image, Image({64, 64}, {0, 128, 0}), 1) == 0);
    CHECK(device.stats().sprites == 25);
}
