// What every contender draws.
#pragma once

#include <string>
#include <vector>

#include <sprite9/image.hpp>

namespace bench {

inline constexpr sprite9::Size kScreen{1280, 720};
inline constexpr sprite9::Color kBackground = sprite9::Color::rgb(0x203040);

enum class Style {
    Plain,
    Rotated,   ///< About the middle.
    Sorted,    ///< Back to front, within the time that is measured.
    PairEach,  ///< A begin and an end around each sprite, where the library has such a thing.
    // The habits of Direct3D 9 games, which docs/performance.md describes.
    Quads,
    Buffer,
    Blits,
    Glow,
    Unseen,
    Lock,
    Load,
};

enum class Placement { WholePixels, Fractional };

struct Workload {
    std::string name;
    std::size_t sprites;
    int side;
    int textures;
    Style style = Style::Plain;
    Placement placement = Placement::WholePixels;
};

struct Item {
    float x, y, z;
    float angle;  ///< In radians.
    int texture;
};

struct Scene {
    explicit Scene(const Workload& workload);

    /// The items in the order to draw them, for the libraries that cannot sort.
    const std::vector<Item>& inOrder();

    Style style;
    float half;
    std::vector<sprite9::Image> images;
    std::vector<Item> items;

private:
    std::vector<Item> sorted_;
};

/// Those that are compared between libraries.
const std::vector<Workload>& comparedWorkloads();
/// Those that only Direct3D 9 draws. The first is plain sprites, to compare the others with.
const std::vector<Workload>& habitWorkloads();
/// Pairs that differ only in their number of sprites.
const std::vector<Workload>& scalingWorkloads();
const Workload& workloadNamed(const std::string& name);

}  // namespace bench
