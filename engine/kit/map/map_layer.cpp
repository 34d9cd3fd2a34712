#include <sprite9/map_layer.hpp>

#include <sprite9/error.hpp>

#include "support/rects.hpp"

namespace sprite9 {
namespace {

/// Past the end of `tiles` for a cell that is outside.
std::size_t indexOfCell(const MapLayer& layer, Point cell) {
    const std::int64_t x = std::int64_t{cell.x} - layer.cells.x;
    const std::int64_t y = std::int64_t{cell.y} - layer.cells.y;
    const bool inside = x >= 0 && y >= 0 && x < layer.cells.width && y < layer.cells.height;
    return inside ? static_cast<std::size_t>(y * layer.cells.width + x) : layer.tiles.size();
}

}  // namespace

Tile MapLayer::at(Point cell) const {
    const std::size_t index = indexOfCell(*this, cell);
    return index < tiles.size() ? tiles[index] : Tile{};
}

void MapLayer::set(Point cell, Tile tile) {
    const std::size_t index = indexOfCell(*this, cell);
    if (index >= tiles.size()) {
        throw Error(ErrorCode::InvalidArgument, "cell " + std::to_string(cell.x) + "," + std::to_string(cell.y) +
                                                    " is outside the layer '" + name + "' of " +
                                                    support::toString(cells));
    }
    tiles[index] = tile;
}

}  // namespace sprite9
