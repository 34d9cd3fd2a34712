// What a TileMap is made of, as plain values that a game may change.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include <sprite9/animation.hpp>
#include <sprite9/box.hpp>
#include <sprite9/properties.hpp>

namespace sprite9 {

/// What is in a cell.
struct Tile {
    std::uint32_t id = 0;  ///< Tiled's global id, without the flip bits. 0 is nothing.
    Flip flip = Flip::None;
    bool transposed = false;  ///< x and y are swapped before the flip, which makes the quarter turns.

    explicit operator bool() const { return id != 0; }
    friend bool operator==(Tile, Tile) = default;
};

enum class ObjectShape { Rectangle, Ellipse, Point, Polygon, Polyline, Tile, Text };

struct MapObject {
    int id = 0;
    std::string name{};
    std::string type{};  ///< Tiled's "class".
    ObjectShape shape = ObjectShape::Rectangle;
    glm::vec2 position{0};
    glm::vec2 size{0};
    glm::vec2 anchor{0};  ///< Where in the box `position` is, from 0 to 1. For a tile, that is mostly the bottom left.
    float rotation = 0;   ///< In radians, clockwise about `position`.
    bool visible = true;
    Tile tile{};
    std::vector<glm::vec2> points{};  ///< Of a polygon or a polyline, from `position`.
    std::string text{};
    Properties properties{};  ///< With those of its template and its tile.

    /// Before the rotation.
    Box box() const { return {position - anchor * size, size}; }
};

/// What a tileset says about one of its tiles.
struct TileInfo {
    Frame frame{};          ///< Its pivot is the bottom left, moved by the tileset's offset.
    Animation animation{};  ///< Without frames when the tile is still.
    std::string type{};
    Properties properties{};
    std::vector<MapObject> shapes{};  ///< From the collision editor, in pixels of the tile.
};

enum class LayerKind { Tiles, Objects, Image };

/// The groups that a layer is in have been worked into its visibility, tint, offset, parallax and properties.
struct MapLayer {
    LayerKind kind = LayerKind::Tiles;
    std::string name{};
    std::string type{};
    bool visible = true;
    Color tint = Color::white();  ///< Its alpha includes the opacity.
    glm::vec2 offset{0};
    glm::vec2 parallax{1};
    float z = 0;
    Properties properties{};

    Rect cells{};               ///< What `tiles` covers. In an infinite map, it may start anywhere.
    std::vector<Tile> tiles{};  ///< Row by row.

    std::vector<MapObject> objects{};
    bool sortByY = true;  ///< Tile objects are drawn from the top down, rather than in their order.

    Texture image{};
    bool repeatX = false;
    bool repeatY = false;

    /// Nothing outside `cells`.
    Tile at(Point cell) const;
    /// Throws outside `cells`.
    void set(Point cell, Tile tile);
};

}  // namespace sprite9
