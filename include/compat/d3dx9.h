// D3DX 9, on Sprite9. docs/direct3d9.md lists what is supported.
#pragma once

#include "d3dx9core.h"
#include "d3dx9effect.h"
#include "d3dx9math.h"
#include "d3dx9mesh.h"
#include "d3dx9shader.h"
#include "d3dx9shape.h"
#include "d3dx9tex.h"
