// Effects and shaders that are built into the program.
#include "compat/d3dx/from_resource.hpp"

using sprite9::compat::ResourceName;
using sprite9::d3d9::fromResource;

HRESULT D3DXCreateEffectFromResourceA(IDirect3DDevice9* device, HMODULE /*module*/, LPCSTR name,
                                      const D3DXMACRO* macros, ID3DXInclude* includer, DWORD flags,
                                      ID3DXEffectPool* pool, ID3DXEffect** effect, ID3DXBuffer** errors) {
    return fromResource("D3DXCreateEffectFromResource", name, [&](const char* data, UINT size) {
        return D3DXCreateEffect(device, data, size, macros, includer, flags, pool, effect, errors);
    });
}

HRESULT D3DXCreateEffectFromResourceW(IDirect3DDevice9* device, HMODULE module, LPCWSTR name, const D3DXMACRO* macros,
                                      ID3DXInclude* includer, DWORD flags, ID3DXEffectPool* pool, ID3DXEffect** effect,
                                      ID3DXBuffer** errors) {
    return D3DXCreateEffectFromResourceA(device, module, ResourceName(name).key.c_str(), macros, includer, flags, pool,
                                         effect, errors);
}

HRESULT D3DXCompileShaderFromResourceA(HMODULE /*module*/, LPCSTR name, const D3DXMACRO* macros, ID3DXInclude* includer,
                                       LPCSTR function, LPCSTR profile, DWORD flags, ID3DXBuffer** code,
                                       ID3DXBuffer** errors, ID3DXConstantTable** constants) {
    return fromResource("D3DXCompileShaderFromResource", name, [&](const char* data, UINT size) {
        return D3DXCompileShader(data, size, macros, includer, function, profile, flags, code, errors, constants);
    });
}

HRESULT D3DXCompileShaderFromResourceW(HMODULE module, LPCWSTR name, const D3DXMACRO* macros, ID3DXInclude* includer,
                                       LPCSTR function, LPCSTR profile, DWORD flags, ID3DXBuffer** code,
                                       ID3DXBuffer** errors, ID3DXConstantTable** constants) {
    return D3DXCompileShaderFromResourceA(module, ResourceName(name).key.c_str(), macros, includer, function, profile,
                                          flags, code, errors, constants);
}
