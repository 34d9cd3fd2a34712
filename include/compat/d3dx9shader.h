// Direct3D shaders are absent. These declarations let code compile; each function logs its name and fails.
#pragma once

#include "d3dx9core.h"

#define D3DXSHADER_DEBUG 0x1
#define D3DXSHADER_SKIPVALIDATION 0x2
#define D3DXSHADER_SKIPOPTIMIZATION 0x4
#define D3DXSHADER_PACKMATRIX_ROWMAJOR 0x8
#define D3DXSHADER_PACKMATRIX_COLUMNMAJOR 0x10
#define D3DXSHADER_PARTIALPRECISION 0x20
#define D3DXSHADER_FORCE_VS_SOFTWARE_NOOPT 0x40
#define D3DXSHADER_FORCE_PS_SOFTWARE_NOOPT 0x80
#define D3DXSHADER_NO_PRESHADER 0x100
#define D3DXSHADER_ENABLE_BACKWARDS_COMPATIBILITY 0x1000
#define D3DXSHADER_OPTIMIZATION_LEVEL3 0x8000
#define D3DXSHADER_USE_LEGACY_D3DX9_31_DLL 0x10000

typedef const char* D3DXHANDLE;
typedef struct ID3DXInclude* LPD3DXINCLUDE;

typedef struct _D3DXMACRO {
    LPCSTR Name, Definition;
} D3DXMACRO, *LPD3DXMACRO;

typedef struct ID3DXConstantTable : IUnknown {
    virtual D3DXHANDLE GetConstantByName(D3DXHANDLE parent, LPCSTR name) = 0;
    virtual UINT GetSamplerIndex(D3DXHANDLE constant) = 0;
    virtual HRESULT SetDefaults(IDirect3DDevice9* device) = 0;
    virtual HRESULT SetValue(IDirect3DDevice9* device, D3DXHANDLE constant, const void* data, UINT size) = 0;
    virtual HRESULT SetBool(IDirect3DDevice9* device, D3DXHANDLE constant, BOOL value) = 0;
    virtual HRESULT SetInt(IDirect3DDevice9* device, D3DXHANDLE constant, INT value) = 0;
    virtual HRESULT SetFloat(IDirect3DDevice9* device, D3DXHANDLE constant, FLOAT value) = 0;
    virtual HRESULT SetFloatArray(IDirect3DDevice9* device, D3DXHANDLE constant, const FLOAT* values, UINT count) = 0;
    virtual HRESULT SetVector(IDirect3DDevice9* device, D3DXHANDLE constant, const D3DXVECTOR4* value) = 0;
    virtual HRESULT SetMatrix(IDirect3DDevice9* device, D3DXHANDLE constant, const D3DXMATRIX* value) = 0;
} * LPD3DXCONSTANTTABLE;

extern "C" {
HRESULT D3DXAssembleShader(LPCSTR source, UINT size, const D3DXMACRO* macros, ID3DXInclude* include, DWORD flags,
                           ID3DXBuffer** code, ID3DXBuffer** errors);
HRESULT D3DXAssembleShaderFromFileA(LPCSTR file, const D3DXMACRO* macros, ID3DXInclude* include, DWORD flags,
                                    ID3DXBuffer** code, ID3DXBuffer** errors);
HRESULT D3DXAssembleShaderFromFileW(LPCWSTR file, const D3DXMACRO* macros, ID3DXInclude* include, DWORD flags,
                                    ID3DXBuffer** code, ID3DXBuffer** errors);
HRESULT D3DXCompileShader(LPCSTR source, UINT size, const D3DXMACRO* macros, ID3DXInclude* include, LPCSTR entry,
                          LPCSTR profile, DWORD flags, ID3DXBuffer** code, ID3DXBuffer** errors,
                          ID3DXConstantTable** constants);
HRESULT D3DXCompileShaderFromFileA(LPCSTR file, const D3DXMACRO* macros, ID3DXInclude* include, LPCSTR entry,
                                   LPCSTR profile, DWORD flags, ID3DXBuffer** code, ID3DXBuffer** errors,
                                   ID3DXConstantTable** constants);
HRESULT D3DXCompileShaderFromFileW(LPCWSTR file, const D3DXMACRO* macros, ID3DXInclude* include, LPCSTR entry,
                                   LPCSTR profile, DWORD flags, ID3DXBuffer** code, ID3DXBuffer** errors,
                                   ID3DXConstantTable** constants);
}

#define D3DXAssembleShaderFromFile SPRITE9_AW(D3DXAssembleShaderFromFile)
#define D3DXCompileShaderFromFile SPRITE9_AW(D3DXCompileShaderFromFile)
