// The core, and all of sprite9::kit. Each piece also works alone, from its own header.
#pragma once

#include <sprite9/animation.hpp>
#include <sprite9/atlas.hpp>
#include <sprite9/camera.hpp>
#include <sprite9/canvas.hpp>
#include <sprite9/loop.hpp>
#include <sprite9/nine_slice.hpp>
#include <sprite9/particles.hpp>
#include <sprite9/presets.hpp>
#include <sprite9/shapes.hpp>
#include <sprite9/sprite9.hpp>
#include <sprite9/tile_map.hpp>
