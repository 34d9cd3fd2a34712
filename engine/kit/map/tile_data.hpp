// A tile layer's cells, in each of Tiled's encodings.
#pragma once

#include <sprite9/map_layer.hpp>

#include "kit/document.hpp"

namespace sprite9::kit {

/// Of all of a map's layers together.
inline constexpr std::int64_t kMaxCells = 1 << 25;

/// Splits a global id from its flip bits. `place` is blamed when it is no such thing.
Tile tileOfGid(double gid, const Node& place);

/// The smallest rectangle around two, either of which may be empty.
Rect boundsOfBoth(Rect a, Rect b);

/// Fills `cells` and `tiles` from a layer's data or its chunks, and takes their number from `cellsLeft`.
void readTiles(const Node& node, MapLayer& layer, std::int64_t& cellsLeft);

}  // namespace sprite9::kit
