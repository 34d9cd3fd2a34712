// Every state of a device. Those that the engine has live there; the rest are kept here.
#pragma once

#include <map>
#include <variant>

#include "compat/d3d9/buffers.hpp"
#include "compat/d3d9/shader.hpp"
#include "compat/d3d9/texture.hpp"
#include "compat/d3d9/vertex_format.hpp"
#include "compat/d3d9/word_states.hpp"
#include "device/device_core.hpp"

namespace sprite9::d3d9 {

struct StreamSource {
    Hold<VertexBuffer> buffer{};
    UINT offset = 0;
    UINT stride = 0;
};

/// It starts as what LightEnable makes of an index that has no light.
struct LightSlot {
    D3DLIGHT9 light{D3DLIGHT_DIRECTIONAL, {1, 1, 1, 0}, {}, {}, {}, {0, 0, 1}, 0, 0, 0, 0, 0, 0, 0};
    bool isOn = false;
};

using StateValue = std::variant<DWORD, float, D3DMATRIX, D3DVIEWPORT9, RECT, D3DMATERIAL9, D3DLIGHT9, glm::vec4,
                                glm::ivec4, Hold<D3dTexture>, StreamSource, Hold<IndexBuffer>, Hold<Declaration>,
                                Hold<D3dVertexShader>, Hold<D3dPixelShader>>;
using StateValues = std::map<StateKey, StateValue>;

class StateStore {
public:
    explicit StateStore(detail::DeviceCore& engine) : engine_(engine), words_(engine) {}

    /// As on a new device, but for the viewport, the scissor and D3DRS_ZENABLE, which follow the render target.
    void reset();
    /// Throws when the key is out of range.
    static void check(StateKey key);
    /// The key has been checked, and the value is of its kind.
    void set(StateKey key, const StateValue& value);
    StateValue get(StateKey key) const;
    // The same, for the states that games set between any two draws.
    void setWord(StateKey key, DWORD value) { words_.set(key, value); }
    void setTexture(DWORD sampler, D3dTexture* texture);
    void dropStream0() {
        if (kept_.streams[0].buffer || kept_.streams[0].stride != 0) kept_.streams[0] = {};
    }
    /// The states that a block of this type holds.
    StateValues capture(D3DSTATEBLOCKTYPE type) const;

    DWORD renderState(D3DRENDERSTATETYPE type) const { return words_.get({StateKind::Render, type}); }
    DWORD stageState(DWORD stage, D3DTEXTURESTAGESTATETYPE type) const {
        return words_.get({StateKind::Stage, type, stage});
    }
    bool mayGenerateCoordinates() const { return words_.mayGenerateCoordinates(); }
    const detail::DeviceCore& engine() const { return engine_; }
    const DeviceState& live() const { return engine_.states().read(); }
    const std::map<DWORD, LightSlot>& lights() const { return kept_.lights; }
    /// One that is not there is as it would start.
    LightSlot light(DWORD index) const;
    std::span<const Hold<D3dTexture>> textures() const { return kept_.textures; }
    const D3DMATERIAL9& material() const { return kept_.material; }
    const Declaration* declaration() const { return kept_.declaration.get(); }
    const IndexBuffer* indices() const { return kept_.indices.get(); }
    /// Those that the declaration reads.
    void getStreams(VertexStreams& streams) const;

private:
    struct Kept {
        D3DMATERIAL9 material{};
        std::map<DWORD, glm::mat4> otherTransforms{};
        std::array<Hold<D3dTexture>, kSamplerCount> textures{};
        std::array<StreamSource, kStreamCount> streams{};
        Hold<IndexBuffer> indices{};
        Hold<Declaration> declaration{};
        std::map<DWORD, LightSlot> lights{};
        Hold<D3dVertexShader> vertexShader{};
        Hold<D3dPixelShader> pixelShader{};
    };

    /// Null for a transform that the engine lacks.
    glm::mat4* engineTransform(DWORD type) const;
    glm::mat4 transform(DWORD type) const;
    template <class Shader>
    void bind(Hold<Shader>& kept, state::BoundShader state::LinkedState::*place, const StateValue& value);
    void setConstant(StateKey key, const StateValue& value);
    StateValue constant(StateKey key) const;

    detail::DeviceCore& engine_;
    WordStates words_;
    Kept kept_;
};

}  // namespace sprite9::d3d9
