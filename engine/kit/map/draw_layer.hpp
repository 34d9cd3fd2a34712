#pragma once

#include "kit/map/map_look.hpp"

namespace sprite9::kit {

/// Queues what the viewport shows of a layer. Returns how many cells, objects or copies of the image it looked at.
std::size_t drawLayer(Sprite& sprite, const MapLook& look, const MapLayer& layer, double seconds);

}  // namespace sprite9::kit
