// Effects. Without sprite9::shader each function logs its name and fails.
#pragma once

#include "d3dx9shader.h"

#define D3DXFX_DONOTSAVESTATE 0x1
#define D3DXFX_DONOTSAVESHADERSTATE 0x2
#define D3DXFX_DONOTSAVESAMPLERSTATE 0x4
#define D3DXFX_NOT_CLONEABLE 0x800
#define D3DXFX_LARGEADDRESSAWARE 0x20000

#define D3DX_PARAMETER_SHARED 0x1
#define D3DX_PARAMETER_LITERAL 0x2
#define D3DX_PARAMETER_ANNOTATION 0x4

typedef struct _D3DXEFFECT_DESC {
    LPCSTR Creator;
    UINT Parameters, Techniques, Functions;
} D3DXEFFECT_DESC;

typedef struct _D3DXPARAMETER_DESC {
    LPCSTR Name, Semantic;
    D3DXPARAMETER_CLASS Class;
    D3DXPARAMETER_TYPE Type;
    UINT Rows, Columns, Elements, Annotations, StructMembers;
    DWORD Flags;
    UINT Bytes;
} D3DXPARAMETER_DESC;

typedef struct _D3DXTECHNIQUE_DESC {
    LPCSTR Name;
    UINT Passes, Annotations;
} D3DXTECHNIQUE_DESC;

typedef struct _D3DXPASS_DESC {
    LPCSTR Name;
    UINT Annotations;
    const DWORD *pVertexShaderFunction, *pPixelShaderFunction;
} D3DXPASS_DESC;

SPRITE9_INTERFACE(ID3DXEffectPool, 0x9537AB04, 0x3250, 0x412E, 0x82, 0x13, 0xFC, 0xD2, 0xF8, 0x67, 0x79, 0x33);
SPRITE9_INTERFACE(ID3DXBaseEffect, 0x017C18AC, 0x103F, 0x4417, 0x8C, 0x51, 0x6B, 0xF6, 0xEF, 0x1E, 0x56, 0xBE);
SPRITE9_INTERFACE(ID3DXEffect, 0xF6CEB4B3, 0x4E4C, 0x40DD, 0xB8, 0x83, 0x8D, 0x8D, 0xE5, 0xEA, 0x0C, 0xD5);
typedef ID3DXEffectPool* LPD3DXEFFECTPOOL;
typedef ID3DXBaseEffect* LPD3DXBASEEFFECT;
typedef ID3DXEffect* LPD3DXEFFECT;

struct ID3DXEffectPool : IUnknown {};

struct ID3DXBaseEffect : IUnknown {
    virtual HRESULT GetDesc(D3DXEFFECT_DESC* desc) = 0;
    virtual HRESULT GetParameterDesc(D3DXHANDLE parameter, D3DXPARAMETER_DESC* desc) = 0;
    virtual HRESULT GetTechniqueDesc(D3DXHANDLE technique, D3DXTECHNIQUE_DESC* desc) = 0;
    virtual HRESULT GetPassDesc(D3DXHANDLE pass, D3DXPASS_DESC* desc) = 0;
    virtual D3DXHANDLE GetParameter(D3DXHANDLE parent, UINT index) = 0;
    virtual D3DXHANDLE GetParameterByName(D3DXHANDLE parent, LPCSTR name) = 0;
    virtual D3DXHANDLE GetParameterBySemantic(D3DXHANDLE parent, LPCSTR semantic) = 0;
    virtual D3DXHANDLE GetParameterElement(D3DXHANDLE parameter, UINT index) = 0;
    virtual D3DXHANDLE GetTechnique(UINT index) = 0;
    virtual D3DXHANDLE GetTechniqueByName(LPCSTR name) = 0;
    virtual D3DXHANDLE GetPass(D3DXHANDLE technique, UINT index) = 0;
    virtual D3DXHANDLE GetPassByName(D3DXHANDLE technique, LPCSTR name) = 0;
    virtual D3DXHANDLE GetAnnotation(D3DXHANDLE object, UINT index) = 0;
    virtual D3DXHANDLE GetAnnotationByName(D3DXHANDLE object, LPCSTR name) = 0;
    virtual HRESULT SetValue(D3DXHANDLE parameter, const void* data, UINT size) = 0;
    virtual HRESULT GetValue(D3DXHANDLE parameter, void* data, UINT size) = 0;
    virtual HRESULT SetBool(D3DXHANDLE parameter, BOOL value) = 0;
    virtual HRESULT GetBool(D3DXHANDLE parameter, BOOL* value) = 0;
    virtual HRESULT SetBoolArray(D3DXHANDLE parameter, const BOOL* values, UINT count) = 0;
    virtual HRESULT GetBoolArray(D3DXHANDLE parameter, BOOL* values, UINT count) = 0;
    virtual HRESULT SetInt(D3DXHANDLE parameter, INT value) = 0;
    virtual HRESULT GetInt(D3DXHANDLE parameter, INT* value) = 0;
    virtual HRESULT SetIntArray(D3DXHANDLE parameter, const INT* values, UINT count) = 0;
    virtual HRESULT GetIntArray(D3DXHANDLE parameter, INT* values, UINT count) = 0;
    virtual HRESULT SetFloat(D3DXHANDLE parameter, FLOAT value) = 0;
    virtual HRESULT GetFloat(D3DXHANDLE parameter, FLOAT* value) = 0;
    virtual HRESULT SetFloatArray(D3DXHANDLE parameter, const FLOAT* values, UINT count) = 0;
    virtual HRESULT GetFloatArray(D3DXHANDLE parameter, FLOAT* values, UINT count) = 0;
    virtual HRESULT SetVector(D3DXHANDLE parameter, const D3DXVECTOR4* value) = 0;
    virtual HRESULT GetVector(D3DXHANDLE parameter, D3DXVECTOR4* value) = 0;
    virtual HRESULT SetVectorArray(D3DXHANDLE parameter, const D3DXVECTOR4* values, UINT count) = 0;
    virtual HRESULT GetVectorArray(D3DXHANDLE parameter, D3DXVECTOR4* values, UINT count) = 0;
    virtual HRESULT SetMatrix(D3DXHANDLE parameter, const D3DXMATRIX* value) = 0;
    virtual HRESULT GetMatrix(D3DXHANDLE parameter, D3DXMATRIX* value) = 0;
    virtual HRESULT SetMatrixArray(D3DXHANDLE parameter, const D3DXMATRIX* values, UINT count) = 0;
    virtual HRESULT GetMatrixArray(D3DXHANDLE parameter, D3DXMATRIX* values, UINT count) = 0;
    virtual HRESULT SetMatrixPointerArray(D3DXHANDLE parameter, const D3DXMATRIX** values, UINT count) = 0;
    virtual HRESULT GetMatrixPointerArray(D3DXHANDLE parameter, D3DXMATRIX** values, UINT count) = 0;
    virtual HRESULT SetMatrixTranspose(D3DXHANDLE parameter, const D3DXMATRIX* value) = 0;
    virtual HRESULT GetMatrixTranspose(D3DXHANDLE parameter, D3DXMATRIX* value) = 0;
    virtual HRESULT SetMatrixTransposeArray(D3DXHANDLE parameter, const D3DXMATRIX* values, UINT count) = 0;
    virtual HRESULT GetMatrixTransposeArray(D3DXHANDLE parameter, D3DXMATRIX* values, UINT count) = 0;
    virtual HRESULT SetMatrixTransposePointerArray(D3DXHANDLE parameter, const D3DXMATRIX** values, UINT count) = 0;
    virtual HRESULT GetMatrixTransposePointerArray(D3DXHANDLE parameter, D3DXMATRIX** values, UINT count) = 0;
    virtual HRESULT SetString(D3DXHANDLE parameter, LPCSTR text) = 0;
    virtual HRESULT GetString(D3DXHANDLE parameter, LPCSTR* text) = 0;
    virtual HRESULT SetTexture(D3DXHANDLE parameter, IDirect3DBaseTexture9* texture) = 0;
    virtual HRESULT GetTexture(D3DXHANDLE parameter, IDirect3DBaseTexture9** texture) = 0;
};

