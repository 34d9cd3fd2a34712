// One name for every state of a device, so that setting, recording and restoring need be written only once.
#pragma once

#include <tuple>

#include <d3d9types.h>

#include <sprite9/device_state.hpp>

#include "state/linked_state.hpp"

namespace sprite9::d3d9 {

enum class StateKind {
    // These three are a DWORD each.
    Render,
    Stage,
    Sampler,

    Transform,
    Viewport,
    Scissor,
    Material,
    NPatchMode,
    Texture,
    Stream,
    Indices,
    Declaration,
    Light,
    LightEnable,
    ClipPlane,
    VertexShader,
    PixelShader,
    // The type of these is a state::RegisterSet, and the index a register.
    VertexConstant,
    PixelConstant,
};

struct StateKey {
    StateKind kind;
    DWORD type = 0;   ///< Such as D3DRS_ZENABLE or D3DTS_VIEW.
    DWORD index = 0;  ///< Of the stage, sampler, stream, light, plane or register.

    friend bool operator<(const StateKey& a, const StateKey& b) {
        return std::tie(a.kind, a.type, a.index) < std::tie(b.kind, b.type, b.index);
    }
};

inline constexpr DWORD kRenderStateLimit = D3DRS_BLENDOPALPHA + 1;
inline constexpr DWORD kStageStateLimit = D3DTSS_CONSTANT + 1;
inline constexpr DWORD kSamplerStateLimit = D3DSAMP_DMAPOFFSET + 1;
/// The second half are stored, and no shader can read them.
inline constexpr DWORD kSamplerCount = 16;
inline constexpr DWORD kStreamCount = 16;

inline state::ShaderStage stageOf(StateKind constant) {
    return constant == StateKind::PixelConstant ? state::ShaderStage::Pixel : state::ShaderStage::Vertex;
}

inline bool isInRange(StateKey key) {
    switch (key.kind) {
        case StateKind::Render: return key.type < kRenderStateLimit;
        case StateKind::Stage: return key.type < kStageStateLimit && key.index < kStageCount;
        case StateKind::Sampler:
        case StateKind::Texture: return key.type < kSamplerStateLimit && key.index < kSamplerCount;
        case StateKind::Transform: return key.type <= D3DTS_WORLDMATRIX(255);
        case StateKind::Stream: return key.index < kStreamCount;
        case StateKind::ClipPlane: return key.index < state::kClipPlaneCount;
        case StateKind::VertexConstant:
        case StateKind::PixelConstant:
            return key.index < state::registerCount(stageOf(key.kind), static_cast<state::RegisterSet>(key.type));
        default: return true;
    }
}

}  // namespace sprite9::d3d9
