// The D3DX functions that lie outside 2D. Each links, logs its name once, and fails.
#include <d3dx9.h>

#include "compat/d3d9/errors.hpp"

using sprite9::d3d9::absent;

HRESULT D3DXCreateCubeTextureFromFileA(IDirect3DDevice9*, LPCSTR, IDirect3DCubeTexture9** texture) {
    return absent(__func__, texture);
}

HRESULT D3DXCreateCubeTextureFromFileW(IDirect3DDevice9*, LPCWSTR, IDirect3DCubeTexture9** texture) {
    return absent(__func__, texture);
}

HRESULT D3DXCreateVolumeTextureFromFileA(IDirect3DDevice9*, LPCSTR, IDirect3DVolumeTexture9** texture) {
    return absent(__func__, texture);
}

HRESULT D3DXCreateVolumeTextureFromFileW(IDirect3DDevice9*, LPCWSTR, IDirect3DVolumeTexture9** texture) {
    return absent(__func__, texture);
}

HRESULT D3DXComputeNormals(ID3DXBaseMesh*, const DWORD*) { return absent(__func__); }

HRESULT D3DXCreateMeshFVF(DWORD, DWORD, DWORD, DWORD, IDirect3DDevice9*, ID3DXMesh** mesh) {
    return absent(__func__, mesh);
}

HRESULT D3DXLoadMeshFromXA(LPCSTR, DWORD, IDirect3DDevice9*, ID3DXBuffer** adjacency, ID3DXBuffer** materials,
                           ID3DXBuffer** effects, DWORD*, ID3DXMesh** mesh) {
    return absent(__func__, adjacency, materials, effects, mesh);
}

HRESULT D3DXLoadMeshFromXW(LPCWSTR, DWORD, IDirect3DDevice9*, ID3DXBuffer** adjacency, ID3DXBuffer** materials,
                           ID3DXBuffer** effects, DWORD*, ID3DXMesh** mesh) {
    return absent(__func__, adjacency, materials, effects, mesh);
}

HRESULT D3DXCreateBox(IDirect3DDevice9*, FLOAT, FLOAT, FLOAT, ID3DXMesh** mesh, ID3DXBuffer** adjacency) {
    return absent(__func__, mesh, adjacency);
}

HRESULT D3DXCreateCylinder(IDirect3DDevice9*, FLOAT, FLOAT, FLOAT, UINT, UINT, ID3DXMesh** mesh,
                           ID3DXBuffer** adjacency) {
    return absent(__func__, mesh, adjacency);
}

HRESULT D3DXCreateSphere(IDirect3DDevice9*, FLOAT, UINT, UINT, ID3DXMesh** mesh, ID3DXBuffer** adjacency) {
    return absent(__func__, mesh, adjacency);
}

HRESULT D3DXCreateTeapot(IDirect3DDevice9*, ID3DXMesh** mesh, ID3DXBuffer** adjacency) {
    return absent(__func__, mesh, adjacency);
}

HRESULT D3DXCreateTorus(IDirect3DDevice9*, FLOAT, FLOAT, UINT, UINT, ID3DXMesh** mesh, ID3DXBuffer** adjacency) {
    return absent(__func__, mesh, adjacency);
}

HRESULT D3DXCreateTextA(IDirect3DDevice9*, HDC, LPCSTR, FLOAT, FLOAT, ID3DXMesh** mesh, ID3DXBuffer** adjacency,
                        LPGLYPHMETRICSFLOAT) {
    return absent(__func__, mesh, adjacency);
}

HRESULT D3DXCreateTextW(IDirect3DDevice9*, HDC, LPCWSTR, FLOAT, FLOAT, ID3DXMesh** mesh, ID3DXBuffer** adjacency,
                        LPGLYPHMETRICSFLOAT) {
    return absent(__func__, mesh, adjacency);
}
