// Compiling shaders, and their constant tables. Without sprite9::shader each function logs its name and fails.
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
#define D3DXSHADER_AVOID_FLOW_CONTROL 0x200
#define D3DXSHADER_PREFER_FLOW_CONTROL 0x400
#define D3DXSHADER_ENABLE_BACKWARDS_COMPATIBILITY 0x1000
#define D3DXSHADER_IEEE_STRICTNESS 0x2000
#define D3DXSHADER_OPTIMIZATION_LEVEL0 0x4000
#define D3DXSHADER_OPTIMIZATION_LEVEL1 0x0
#define D3DXSHADER_OPTIMIZATION_LEVEL2 0xC000
#define D3DXSHADER_OPTIMIZATION_LEVEL3 0x8000
#define D3DXSHADER_USE_LEGACY_D3DX9_31_DLL 0x10000

typedef const char* D3DXHANDLE;
typedef struct ID3DXInclude* LPD3DXINCLUDE;

typedef struct _D3DXMACRO {
    LPCSTR Name, Definition;
} D3DXMACRO, *LPD3DXMACRO;

typedef enum _D3DXREGISTER_SET : DWORD {
    D3DXRS_BOOL,
    D3DXRS_INT4,
    D3DXRS_FLOAT4,
    D3DXRS_SAMPLER,
    D3DXRS_FORCE_DWORD = 0x7FFFFFFF
} D3DXREGISTER_SET,
    *LPD3DXREGISTER_SET;

typedef enum _D3DXPARAMETER_CLASS : DWORD {
    D3DXPC_SCALAR,
    D3DXPC_VECTOR,
    D3DXPC_MATRIX_ROWS,
    D3DXPC_MATRIX_COLUMNS,
    D3DXPC_OBJECT,
    D3DXPC_STRUCT,
    D3DXPC_FORCE_DWORD = 0x7FFFFFFF
} D3DXPARAMETER_CLASS,
    *LPD3DXPARAMETER_CLASS;

typedef enum _D3DXPARAMETER_TYPE : DWORD {
    D3DXPT_VOID,
    D3DXPT_BOOL,
    D3DXPT_INT,
    D3DXPT_FLOAT,
    D3DXPT_STRING,
    D3DXPT_TEXTURE,
    D3DXPT_TEXTURE1D,
    D3DXPT_TEXTURE2D,
    D3DXPT_TEXTURE3D,
    D3DXPT_TEXTURECUBE,
    D3DXPT_SAMPLER,
    D3DXPT_SAMPLER1D,
    D3DXPT_SAMPLER2D,
    D3DXPT_SAMPLER3D,
    D3DXPT_SAMPLERCUBE,
    D3DXPT_PIXELSHADER,
    D3DXPT_VERTEXSHADER,
    D3DXPT_PIXELFRAGMENT,
    D3DXPT_VERTEXFRAGMENT,
    D3DXPT_UNSUPPORTED,
    D3DXPT_FORCE_DWORD = 0x7FFFFFFF
} D3DXPARAMETER_TYPE,
    *LPD3DXPARAMETER_TYPE;

typedef enum _D3DXINCLUDE_TYPE : DWORD {
    D3DXINC_LOCAL,
    D3DXINC_SYSTEM,
    D3DXINC_FORCE_DWORD = 0x7FFFFFFF
} D3DXINCLUDE_TYPE,
    *LPD3DXINCLUDE_TYPE;

typedef struct _D3DXCONSTANTTABLE_DESC {
    LPCSTR Creator;
    DWORD Version;
    UINT Constants;
} D3DXCONSTANTTABLE_DESC, *LPD3DXCONSTANTTABLE_DESC;

typedef struct _D3DXCONSTANT_DESC {
    LPCSTR Name;
    D3DXREGISTER_SET RegisterSet;
    UINT RegisterIndex, RegisterCount;
    D3DXPARAMETER_CLASS Class;
    D3DXPARAMETER_TYPE Type;
    UINT Rows, Columns, Elements, StructMembers, Bytes;
    LPCVOID DefaultValue;
} D3DXCONSTANT_DESC, *LPD3DXCONSTANT_DESC;

struct ID3DXInclude {
    virtual HRESULT Open(D3DXINCLUDE_TYPE type, LPCSTR name, LPCVOID parent, LPCVOID* data, UINT* size) = 0;
    virtual HRESULT Close(LPCVOID data) = 0;
};

SPRITE9_INTERFACE(ID3DXConstantTable, 0xAB3C758F, 0x093E, 0x4356, 0xB7, 0x62, 0x4D, 0xB1, 0x8F, 0x1B, 0x3A, 0x01);
typedef ID3DXConstantTable* LPD3DXCONSTANTTABLE;

