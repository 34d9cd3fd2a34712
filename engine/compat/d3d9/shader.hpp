// IDirect3DVertexShader9 and IDirect3DPixelShader9.
#pragma once

#include <cstring>
#include <vector>

#include "compat/d3d9/child.hpp"
#include "device/device_core.hpp"

namespace sprite9::d3d9 {

/// Whether this build has sprite9::shader.
#ifdef SPRITE9_HAS_SHADER
inline constexpr bool kHasShaders = true;
#else
inline constexpr bool kHasShaders = false;
#endif

template <class Interface>
class D3dShader final : public DeviceChild<Interface> {
public:
    D3dShader(D3dDevice& device, detail::DeviceCore& engine, std::vector<std::uint32_t> tokens, state::ShaderCode code)
        : DeviceChild<Interface>(device),
          tokens_(std::move(tokens)),
          resource_(engine.shared_from_this(), std::move(code)) {}

    state::BoundShader bound() const { return {resource_.id, &resource_.code}; }

    HRESULT GetFunction(void* code, UINT* size) override {
        return guarded("GetFunction", [&] {
            const auto needed = static_cast<UINT>(std::span(tokens_).size_bytes());
            require(code == nullptr || required(size) >= needed, "the buffer is too small for the shader");
            if (code != nullptr) std::memcpy(code, tokens_.data(), needed);
            required(size) = needed;
        });
    }

private:
    std::vector<std::uint32_t> tokens_;
    detail::TranslatedResource resource_;
};

using D3dVertexShader = D3dShader<IDirect3DVertexShader9>;
using D3dPixelShader = D3dShader<IDirect3DPixelShader9>;

}  // namespace sprite9::d3d9
