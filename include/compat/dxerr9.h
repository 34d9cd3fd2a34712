// The names that dxerr.h had in older SDKs.
#pragma once

#include "dxerr.h"

#define DXGetErrorString9 DXGetErrorString
#define DXGetErrorString9A DXGetErrorStringA
#define DXGetErrorString9W DXGetErrorStringW
#define DXGetErrorDescription9 DXGetErrorDescription
#define DXGetErrorDescription9A DXGetErrorDescriptionA
#define DXGetErrorDescription9W DXGetErrorDescriptionW
