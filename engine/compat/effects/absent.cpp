// What a build without sprite9::shader has in this folder's place. Each function links, logs its name once, and fails.
#include <d3dx9.h>

#include "compat/d3d9/errors.hpp"

using sprite9::d3d9::absent;

HRESULT D3DXAssembleShader(LPCSTR, UINT, const D3DXMACRO*, ID3DXInclude*, DWORD, ID3DXBuffer** code,
                           ID3DXBuffer** errors) {
    return absent(__func__, code, errors);
}

HRESULT D3DXAssembleShaderFromFileA(LPCSTR, const D3DXMACRO*, ID3DXInclude*, DWORD, ID3DXBuffer** code,
                                    ID3DXBuffer** errors) {
    return absent(__func__, code, errors);
}

HRESULT D3DXAssembleShaderFromFileW(LPCWSTR, const D3DXMACRO*, ID3DXInclude*, DWORD, ID3DXBuffer** code,
                                    ID3DXBuffer** errors) {
    return absent(__func__, code, errors);
}

HRESULT D3DXCompileShader(LPCSTR, UINT, const D3DXMACRO*, ID3DXInclude*, LPCSTR, LPCSTR, DWORD, ID3DXBuffer** code,
                          ID3DXBuffer** errors, ID3DXConstantTable** constants) {
    return absent(__func__, code, errors, constants);
}

HRESULT D3DXCompileShaderFromFileA(LPCSTR, const D3DXMACRO*, ID3DXInclude*, LPCSTR, LPCSTR, DWORD, ID3DXBuffer** code,
                                   ID3DXBuffer** errors, ID3DXConstantTable** constants) {
    return absent(__func__, code, errors, constants);
}

HRESULT D3DXCompileShaderFromFileW(LPCWSTR, const D3DXMACRO*, ID3DXInclude*, LPCSTR, LPCSTR, DWORD, ID3DXBuffer** code,
                                   ID3DXBuffer** errors, ID3DXConstantTable** constants) {
    return absent(__func__, code, errors, constants);
}

HRESULT D3DXCreateEffect(IDirect3DDevice9*, const void*, UINT, const D3DXMACRO*, ID3DXInclude*, DWORD, ID3DXEffectPool*,
                         ID3DXEffect** effect, ID3DXBuffer** errors) {
    return absent(__func__, effect, errors);
}

HRESULT D3DXCreateEffectFromFileA(IDirect3DDevice9*, LPCSTR, const D3DXMACRO*, ID3DXInclude*, DWORD, ID3DXEffectPool*,
                                  ID3DXEffect** effect, ID3DXBuffer** errors) {
    return absent(__func__, effect, errors);
}

HRESULT D3DXCreateEffectFromFileW(IDirect3DDevice9*, LPCWSTR, const D3DXMACRO*, ID3DXInclude*, DWORD, ID3DXEffectPool*,
                                  ID3DXEffect** effect, ID3DXBuffer** errors) {
    return absent(__func__, effect, errors);
}

HRESULT D3DXCreateEffectPool(ID3DXEffectPool** pool) { return absent(__func__, pool); }

HRESULT D3DXGetShaderConstantTable(const DWORD*, ID3DXConstantTable** constants) { return absent(__func__, constants); }

UINT D3DXGetShaderSize(const DWORD*) {
    absent(__func__);
    return 0;
}
