// Meshes are absent. These declarations let code compile; the functions that need a mesh log their name and fail.
#pragma once

#include "d3dx9core.h"

enum _D3DXMESH : DWORD {
    D3DXMESH_32BIT = 0x1,
    D3DXMESH_SYSTEMMEM = 0x110,
    D3DXMESH_MANAGED = 0x220,
    D3DXMESH_WRITEONLY = 0x440,
    D3DXMESH_DYNAMIC = 0x880
};

typedef struct _D3DXMATERIAL {
    D3DMATERIAL9 MatD3D;
    LPSTR pTextureFilename;
} D3DXMATERIAL, *LPD3DXMATERIAL;

typedef struct ID3DXMesh* LPD3DXMESH;

typedef struct ID3DXBaseMesh : IUnknown {
    virtual HRESULT DrawSubset(DWORD subset) = 0;
    virtual DWORD GetNumFaces() = 0;
    virtual DWORD GetNumVertices() = 0;
    virtual DWORD GetFVF() = 0;
    virtual DWORD GetNumBytesPerVertex() = 0;
    virtual DWORD GetOptions() = 0;
    virtual HRESULT GetDevice(IDirect3DDevice9** device) = 0;
    virtual HRESULT CloneMeshFVF(DWORD options, DWORD fvf, IDirect3DDevice9* device, ID3DXMesh** clone) = 0;
    virtual HRESULT GetVertexBuffer(IDirect3DVertexBuffer9** buffer) = 0;
    virtual HRESULT GetIndexBuffer(IDirect3DIndexBuffer9** buffer) = 0;
    virtual HRESULT LockVertexBuffer(DWORD flags, void** data) = 0;
    virtual HRESULT UnlockVertexBuffer() = 0;
    virtual HRESULT LockIndexBuffer(DWORD flags, void** data) = 0;
    virtual HRESULT UnlockIndexBuffer() = 0;
} * LPD3DXBASEMESH;

struct ID3DXMesh : ID3DXBaseMesh {};

extern "C" {
// These need no mesh, and work.
UINT D3DXGetFVFVertexSize(DWORD fvf);
HRESULT D3DXComputeBoundingBox(const D3DXVECTOR3* first, DWORD count, DWORD stride, D3DXVECTOR3* low,
                               D3DXVECTOR3* high);
HRESULT D3DXComputeBoundingSphere(const D3DXVECTOR3* first, DWORD count, DWORD stride, D3DXVECTOR3* center,
                                  FLOAT* radius);

HRESULT D3DXComputeNormals(ID3DXBaseMesh* mesh, const DWORD* adjacency);
HRESULT D3DXCreateMeshFVF(DWORD faces, DWORD vertices, DWORD options, DWORD fvf, IDirect3DDevice9* device,
                          ID3DXMesh** mesh);
HRESULT D3DXLoadMeshFromXA(LPCSTR file, DWORD options, IDirect3DDevice9* device, ID3DXBuffer** adjacency,
                           ID3DXBuffer** materials, ID3DXBuffer** effects, DWORD* materialCount, ID3DXMesh** mesh);
HRESULT D3DXLoadMeshFromXW(LPCWSTR file, DWORD options, IDirect3DDevice9* device, ID3DXBuffer** adjacency,
                           ID3DXBuffer** materials, ID3DXBuffer** effects, DWORD* materialCount, ID3DXMesh** mesh);
}

#define D3DXLoadMeshFromX SPRITE9_AW(D3DXLoadMeshFromX)
