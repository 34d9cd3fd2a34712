// What shaders are for, and which a device takes.
#include <d3dx9.h>

#include "compat/d3d9/shader.hpp"

DWORD D3DXGetShaderVersion(const DWORD* code) { return code != nullptr ? *code : 0; }

LPCSTR D3DXGetPixelShaderProfile(IDirect3DDevice9* device) {
    return device != nullptr && sprite9::d3d9::kHasShaders ? "ps_3_0" : nullptr;
}

LPCSTR D3DXGetVertexShaderProfile(IDirect3DDevice9* device) {
    return device != nullptr && sprite9::d3d9::kHasShaders ? "vs_3_0" : nullptr;
}
