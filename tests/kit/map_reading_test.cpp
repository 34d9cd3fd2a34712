#include <numbers>

#include "stage.hpp"
#include "support/text_file.hpp"

using namespace sprite9;
using namespace sprite9::test;

namespace {

struct MapStage : Stage {
    MapStage() {
        for (const char* name : {"spaced.tsx", "spaced.json", "spaced.png", "crate.tx"}) {
            std::filesystem::copy_file(kitFile(name), folder / name);
        }
    }

    /// A fixture with one change.
    TileMap changed(const char* name, const std::string& from, const std::string& to) {
        std::string text = support::readTextFile(kitFile(name));
        const std::size_t at = text.find(from);
        REQUIRE(at != std::string::npos);
        return TileMap::load(device, write(name, text.replace(at, from.size(), to)));
    }

    TileMap withData(const std::string& data) {
        return changed("data.tmx", "<data encoding=\"csv\">\n11,0,\n0,2684354570\n</data>", data);
    }
};

void checkDataObjects(const std::vector<MapObject>& objects) {
    REQUIRE(objects.size() == 5);
    CHECK(objects[0].shape == ObjectShape::Point);
    CHECK(objects[0].name == "start");
    CHECK(objects[0].type == "hero");
    CHECK(objects[0].position == glm::vec2(1.5, 2));
    CHECK(objects[1].shape == ObjectShape::Ellipse);
    CHECK(objects[1].rotation == doctest::Approx(std::numbers::pi));
    CHECK(objects[2].points == std::vector<glm::vec2>{{0, 0}, {4, -2.5}, {1, 6}});
    CHECK(objects[3].text == "Hello");

    const MapObject& crate = objects[4];
    CHECK(crate.name == "crate");
    CHECK(crate.type == "wall");
    CHECK(crate.tile.id == 11);
    CHECK(crate.box() == Box{{8, 8}, {16, 8}});
    CHECK(crate.properties.text("loot") == "gold");  // Its own, over its template's, over its tile's.
    CHECK(crate.properties.number("weight") == 2);
    CHECK(crate.properties.flag("solid"));
}

void checkDataMap(const TileMap& map) {
    CHECK(map.bounds() == Box{{0, 0}, {16, 16}});
    CHECK(map.background() == Color::rgb(0x102030));
    const Properties& properties = map.properties();
    CHECK(properties.text("title") == "Forêt & 森");
    CHECK(properties.text("story") == "two\nlines");
    CHECK(properties.number("gravity") == -9.5);
    CHECK(properties.flag("dark"));
    CHECK(properties.color("fog") == Color::argb(0x80112233));
    CHECK(std::filesystem::exists(properties.text("next")));
    CHECK(properties.number("absent", 7) == 7);
    CHECK_ERROR(properties.flag("gravity"), InvalidArgument, "number()");

    const MapLayer& ground = map.layer("ground");
    CHECK(ground.parallax == glm::vec2(0.25, 1));
    CHECK(ground.offset == glm::vec2(0, 7));
    CHECK(ground.at({1, 1}).flip == Flip::Horizontal);
    CHECK(ground.at({1, 1}).transposed);
    CHECK_FALSE(ground.at(map.cellAt({-0.5, 0})));
    const TileInfo& wall = map.info(ground.at(map.cellAt({7.9, 0})));
    CHECK(wall.type == "wall");
    CHECK(wall.shapes.at(0).box() == Box{{1, 2}, {3, 4}});
}

}  // namespace

TEST_CASE_FIXTURE(MapStage, "properties, layers and objects read the same from TMX and JSON") {
    const TileMap map = TileMap::load(device, kitFile("data.tmx"));
    checkDataMap(map);
    checkDataObjects(map.layer("things").objects);
    CHECK_ERROR(map.layer("sky"), InvalidArgument, "no layer 'sky', only 'ground', 'things'");

    // Tiled renumbers from 1 as it exports.
    TileMap json = TileMap::load(device, kitFile("data.json"));
    checkDataMap(json);
    json.layer("things").objects.at(4).tile.id += 9;
    checkDataObjects(json.layer("things").objects);
    CHECK_ERROR(changed("data.json", "spaced.tsx", "spaced.json"), InvalidData, "the tileset of the template");
}

TEST_CASE_FIXTURE(MapStage, "a map loads as Windows saves it") {
    std::string utf16 = "\xFF\xFE";
    for (const char32_t c : support::toUtf32(support::readTextFile(kitFile("data.tmx")))) {
        if (c == '\n') utf16 += {'\r', 0};
        utf16 += {static_cast<char>(c & 0xFF), static_cast<char>(c >> 8)};
    }
    checkDataMap(TileMap::load(device, write("地図.tmx", utf16)));
    std::filesystem::create_directory(folder / "sub");
    checkDataMap(changed("data.tmx", "spaced.tsx", "sub\\..\\SPACED.tsx"));
}