struct ID3DXEffect : ID3DXBaseEffect {
    virtual HRESULT GetPool(ID3DXEffectPool** pool) = 0;
    virtual HRESULT SetTechnique(D3DXHANDLE technique) = 0;
    virtual D3DXHANDLE GetCurrentTechnique() = 0;
    virtual HRESULT ValidateTechnique(D3DXHANDLE technique) = 0;
    virtual HRESULT FindNextValidTechnique(D3DXHANDLE after, D3DXHANDLE* technique) = 0;
    virtual BOOL IsParameterUsed(D3DXHANDLE parameter, D3DXHANDLE technique) = 0;
    virtual HRESULT Begin(UINT* passes, DWORD flags) = 0;
    virtual HRESULT BeginPass(UINT pass) = 0;
    virtual HRESULT CommitChanges() = 0;
    virtual HRESULT EndPass() = 0;
    virtual HRESULT End() = 0;
    virtual HRESULT GetDevice(IDirect3DDevice9** device) = 0;
    virtual HRESULT OnLostDevice() = 0;
    virtual HRESULT OnResetDevice() = 0;
    virtual HRESULT CloneEffect(IDirect3DDevice9* device, ID3DXEffect** effect) = 0;
    virtual HRESULT SetRawValue(D3DXHANDLE parameter, const void* data, UINT offset, UINT size) = 0;
};

extern "C" {
HRESULT D3DXCreateEffectPool(ID3DXEffectPool** pool);
HRESULT D3DXCreateEffect(IDirect3DDevice9* device, const void* source, UINT size, const D3DXMACRO* macros,
                         ID3DXInclude* include, DWORD flags, ID3DXEffectPool* pool, ID3DXEffect** effect,
                         ID3DXBuffer** errors);
HRESULT D3DXCreateEffectFromResourceA(IDirect3DDevice9* device, HMODULE module, LPCSTR name, const D3DXMACRO* macros,
                                      ID3DXInclude* includer, DWORD flags, ID3DXEffectPool* pool, ID3DXEffect** effect,
                                      ID3DXBuffer** errors);
HRESULT D3DXCreateEffectFromResourceW(IDirect3DDevice9* device, HMODULE module, LPCWSTR name, const D3DXMACRO* macros,
                                      ID3DXInclude* includer, DWORD flags, ID3DXEffectPool* pool, ID3DXEffect** effect,
                                      ID3DXBuffer** errors);
HRESULT D3DXCreateEffectFromFileA(IDirect3DDevice9* device, LPCSTR file, const D3DXMACRO* macros, ID3DXInclude* include,
                                  DWORD flags, ID3DXEffectPool* pool, ID3DXEffect** effect, ID3DXBuffer** errors);
HRESULT D3DXCreateEffectFromFileW(IDirect3DDevice9* device, LPCWSTR file, const D3DXMACRO* macros,
                                  ID3DXInclude* include, DWORD flags, ID3DXEffectPool* pool, ID3DXEffect** effect,
                                  ID3DXBuffer** errors);
}

#define D3DXCreateEffectFromResource SPRITE9_AW(D3DXCreateEffectFromResource)
#define D3DXCreateEffectFromFile SPRITE9_AW(D3DXCreateEffectFromFile)
