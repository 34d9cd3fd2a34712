// The device: its Set and Get calls, and state blocks.
#include <glm/gtc/type_ptr.hpp>

#include "compat/d3d9/device.hpp"

namespace sprite9::d3d9 {
namespace {

class StateBlock final : public DeviceChild<IDirect3DStateBlock9> {
public:
    StateBlock(D3dDevice& device, StateValues values) : DeviceChild(device), values_(std::move(values)) {}

    HRESULT Capture() override {
        return guarded(__func__, [this] {
            for (auto& [key, value] : values_) value = device().states().get(key);
        });
    }
    HRESULT Apply() override {
        return guarded(__func__, [this] {
            for (const auto& [key, value] : values_) {
                const auto* format = std::get_if<Hold<Declaration>>(&value);
                if (format == nullptr || *format) device().states().set(key, value);  // No format is no change.
            }
            device().noteNewTextures();
        });
    }

private:
    StateValues values_;
};

}  // namespace

void D3dDevice::store(StateKey key, const StateValue& value) {
    StateStore::check(key);
    if (recording_) {
        (*recording_)[key] = value;
    } else {
        states_.set(key, value);
    }
}

HRESULT D3dDevice::setState(const char* call, StateKey key, const StateValue& value) {
    return guarded(call, [&] { store(key, value); });
}

HRESULT D3dDevice::setWord(const char* call, StateKey key, DWORD value) {
    if (recording_ || !isInRange(key)) return setState(call, key, value);
    states_.setWord(key, value);
    return D3D_OK;
}

template <class Value>
HRESULT D3dDevice::setStateFrom(const char* call, StateKey key, const Value* value) {
    return guarded(call, [&] { store(key, required(value)); });
}

template <class Value>
HRESULT D3dDevice::getState(const char* call, StateKey key, Value* value) const {
    return guarded(call, [&] { required(value) = stateOf<Value>(key); });
}

HRESULT D3dDevice::SetRenderState(D3DRENDERSTATETYPE type, DWORD value) {
    return setWord(__func__, {StateKind::Render, type}, value);
}

HRESULT D3dDevice::GetRenderState(D3DRENDERSTATETYPE type, DWORD* value) {
    return getState(__func__, {StateKind::Render, type}, value);
}

HRESULT D3dDevice::SetTextureStageState(DWORD stage, D3DTEXTURESTAGESTATETYPE type, DWORD value) {
    return setWord(__func__, {StateKind::Stage, type, stage}, value);
}

HRESULT D3dDevice::GetTextureStageState(DWORD stage, D3DTEXTURESTAGESTATETYPE type, DWORD* value) {
    return getState(__func__, {StateKind::Stage, type, stage}, value);
}

HRESULT D3dDevice::SetSamplerState(DWORD sampler, D3DSAMPLERSTATETYPE type, DWORD value) {
    return setWord(__func__, {StateKind::Sampler, type, sampler}, value);
}

HRESULT D3dDevice::GetSamplerState(DWORD sampler, D3DSAMPLERSTATETYPE type, DWORD* value) {
    return getState(__func__, {StateKind::Sampler, type, sampler}, value);
}

HRESULT D3dDevice::SetTransform(D3DTRANSFORMSTATETYPE type, const D3DMATRIX* matrix) {
    return setStateFrom(__func__, {StateKind::Transform, type}, matrix);
}

HRESULT D3dDevice::GetTransform(D3DTRANSFORMSTATETYPE type, D3DMATRIX* matrix) {
    return getState(__func__, {StateKind::Transform, type}, matrix);
}

/// The new matrix applies first. A state block does not record this call.
HRESULT D3dDevice::MultiplyTransform(D3DTRANSFORMSTATETYPE type, const D3DMATRIX* matrix) {
    return guarded(__func__, [&] {
        const StateKey key{StateKind::Transform, type};
        states_.set(key, toD3d(toGlm(stateOf<D3DMATRIX>(key)) * toGlm(required(matrix))));
    });
}

HRESULT D3dDevice::SetViewport(const D3DVIEWPORT9* viewport) {
    return setStateFrom(__func__, {StateKind::Viewport}, viewport);
}

HRESULT D3dDevice::GetViewport(D3DVIEWPORT9* viewport) { return getState(__func__, {StateKind::Viewport}, viewport); }

HRESULT D3dDevice::SetScissorRect(const RECT* rect) { return setStateFrom(__func__, {StateKind::Scissor}, rect); }

HRESULT D3dDevice::GetScissorRect(RECT* rect) { return getState(__func__, {StateKind::Scissor}, rect); }

HRESULT D3dDevice::SetMaterial(const D3DMATERIAL9* material) {
    return setStateFrom(__func__, {StateKind::Material}, material);
}

HRESULT D3dDevice::GetMaterial(D3DMATERIAL9* material) { return getState(__func__, {StateKind::Material}, material); }

HRESULT D3dDevice::SetLight(DWORD index, const D3DLIGHT9* light) {
    return guarded(__func__, [&] {
        const D3DLIGHT9& given = required(light);
        require(given.Type >= D3DLIGHT_POINT && given.Type <= D3DLIGHT_DIRECTIONAL, "the light's type is out of range");
        require(given.Type == D3DLIGHT_DIRECTIONAL ||
                    std::min({given.Attenuation0, given.Attenuation1, given.Attenuation2}) >= 0,
                "a light's attenuation cannot be negative");
        store({StateKind::Light, 0, index}, given);
    });
}

HRESULT D3dDevice::GetLight(DWORD index, D3DLIGHT9* light) {
    if (!states_.lights().contains(index)) return refuse(__func__, "there is no such light");
    return getState(__func__, {StateKind::Light, 0, index}, light);
}

HRESULT D3dDevice::LightEnable(DWORD index, BOOL enable) {
    return setState(__func__, {StateKind::LightEnable, 0, index}, static_cast<DWORD>(enable));
}

HRESULT D3dDevice::GetLightEnable(DWORD index, BOOL* enable) {
    if (!states_.lights().contains(index)) return refuse(__func__, "there is no such light");
    return answer(__func__, enable, static_cast<BOOL>(stateOf<DWORD>({StateKind::LightEnable, 0, index})));
}

HRESULT D3dDevice::SetClipPlane(DWORD index, const float* plane) {
    return guarded(__func__, [&] { store({StateKind::ClipPlane, 0, index}, glm::make_vec4(&required(plane))); });
}

HRESULT D3dDevice::GetClipPlane(DWORD index, float* plane) {
    return guarded(__func__, [&] {
        std::copy_n(glm::value_ptr(stateOf<glm::vec4>({StateKind::ClipPlane, 0, index})), 4, &required(plane));
    });
}

HRESULT D3dDevice::SetNPatchMode(float segments) { return setState(__func__, {StateKind::NPatchMode}, segments); }

float D3dDevice::GetNPatchMode() { return stateOf<float>({StateKind::NPatchMode}); }

HRESULT D3dDevice::SetSoftwareVertexProcessing(BOOL software) {
    softwareVertices_ = software != FALSE;
    return D3D_OK;
}

BOOL D3dDevice::GetSoftwareVertexProcessing() { return softwareVertices_ ? TRUE : FALSE; }

/// Any states can be drawn with, in one pass.
HRESULT D3dDevice::ValidateDevice(DWORD* passes) { return answer(__func__, passes, 1U); }

HRESULT D3dDevice::SetTexture(DWORD stage, IDirect3DBaseTexture9* texture) {
    return guarded(__func__, [&] {
        auto* bound = ownedBy<D3dTexture>(*this, texture);
        if (bound != nullptr && !bound->gpu()) {
            if (bound->isInSystemMemory()) warn("SetTexture", "a texture in system memory cannot be drawn with");
            bound->reachGpu();
        }
        const StateKey key{StateKind::Texture, 0, stage};
        if (recording_ || !isInRange(key)) return store(key, Hold(bound));
        states_.setTexture(stage, bound);
        if (bound != nullptr && !hasUsed(*bound)) noteNewTextures();
    });
}

HRESULT D3dDevice::GetTexture(DWORD stage, IDirect3DBaseTexture9** texture) {
    return handOut(__func__, texture, [&] { return stateOf<Hold<D3dTexture>>({StateKind::Texture, 0, stage}); });
}

HRESULT D3dDevice::CreateVertexDeclaration(const D3DVERTEXELEMENT9* elements,
                                           IDirect3DVertexDeclaration9** declaration) {
    return handOut(__func__, declaration, [&] {
        std::vector<D3DVERTEXELEMENT9> list;
        for (const D3DVERTEXELEMENT9* element = &required(elements); element->Stream != 0xFF; ++element) {
            require(list.size() < MAXD3DDECLLENGTH, "D3DDECL_END must come within 64 elements");
            list.push_back(*element);
        }
        return make<Declaration>(*this, std::move(list));
    });
}

HRESULT D3dDevice::SetVertexDeclaration(IDirect3DVertexDeclaration9* declaration) {
    return guarded(__func__, [&] { store({StateKind::Declaration}, Hold(ownedBy<Declaration>(*this, declaration))); });
}

HRESULT D3dDevice::GetVertexDeclaration(IDirect3DVertexDeclaration9** declaration) {
    return handOut(__func__, declaration, [this] { return stateOf<Hold<Declaration>>({StateKind::Declaration}); });
}

HRESULT D3dDevice::SetFVF(DWORD fvf) {
    if (fvf == 0) return D3D_OK;  // Direct3D keeps the format that it has.
    if (!recording_ && states_.declaration() != nullptr && states_.declaration()->fvf() == fvf) return D3D_OK;
    return guarded(__func__, [&] {
        Hold<Declaration>& declaration = fvfDeclarations_[fvf];
        if (!declaration) declaration = make<Declaration>(*this, elementsOf(fvf), fvf);
        store({StateKind::Declaration}, declaration);
    });
}

HRESULT D3dDevice::GetFVF(DWORD* fvf) {
    return answer(__func__, fvf, states_.declaration() != nullptr ? states_.declaration()->fvf() : 0);
}

HRESULT D3dDevice::SetStreamSource(UINT stream, IDirect3DVertexBuffer9* buffer, UINT offset, UINT stride) {
    return guarded(__func__, [&] {
        store({StateKind::Stream, 0, stream}, StreamSource{Hold(ownedBy<VertexBuffer>(*this, buffer)), offset, stride});
    });
}

HRESULT D3dDevice::GetStreamSource(UINT stream, IDirect3DVertexBuffer9** buffer, UINT* offset, UINT* stride) {
    return handOut(__func__, buffer, [&] {
        const auto source = stateOf<StreamSource>({StateKind::Stream, 0, stream});
        if (offset != nullptr) *offset = source.offset;
        if (stride != nullptr) *stride = source.stride;
        return source.buffer;
    });
}

HRESULT D3dDevice::SetIndices(IDirect3DIndexBuffer9* buffer) {
    return guarded(__func__, [&] { store({StateKind::Indices}, Hold(ownedBy<IndexBuffer>(*this, buffer))); });
}

HRESULT D3dDevice::GetIndices(IDirect3DIndexBuffer9** buffer) {
    return handOut(__func__, buffer, [this] { return stateOf<Hold<IndexBuffer>>({StateKind::Indices}); });
}

HRESULT D3dDevice::CreateStateBlock(D3DSTATEBLOCKTYPE type, IDirect3DStateBlock9** block) {
    return handOut(__func__, block, [&] {
        require(!recording_, "a state block is being recorded");
        return make<StateBlock>(*this, states_.capture(type));
    });
}

HRESULT D3dDevice::BeginStateBlock() {
    return guarded(__func__, [this] {
        require(!recording_, "a state block is being recorded already");
        recording_.emplace();
    });
}

HRESULT D3dDevice::EndStateBlock(IDirect3DStateBlock9** block) {
    return handOut(__func__, block, [this] {
        std::optional<StateValues> recorded = std::exchange(recording_, std::nullopt);
        if (!recorded) throwInvalidCall("it needs a BeginStateBlock before it");
        return make<StateBlock>(*this, std::move(*recorded));
    });
}

}  // namespace sprite9::d3d9
