#pragma once

#include "kit/map/kept_tiles.hpp"

namespace sprite9::kit {

/// Queues what the viewport shows of a layer. Returns how many cells, objects or copies of the image it looked at.
/// `kept` is where tiles stay from one draw of the layer to the next.
std::size_t drawLayer(Sprite& sprite, const MapLook& look, const MapLayer& layer, double seconds,
                      std::shared_ptr<KeptTiles>& kept);

}  // namespace sprite9::kit