struct ID3DXConstantTable : IUnknown {
    virtual void* GetBufferPointer() = 0;
    virtual DWORD GetBufferSize() = 0;
    virtual HRESULT GetDesc(D3DXCONSTANTTABLE_DESC* desc) = 0;
    virtual HRESULT GetConstantDesc(D3DXHANDLE constant, D3DXCONSTANT_DESC* desc, UINT* count) = 0;
    virtual UINT GetSamplerIndex(D3DXHANDLE constant) = 0;
    virtual D3DXHANDLE GetConstant(D3DXHANDLE parent, UINT index) = 0;
    virtual D3DXHANDLE GetConstantByName(D3DXHANDLE parent, LPCSTR name) = 0;
    virtual D3DXHANDLE GetConstantElement(D3DXHANDLE constant, UINT index) = 0;
    virtual HRESULT SetDefaults(IDirect3DDevice9* device) = 0;
    virtual HRESULT SetValue(IDirect3DDevice9* device, D3DXHANDLE constant, const void* data, UINT size) = 0;
    virtual HRESULT SetBool(IDirect3DDevice9* device, D3DXHANDLE constant, BOOL value) = 0;
    virtual HRESULT SetBoolArray(IDirect3DDevice9* device, D3DXHANDLE constant, const BOOL* values, UINT count) = 0;
    virtual HRESULT SetInt(IDirect3DDevice9* device, D3DXHANDLE constant, INT value) = 0;
    virtual HRESULT SetIntArray(IDirect3DDevice9* device, D3DXHANDLE constant, const INT* values, UINT count) = 0;
    virtual HRESULT SetFloat(IDirect3DDevice9* device, D3DXHANDLE constant, FLOAT value) = 0;
    virtual HRESULT SetFloatArray(IDirect3DDevice9* device, D3DXHANDLE constant, const FLOAT* values, UINT count) = 0;
    virtual HRESULT SetVector(IDirect3DDevice9* device, D3DXHANDLE constant, const D3DXVECTOR4* value) = 0;
    virtual HRESULT SetVectorArray(IDirect3DDevice9* device, D3DXHANDLE constant, const D3DXVECTOR4* values,
                                   UINT count) = 0;
    virtual HRESULT SetMatrix(IDirect3DDevice9* device, D3DXHANDLE constant, const D3DXMATRIX* value) = 0;
    virtual HRESULT SetMatrixArray(IDirect3DDevice9* device, D3DXHANDLE constant, const D3DXMATRIX* values,
                                   UINT count) = 0;
    virtual HRESULT SetMatrixPointerArray(IDirect3DDevice9* device, D3DXHANDLE constant, const D3DXMATRIX** values,
                                          UINT count) = 0;
    virtual HRESULT SetMatrixTranspose(IDirect3DDevice9* device, D3DXHANDLE constant, const D3DXMATRIX* value) = 0;
    virtual HRESULT SetMatrixTransposeArray(IDirect3DDevice9* device, D3DXHANDLE constant, const D3DXMATRIX* values,
                                            UINT count) = 0;
    virtual HRESULT SetMatrixTransposePointerArray(IDirect3DDevice9* device, D3DXHANDLE constant,
                                                   const D3DXMATRIX** values, UINT count) = 0;
};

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
HRESULT D3DXCompileShaderFromResourceA(HMODULE module, LPCSTR name, const D3DXMACRO* macros, ID3DXInclude* includer,
                                       LPCSTR function, LPCSTR profile, DWORD flags, ID3DXBuffer** code,
                                       ID3DXBuffer** errors, ID3DXConstantTable** constants);
HRESULT D3DXCompileShaderFromResourceW(HMODULE module, LPCWSTR name, const D3DXMACRO* macros, ID3DXInclude* includer,
                                       LPCSTR function, LPCSTR profile, DWORD flags, ID3DXBuffer** code,
                                       ID3DXBuffer** errors, ID3DXConstantTable** constants);
HRESULT D3DXCompileShaderFromFileA(LPCSTR file, const D3DXMACRO* macros, ID3DXInclude* include, LPCSTR entry,
                                   LPCSTR profile, DWORD flags, ID3DXBuffer** code, ID3DXBuffer** errors,
                                   ID3DXConstantTable** constants);
HRESULT D3DXCompileShaderFromFileW(LPCWSTR file, const D3DXMACRO* macros, ID3DXInclude* include, LPCSTR entry,
                                   LPCSTR profile, DWORD flags, ID3DXBuffer** code, ID3DXBuffer** errors,
                                   ID3DXConstantTable** constants);
HRESULT D3DXGetShaderConstantTable(const DWORD* code, ID3DXConstantTable** constants);
UINT D3DXGetShaderSize(const DWORD* code);
DWORD D3DXGetShaderVersion(const DWORD* code);
LPCSTR D3DXGetPixelShaderProfile(IDirect3DDevice9* device);
LPCSTR D3DXGetVertexShaderProfile(IDirect3DDevice9* device);
}

#define D3DXAssembleShaderFromFile SPRITE9_AW(D3DXAssembleShaderFromFile)
#define D3DXCompileShaderFromResource SPRITE9_AW(D3DXCompileShaderFromResource)
#define D3DXCompileShaderFromFile SPRITE9_AW(D3DXCompileShaderFromFile)
