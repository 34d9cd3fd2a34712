// A device with the means to compile, set and try shaders and effects.
#pragma once

#include "compat/d3d9/device.hpp"
#include "compat/d3d9/fixture.hpp"

namespace sprite9::test {

inline std::string textOf(ID3DXBuffer* buffer) {
    return buffer != nullptr ? static_cast<const char*>(buffer->GetBufferPointer()) : "";
}

inline Near colorOf(float red, float green, float blue, float alpha = 1) {
    return {d3d9::toColor({red, green, blue, alpha})};
}

struct Shading : D3d {
    Shading() {
        REQUIRE_OK(D3DXCreateSprite(device, &sprite));
        device->SetRenderState(D3DRS_LIGHTING, FALSE);
    }

    HRESULT useBytecode(const void* bytecode) const {
        const auto* tokens = static_cast<const DWORD*>(bytecode);
        Owned<IDirect3DPixelShader9> forPixels;
        Owned<IDirect3DVertexShader9> forVertices;
        const bool isForPixels = D3DXGetShaderVersion(tokens) >> 16 == 0xFFFF;
        const HRESULT made = isForPixels ? device->CreatePixelShader(tokens, &forPixels)
                                         : device->CreateVertexShader(tokens, &forVertices);
        return FAILED(made)  ? made
               : isForPixels ? device->SetPixelShader(forPixels)
                             : device->SetVertexShader(forVertices);
    }
    HRESULT useAssembly(const std::string& text) {
        Owned<ID3DXBuffer> code;
        const HRESULT result = D3DXAssembleShader(text.data(), UINT(text.size()), nullptr, nullptr, 0, &code, &errors);
        return FAILED(result) ? result : useBytecode(code->GetBufferPointer());
    }
    HRESULT useHlsl(const std::string& text, const char* profile = "ps_3_0", DWORD flags = 0) {
        Owned<ID3DXBuffer> code;
        const HRESULT result = D3DXCompileShader(text.data(), UINT(text.size()), nullptr, nullptr, "main", profile,
                                                 flags, &code, &errors, &constants);
        return FAILED(result) ? result : useBytecode(code->GetBufferPointer());
    }
    HRESULT loadEffect(std::string_view text, ID3DXEffectPool* pool = nullptr) {
        return D3DXCreateEffect(device, text.data(), UINT(text.size()), nullptr, nullptr, 0, pool, &effect, &errors);
    }

    /// The colour of a quad over all of the target.
    Color shade(Color diffuse = kWhite) const {
        quad({0, 0, kSide, kSide}, diffuse);
        return middle();
    }
    Color shadeInPass(UINT pass = 0) const {
        REQUIRE_OK(effect->Begin(nullptr, 0));
        REQUIRE_OK(effect->BeginPass(pass));
        const Color color = shade();
        REQUIRE_OK(effect->EndPass());
        REQUIRE_OK(effect->End());
        return color;
    }
    void drawSprite(IDirect3DTexture9* texture, float x = 0, Color color = kWhite) const {
        const D3DXVECTOR3 at(x, 0, 0);
        REQUIRE_OK(sprite->Draw(texture, nullptr, nullptr, &at, color.toArgb()));
    }
    std::size_t drawCalls() const {
        device->EndScene();
        device->Present(nullptr, nullptr, nullptr, nullptr);
        device->BeginScene();
        return d3d9::D3dDevice::of(device).engine().stats().drawCalls;
    }

    Owned<ID3DXSprite> sprite;
    Owned<ID3DXBuffer> errors;
    Owned<ID3DXConstantTable> constants;
    Owned<ID3DXEffect> effect;
};

}  // namespace sprite9::test
