// Meshes are absent. These declarations let code compile; each function logs its name and fails.
#pragma once

#include "d3dx9mesh.h"

typedef struct _GLYPHMETRICSFLOAT* LPGLYPHMETRICSFLOAT;

extern "C" {
HRESULT D3DXCreateBox(IDirect3DDevice9* device, FLOAT width, FLOAT height, FLOAT depth, ID3DXMesh** mesh,
                      ID3DXBuffer** adjacency);
HRESULT D3DXCreateCylinder(IDirect3DDevice9* device, FLOAT radius1, FLOAT radius2, FLOAT length, UINT slices,
                           UINT stacks, ID3DXMesh** mesh, ID3DXBuffer** adjacency);
HRESULT D3DXCreateSphere(IDirect3DDevice9* device, FLOAT radius, UINT slices, UINT stacks, ID3DXMesh** mesh,
                         ID3DXBuffer** adjacency);
HRESULT D3DXCreateTeapot(IDirect3DDevice9* device, ID3DXMesh** mesh, ID3DXBuffer** adjacency);
HRESULT D3DXCreateTorus(IDirect3DDevice9* device, FLOAT innerRadius, FLOAT outerRadius, UINT sides, UINT rings,
                        ID3DXMesh** mesh, ID3DXBuffer** adjacency);
HRESULT D3DXCreateTextA(IDirect3DDevice9* device, HDC context, LPCSTR text, FLOAT deviation, FLOAT extrusion,
                        ID3DXMesh** mesh, ID3DXBuffer** adjacency, LPGLYPHMETRICSFLOAT metrics);
HRESULT D3DXCreateTextW(IDirect3DDevice9* device, HDC context, LPCWSTR text, FLOAT deviation, FLOAT extrusion,
                        ID3DXMesh** mesh, ID3DXBuffer** adjacency, LPGLYPHMETRICSFLOAT metrics);
}

#define D3DXCreateText SPRITE9_AW(D3DXCreateText)
