// The device: shaders and their constants.
#include "compat/d3d9/device.hpp"
#include "shader/translate.hpp"

namespace sprite9::d3d9 {
namespace {

constexpr auto kBools = static_cast<DWORD>(state::RegisterSet::Bool);
constexpr auto kInts = static_cast<DWORD>(state::RegisterSet::Int);
constexpr auto kFloats = static_cast<DWORD>(state::RegisterSet::Float);

template <class Shader>
Hold<Shader> makeShader(D3dDevice& device, const DWORD* bytecode, state::ShaderStage stage) {
    device.handover().requireDrawingThread("make a shader");
    if constexpr (kHasShaders) {
        try {
            shader::Tokens tokens = shader::copyUpToEnd(&required(bytecode));
            state::ShaderCode code = shader::translate(tokens);
            require(code.stage == stage, "the bytecode is for the other kind of shader");
            return make<Shader>(device, device.core(), std::move(tokens), std::move(code));
        } catch (const Error& error) {
            if (error.code() == ErrorCode::Unsupported) throw;
            throwInvalidCall(error.what());
        }
    } else {
        throw Error(ErrorCode::Unsupported, "this copy of Sprite9 was built without sprite9::shader");
    }
}

void checkRegisters(StateKey first, const void* values, UINT count) {
    const std::size_t limit = state::registerCount(stageOf(first.kind), static_cast<state::RegisterSet>(first.type));
    require(values != nullptr, "the values are null");
    require(std::size_t{first.index} + count <= limit, "the registers are out of range");
}

}  // namespace

template <class Register>
HRESULT D3dDevice::setConstants(const char* call, StateKey first, const void* values, UINT count) {
    return guarded(call, [&] {
        checkRegisters(first, values, count);
        for (UINT i = 0; i < count; ++i) {
            store({first.kind, first.type, first.index + i},
                  loadUnaligned<Register>(static_cast<const std::byte*>(values) + i * sizeof(Register)));
        }
    });
}

template <class Register>
HRESULT D3dDevice::getConstants(const char* call, StateKey first, void* values, UINT count) const {
    return guarded(call, [&] {
        checkRegisters(first, values, count);
        for (UINT i = 0; i < count; ++i) {
            const auto value = stateOf<Register>({first.kind, first.type, first.index + i});
            std::memcpy(static_cast<std::byte*>(values) + i * sizeof value, &value, sizeof value);
        }
    });
}

HRESULT D3dDevice::CreateVertexShader(const DWORD* code, IDirect3DVertexShader9** shader) {
    return handOut(__func__, shader,
                   [&] { return makeShader<D3dVertexShader>(*this, code, state::ShaderStage::Vertex); });
}

HRESULT D3dDevice::SetVertexShader(IDirect3DVertexShader9* shader) {
    return guarded(__func__, [&] { store({StateKind::VertexShader}, Hold(ownedBy<D3dVertexShader>(*this, shader))); });
}

HRESULT D3dDevice::GetVertexShader(IDirect3DVertexShader9** shader) {
    return handOut(__func__, shader, [this] { return stateOf<Hold<D3dVertexShader>>({StateKind::VertexShader}); });
}

HRESULT D3dDevice::SetVertexShaderConstantF(UINT first, const float* values, UINT count) {
    return setConstants<glm::vec4>(__func__, {StateKind::VertexConstant, kFloats, first}, values, count);
}

HRESULT D3dDevice::GetVertexShaderConstantF(UINT first, float* values, UINT count) {
    return getConstants<glm::vec4>(__func__, {StateKind::VertexConstant, kFloats, first}, values, count);
}

HRESULT D3dDevice::SetVertexShaderConstantI(UINT first, const int* values, UINT count) {
    return setConstants<glm::ivec4>(__func__, {StateKind::VertexConstant, kInts, first}, values, count);
}

HRESULT D3dDevice::GetVertexShaderConstantI(UINT first, int* values, UINT count) {
    return getConstants<glm::ivec4>(__func__, {StateKind::VertexConstant, kInts, first}, values, count);
}

HRESULT D3dDevice::SetVertexShaderConstantB(UINT first, const BOOL* values, UINT count) {
    return setConstants<DWORD>(__func__, {StateKind::VertexConstant, kBools, first}, values, count);
}

HRESULT D3dDevice::GetVertexShaderConstantB(UINT first, BOOL* values, UINT count) {
    return getConstants<DWORD>(__func__, {StateKind::VertexConstant, kBools, first}, values, count);
}

HRESULT D3dDevice::CreatePixelShader(const DWORD* code, IDirect3DPixelShader9** shader) {
    return handOut(__func__, shader,
                   [&] { return makeShader<D3dPixelShader>(*this, code, state::ShaderStage::Pixel); });
}

HRESULT D3dDevice::SetPixelShader(IDirect3DPixelShader9* shader) {
    return guarded(__func__, [&] { store({StateKind::PixelShader}, Hold(ownedBy<D3dPixelShader>(*this, shader))); });
}

HRESULT D3dDevice::GetPixelShader(IDirect3DPixelShader9** shader) {
    return handOut(__func__, shader, [this] { return stateOf<Hold<D3dPixelShader>>({StateKind::PixelShader}); });
}

HRESULT D3dDevice::SetPixelShaderConstantF(UINT first, const float* values, UINT count) {
    return setConstants<glm::vec4>(__func__, {StateKind::PixelConstant, kFloats, first}, values, count);
}

HRESULT D3dDevice::GetPixelShaderConstantF(UINT first, float* values, UINT count) {
    return getConstants<glm::vec4>(__func__, {StateKind::PixelConstant, kFloats, first}, values, count);
}

HRESULT D3dDevice::SetPixelShaderConstantI(UINT first, const int* values, UINT count) {
    return setConstants<glm::ivec4>(__func__, {StateKind::PixelConstant, kInts, first}, values, count);
}

HRESULT D3dDevice::GetPixelShaderConstantI(UINT first, int* values, UINT count) {
    return getConstants<glm::ivec4>(__func__, {StateKind::PixelConstant, kInts, first}, values, count);
}

HRESULT D3dDevice::SetPixelShaderConstantB(UINT first, const BOOL* values, UINT count) {
    return setConstants<DWORD>(__func__, {StateKind::PixelConstant, kBools, first}, values, count);
}

HRESULT D3dDevice::GetPixelShaderConstantB(UINT first, BOOL* values, UINT count) {
    return getConstants<DWORD>(__func__, {StateKind::PixelConstant, kBools, first}, values, count);
}

}  // namespace sprite9::d3d9
