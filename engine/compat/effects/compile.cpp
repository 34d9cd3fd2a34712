// D3DXCompileShader and D3DXAssembleShader.
#include "shader/hlsl/compile.hpp"

#include "compat/d3dx/buffer.hpp"
#include "compat/effects/constant_table.hpp"
#include "compat/effects/sources.hpp"
#include "shader/translate.hpp"

namespace sprite9::effects {
namespace {

void handOut(const shader::Tokens& tokens, ID3DXBuffer** code) {
    const support::Bytes bytes = std::as_bytes(std::span(tokens));
    if (code != nullptr) *code = new d3d9::D3dxBuffer({bytes.begin(), bytes.end()});
}

HRESULT assembleShader(const CompileRequest& request, ID3DXBuffer** code, ID3DXBuffer** errors) {
    if (code != nullptr) *code = nullptr;
    return compiling("D3DXAssembleShader", errors,
                     [&] { handOut(shader::assemble(OpenSource(request).source()), code); });
}

HRESULT compileShader(const CompileRequest& request, LPCSTR entry, LPCSTR profile, ID3DXBuffer** code,
                      ID3DXBuffer** errors, ID3DXConstantTable** constants) {
    if (code != nullptr) *code = nullptr;
    if (constants != nullptr) *constants = nullptr;
    return compiling("D3DXCompileShader", errors, [&] {
        const shader::Outline outline = shader::outlineOf(OpenSource(request).source());
        shader::Word name = outline.words->back();
        name.kind = shader::WordKind::Name;
        name.text = &d3d9::required(entry);
        const shader::Tokens tokens =
            shader::compile(outline, {name, shader::Profile::named(&d3d9::required(profile))});
        compat::Reference<ID3DXConstantTable> table(constants != nullptr ? makeConstantTable(tokens) : nullptr);
        handOut(tokens, code);
        if (constants != nullptr) *constants = table.release();
    });
}

}  // namespace
}  // namespace sprite9::effects

HRESULT D3DXAssembleShader(LPCSTR source, UINT size, const D3DXMACRO* macros, ID3DXInclude* include, DWORD flags,
                           ID3DXBuffer** code, ID3DXBuffer** errors) {
    return sprite9::effects::assembleShader(
        {sprite9::effects::CompileRequest::Memory{source, size}, macros, include, flags}, code, errors);
}

HRESULT D3DXAssembleShaderFromFileA(LPCSTR file, const D3DXMACRO* macros, ID3DXInclude* include, DWORD flags,
                                    ID3DXBuffer** code, ID3DXBuffer** errors) {
    return sprite9::effects::assembleShader({file, macros, include, flags}, code, errors);
}

HRESULT D3DXAssembleShaderFromFileW(LPCWSTR file, const D3DXMACRO* macros, ID3DXInclude* include, DWORD flags,
                                    ID3DXBuffer** code, ID3DXBuffer** errors) {
    return sprite9::effects::assembleShader({file, macros, include, flags}, code, errors);
}

HRESULT D3DXCompileShader(LPCSTR source, UINT size, const D3DXMACRO* macros, ID3DXInclude* include, LPCSTR entry,
                          LPCSTR profile, DWORD flags, ID3DXBuffer** code, ID3DXBuffer** errors,
                          ID3DXConstantTable** constants) {
    return sprite9::effects::compileShader(
        {sprite9::effects::CompileRequest::Memory{source, size}, macros, include, flags}, entry, profile, code, errors,
        constants);
}

HRESULT D3DXCompileShaderFromFileA(LPCSTR file, const D3DXMACRO* macros, ID3DXInclude* include, LPCSTR entry,
                                   LPCSTR profile, DWORD flags, ID3DXBuffer** code, ID3DXBuffer** errors,
                                   ID3DXConstantTable** constants) {
    return sprite9::effects::compileShader({file, macros, include, flags}, entry, profile, code, errors, constants);
}

HRESULT D3DXCompileShaderFromFileW(LPCWSTR file, const D3DXMACRO* macros, ID3DXInclude* include, LPCSTR entry,
                                   LPCSTR profile, DWORD flags, ID3DXBuffer** code, ID3DXBuffer** errors,
                                   ID3DXConstantTable** constants) {
    return sprite9::effects::compileShader({file, macros, include, flags}, entry, profile, code, errors, constants);
}
