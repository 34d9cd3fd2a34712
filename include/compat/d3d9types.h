// Direct3D 9's plain types and constants.
#pragma once

#include <float.h>

#include "sprite9/d3d9_formats.h"
#include "sprite9/d3d9_stages.h"
#include "sprite9/d3d9_states.h"
#include "sprite9/d3d9_vertices.h"

#ifndef DIRECT3D_VERSION
#define DIRECT3D_VERSION 0x0900
#endif

typedef DWORD D3DCOLOR;

#define D3DCOLOR_ARGB(a, r, g, b) \
    ((D3DCOLOR)((D3DCOLOR)((a)&0xFF) << 24 | ((r)&0xFF) << 16 | ((g)&0xFF) << 8 | ((b)&0xFF)))
#define D3DCOLOR_RGBA(r, g, b, a) D3DCOLOR_ARGB(a, r, g, b)
#define D3DCOLOR_XRGB(r, g, b) D3DCOLOR_ARGB(0xFF, r, g, b)
#define D3DCOLOR_AYUV(a, y, u, v) D3DCOLOR_ARGB(a, y, u, v)
#define D3DCOLOR_XYUV(y, u, v) D3DCOLOR_ARGB(0xFF, y, u, v)
#define D3DCOLOR_COLORVALUE(r, g, b, a) \
    D3DCOLOR_ARGB((int)((a)*255.F), (int)((r)*255.F), (int)((g)*255.F), (int)((b)*255.F))

typedef struct _D3DCOLORVALUE {
    float r, g, b, a;
} D3DCOLORVALUE;

typedef struct _D3DRECT {
    LONG x1, y1, x2, y2;
} D3DRECT;

typedef struct _D3DVIEWPORT9 {
    DWORD X, Y, Width, Height;
    float MinZ, MaxZ;
} D3DVIEWPORT9;

typedef struct _D3DMATERIAL9 {
    D3DCOLORVALUE Diffuse, Ambient, Specular, Emissive;
    float Power;
} D3DMATERIAL9;

typedef enum _D3DLIGHTTYPE : DWORD {
    D3DLIGHT_POINT = 1,
    D3DLIGHT_SPOT,
    D3DLIGHT_DIRECTIONAL,
    D3DLIGHT_FORCE_DWORD = 0x7FFFFFFF
} D3DLIGHTTYPE;

typedef struct _D3DLIGHT9 {
    D3DLIGHTTYPE Type;
    D3DCOLORVALUE Diffuse, Specular, Ambient;
    D3DVECTOR Position, Direction;
    float Range, Falloff, Attenuation0, Attenuation1, Attenuation2, Theta, Phi;
} D3DLIGHT9;

typedef struct _D3DCLIPSTATUS9 {
    DWORD ClipUnion, ClipIntersection;
} D3DCLIPSTATUS9;

#define D3DCLEAR_TARGET 0x1
#define D3DCLEAR_ZBUFFER 0x2
#define D3DCLEAR_STENCIL 0x4

typedef enum _D3DDEVTYPE : DWORD {
    D3DDEVTYPE_HAL = 1,
    D3DDEVTYPE_REF,
    D3DDEVTYPE_SW,
    D3DDEVTYPE_NULLREF,
    D3DDEVTYPE_FORCE_DWORD = 0xFFFFFFFF
} D3DDEVTYPE;

typedef enum _D3DSWAPEFFECT : DWORD {
    D3DSWAPEFFECT_DISCARD = 1,
    D3DSWAPEFFECT_FLIP,
    D3DSWAPEFFECT_COPY,
    D3DSWAPEFFECT_FORCE_DWORD = 0xFFFFFFFF
} D3DSWAPEFFECT;

typedef enum _D3DBACKBUFFER_TYPE : DWORD {
    D3DBACKBUFFER_TYPE_MONO,
    D3DBACKBUFFER_TYPE_LEFT,
    D3DBACKBUFFER_TYPE_RIGHT,
    D3DBACKBUFFER_TYPE_FORCE_DWORD = 0x7FFFFFFF
} D3DBACKBUFFER_TYPE;

