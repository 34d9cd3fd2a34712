// A tile layer's cells, in each of Tiled's encodings.
#pragma once

#include <sprite9/map_layer.hpp>

#include "kit/document/node.hpp"

namespace sprite9::kit {

/// Of all of a map's layers together.
inline constexpr std::int64_t kMaxCells = 1 << 25;

/// How many more cells a map may have.
class CellBudget {
public:
    /// Fails, blaming `node`, when there are not so many left.
    void spend(Size size, const Node& node);

private:
    std::int64_t left_ = kMaxCells;
};

/// Splits a global id from its flip bits. `place` is blamed when it is no such thing.
Tile tileOfGid(double gid, const Node& place);

/// The smallest rectangle around two, either of which may be empty.
Rect boundsOfBoth(Rect a, Rect b);

/// Fills `cells` and `tiles` from a layer's data or its chunks, and takes their number from `budget`.
void readTiles(const Node& node, MapLayer& layer, CellBudget& budget);

}  // namespace sprite9::kit