TEST_CASE_FIXTURE(MapStage, "a code page is read when the file declares it") {
    const std::string body =
        "<map width='1' height='1' tilewidth='1' tileheight='1'><imagelayer name='\x90\x58'/></map>";
    const auto path = write("old.tmx", "<?xml version='1.0' encoding='Shift_JIS'?>" + body);
    CHECK(TileMap::load(device, path).layers()[0].name == "森");
    CHECK_ERROR(TileMap::load(device, write("old.tmx", body)), InvalidData, "column 74: this is not UTF-8");
}

TEST_CASE_FIXTURE(MapStage, "the members of a class property are read by their path") {
    const TileMap xml = changed(
        "data.tmx", "<properties>",
        R"(<properties><property name="boss" type="class"><properties><property name="hp" type="int" value="5"/></properties></property>)");
    CHECK(xml.properties().number("boss.hp") == 5);
    const TileMap json =
        TileMap::load(device, write("class.tmj", R"({"width": 1, "height": 1, "tilewidth": 1, "tileheight": 1,
        "layers": [], "properties": [{"name": "boss", "type": "class", "value": {"arm": {"hp": 5}}}]})"));
    CHECK(json.properties().number("boss.arm.hp") == 5);
}

TEST_CASE_FIXTURE(MapStage, "a copy of a map has cells of its own") {
    const TileMap original = TileMap::load(device, kitFile("data.tmx"));
    TileMap copy = original;
    copy.layer("ground").set({0, 0}, {});
    CHECK_FALSE(copy.layer("ground").at({0, 0}));
    CHECK(original.layer("ground").at({0, 0}).id == 11);
    CHECK_ERROR(copy.layer("ground").set({2, 0}, {}), InvalidArgument, "cell 2,0 is outside");
}

TEST_CASE_FIXTURE(MapStage, "what is not supported is named") {
    CHECK_ERROR(changed("data.tmx", "orthogonal", "isometric"), Unsupported,
                "line 2, column 20: the orientation 'isometric'");
    CHECK_ERROR(changed("data.tmx", "orientation=", "renderorder=\"inwards\" orientation="), Unsupported,
                "'inwards' is not supported, only 'right-down', 'right-up', 'left-down', 'left-up'");
    CHECK_ERROR(changed("data.json", "orthogonal", "hexagonal"), Unsupported, "'hexagonal'");
    CHECK_ERROR(changed("data.tmx", "name=\"ground\"", "mode=\"multiply\""), Unsupported, "mode 'multiply'");
    CHECK_ERROR(withData(R"(<data encoding="base64" compression="zstd"/>)"), Unsupported, "'zstd'");
}

TEST_CASE_FIXTURE(MapStage, "a broken map is refused with its name and the place") {
    CHECK_ERROR(changed("data.tmx", "</layer>", "</laye>"), InvalidData, "data.tmx', line 19");
    CHECK_ERROR(changed("data.tmx", "x=\"1.5\"", "x=\"1,5\""), InvalidData,
                "line 22, column 43: 'x' must be a number, not '1,5'");
    CHECK_ERROR(changed("data.tmx", "tilewidth=\"8\"", "tilewidth=\"0\""), InvalidData,
                "'tilewidth' must be a whole number from 1");
    CHECK_ERROR(changed("data.tmx", "spaced.tsx", "gone.tsx"), FileNotFound, "line 12, column 25: cannot read");
    CHECK_ERROR(changed("data.tmx", "spaced.tsx", "data.tmx"), InvalidData, "should be a Tiled tileset");
    CHECK_ERROR(withData(R"(<data encoding="csv">11,0,0</data>)"), InvalidData, "has 3 tiles, but 2x2 needs 4");
    CHECK_ERROR(withData(R"(<data encoding="csv">11,0,0,16</data>)"), InvalidData,
                "cell 1,1 of the layer 'ground' has the tile 16");
    CHECK_ERROR(withData(R"(<data encoding="csv">11,0,-1,0</data>)"), InvalidData, "whole number");
    CHECK_ERROR(withData(R"(<data encoding="base64">AA*A</data>)"), InvalidData, "not base64");
    CHECK_ERROR(withData(R"(<data encoding="base64" compression="zlib">eJxjYA==</data>)"), InvalidData, "cut short");
    CHECK_ERROR(changed("data.tmx", R"(ground" width="2")", R"(ground" width="200000000")"), LimitExceeded, "cells");
    CHECK_ERROR(changed("infinite.tmx", R"(x="-16" y="-16")", R"(x="-99999" y="-99999")"), LimitExceeded, "cells");
    Image({60, 20}).save(folder / "spaced.png");
    CHECK_ERROR(withData(R"(<data encoding="csv">0,0,0,0</data>)"), InvalidData,
                "has 3 columns, but its image of 60x20 has 6");
}