typedef enum _D3DSTATEBLOCKTYPE : DWORD {
    D3DSBT_ALL = 1,
    D3DSBT_PIXELSTATE,
    D3DSBT_VERTEXSTATE,
    D3DSBT_FORCE_DWORD = 0xFFFFFFFF
} D3DSTATEBLOCKTYPE;

typedef struct _D3DDISPLAYMODE {
    UINT Width, Height, RefreshRate;
    D3DFORMAT Format;
} D3DDISPLAYMODE;

typedef struct _D3DPRESENT_PARAMETERS_ {
    UINT BackBufferWidth, BackBufferHeight;
    D3DFORMAT BackBufferFormat;
    UINT BackBufferCount;
    D3DMULTISAMPLE_TYPE MultiSampleType;
    DWORD MultiSampleQuality;
    D3DSWAPEFFECT SwapEffect;
    HWND hDeviceWindow;
    BOOL Windowed, EnableAutoDepthStencil;
    D3DFORMAT AutoDepthStencilFormat;
    DWORD Flags;
    UINT FullScreen_RefreshRateInHz, PresentationInterval;
} D3DPRESENT_PARAMETERS;

#define D3DPRESENTFLAG_LOCKABLE_BACKBUFFER 0x1
#define D3DPRESENTFLAG_DISCARD_DEPTHSTENCIL 0x2
#define D3DPRESENTFLAG_DEVICECLIP 0x4
#define D3DPRESENTFLAG_VIDEO 0x10

#define D3DPRESENT_RATE_DEFAULT 0

typedef struct _D3DDEVICE_CREATION_PARAMETERS {
    UINT AdapterOrdinal;
    D3DDEVTYPE DeviceType;
    HWND hFocusWindow;
    DWORD BehaviorFlags;
} D3DDEVICE_CREATION_PARAMETERS;

#define MAX_DEVICE_IDENTIFIER_STRING 512

typedef struct _D3DADAPTER_IDENTIFIER9 {
    char Driver[MAX_DEVICE_IDENTIFIER_STRING], Description[MAX_DEVICE_IDENTIFIER_STRING], DeviceName[32];
    LARGE_INTEGER DriverVersion;
    DWORD VendorId, DeviceId, SubSysId, Revision;
    GUID DeviceIdentifier;
    DWORD WHQLLevel;
} D3DADAPTER_IDENTIFIER9;

typedef struct _D3DGAMMARAMP {
    WORD red[256], green[256], blue[256];
} D3DGAMMARAMP;

typedef struct _D3DRASTER_STATUS {
    BOOL InVBlank;
    UINT ScanLine;
} D3DRASTER_STATUS;

typedef enum _D3DQUERYTYPE : DWORD {
    D3DQUERYTYPE_VCACHE = 4,
    D3DQUERYTYPE_RESOURCEMANAGER,
    D3DQUERYTYPE_VERTEXSTATS,
    D3DQUERYTYPE_EVENT = 8,
    D3DQUERYTYPE_OCCLUSION,
    D3DQUERYTYPE_TIMESTAMP,
    D3DQUERYTYPE_TIMESTAMPDISJOINT,
    D3DQUERYTYPE_TIMESTAMPFREQ
} D3DQUERYTYPE;

#define D3DISSUE_END 0x1
#define D3DISSUE_BEGIN 0x2
#define D3DGETDATA_FLUSH 0x1

#define D3DVS_VERSION(major, minor) (0xFFFE0000 | (major) << 8 | (minor))
#define D3DPS_VERSION(major, minor) (0xFFFF0000 | (major) << 8 | (minor))
#define D3DSHADER_VERSION_MAJOR(version) ((version) >> 8 & 0xFF)
#define D3DSHADER_VERSION_MINOR(version) ((version)&0xFF)

typedef struct _D3DRECTPATCH_INFO D3DRECTPATCH_INFO;
typedef struct _D3DTRIPATCH_INFO D3DTRIPATCH_INFO;
