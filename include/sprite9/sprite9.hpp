// The core of Sprite9: windows, devices, textures and sprites.
#pragma once

#include <sprite9/device.hpp>
#include <sprite9/error.hpp>
#include <sprite9/sprite.hpp>
#include <sprite9/window.hpp>
