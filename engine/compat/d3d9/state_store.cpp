#include "compat/d3d9/state_store.hpp"

#include "compat/d3d9/conversions.hpp"

namespace sprite9::d3d9 {
namespace {

/// A viewport may be larger than its target, but not so large that sums of its numbers overflow.
Viewport toViewport(const D3DVIEWPORT9& viewport) {
    const auto bounded = [](DWORD value) { return toInt(std::min<DWORD>(value, 1 << 24)); };
    return {{bounded(viewport.X), bounded(viewport.Y), bounded(viewport.Width), bounded(viewport.Height)},
            viewport.MinZ,
            viewport.MaxZ};
}

D3DVIEWPORT9 toD3dViewport(const Viewport& viewport) {
    const Rect area = viewport.area;
    return {DWORD(area.x), DWORD(area.y), DWORD(area.width), DWORD(area.height), viewport.minZ, viewport.maxZ};
}

/// Whether a render state belongs to vertex processing alone.
bool isForVerticesOnly(DWORD type) {
    const auto from = [type](DWORD first, DWORD last) { return type >= first && type <= last; };
    return type == D3DRS_CULLMODE || type == D3DRS_RANGEFOGENABLE || type == D3DRS_TWEENFACTOR ||
           from(D3DRS_FOGENABLE, D3DRS_FOGTABLEMODE) || from(D3DRS_CLIPPING, D3DRS_INDEXEDVERTEXBLENDENABLE) ||
           from(D3DRS_POSITIONDEGREE, D3DRS_NORMALDEGREE) ||
           from(D3DRS_MINTESSELLATIONLEVEL, D3DRS_ENABLEADAPTIVETESSELLATION);
}

bool isInBlock(StateKey key, D3DSTATEBLOCKTYPE block) {
    if (block == D3DSBT_ALL) return true;
    const bool vertex = block == D3DSBT_VERTEXSTATE;
    switch (key.kind) {
        case StateKind::Render:
            return key.type == D3DRS_SHADEMODE || (key.type >= D3DRS_FOGSTART && key.type <= D3DRS_FOGDENSITY) ||
                   isForVerticesOnly(key.type) == vertex;
        case StateKind::Stage:
            return !vertex || key.type == D3DTSS_TEXCOORDINDEX || key.type == D3DTSS_TEXTURETRANSFORMFLAGS;
        case StateKind::Sampler: return (key.type == D3DSAMP_DMAPOFFSET) == vertex;
        case StateKind::NPatchMode:
        case StateKind::Declaration:
        case StateKind::Light:
        case StateKind::LightEnable:
        case StateKind::VertexShader:
        case StateKind::VertexConstant: return vertex;
        case StateKind::PixelShader:
        case StateKind::PixelConstant: return !vertex;
        default: return false;
    }
}

}  // namespace

void StateStore::reset() {
    engine_.changeLinked() = {};
    engine_.changeRegisters(state::ShaderStage::Vertex) = engine_.changeRegisters(state::ShaderStage::Pixel) = {};
    words_.reset();
    for (std::size_t stage = 0; stage < kStageCount; ++stage) engine_.setTexture(stage, {});
    kept_ = {};
}

void StateStore::check(StateKey key) { require(isInRange(key), "the state, or its index, is out of range"); }

glm::mat4* StateStore::engineTransform(DWORD type) const {
    DeviceState& live = engine_.state();
    if (type == D3DTS_WORLD) return &live.transforms.world;
    if (type == D3DTS_VIEW) return &live.transforms.view;
    if (type == D3DTS_PROJECTION) return &live.transforms.projection;
    return type >= D3DTS_TEXTURE0 && type <= D3DTS_TEXTURE7 ? &live.textureTransforms[type - D3DTS_TEXTURE0] : nullptr;
}

glm::mat4 StateStore::transform(DWORD type) const {
    if (const glm::mat4* matrix = engineTransform(type)) return *matrix;
    return kept_.otherTransforms.contains(type) ? kept_.otherTransforms.at(type) : glm::mat4(1);
}

void StateStore::setTexture(DWORD sampler, D3dTexture* texture) {
    if (texture == kept_.textures[sampler].get()) return;
    if (sampler < kStageCount && texture != nullptr) engine_.setTexture(sampler, texture->gpu());
    if (sampler < kStageCount && texture == nullptr) engine_.setTexture(sampler, {});
    kept_.textures[sampler] = Hold(texture);
}

LightSlot StateStore::light(DWORD index) const {
    return kept_.lights.contains(index) ? kept_.lights.at(index) : LightSlot{};
}

template <class Shader>
void StateStore::bind(Hold<Shader>& kept, state::BoundShader state::LinkedState::*place, const StateValue& value) {
    const auto& shader = std::get<Hold<Shader>>(value);
    if (shader.get() == kept.get()) return;
    engine_.changeLinked().*place = shader ? shader->bound() : state::BoundShader{};
    kept = shader;
}

void StateStore::setConstant(StateKey key, const StateValue& value) {
    state::Registers& registers = engine_.changeRegisters(stageOf(key.kind));
    switch (static_cast<state::RegisterSet>(key.type)) {
        case state::RegisterSet::Bool: registers.bools[key.index] = static_cast<BOOL>(std::get<DWORD>(value)); break;
        case state::RegisterSet::Int: registers.ints[key.index] = std::get<glm::ivec4>(value); break;
        default: registers.floats[key.index] = std::get<glm::vec4>(value);
    }
}

StateValue StateStore::constant(StateKey key) const {
    const state::Registers& registers = engine_.registers(stageOf(key.kind));
    switch (static_cast<state::RegisterSet>(key.type)) {
        case state::RegisterSet::Bool: return static_cast<DWORD>(registers.bools[key.index]);
        case state::RegisterSet::Int: return registers.ints[key.index];
        default: return registers.floats[key.index];
    }
}

void StateStore::set(StateKey key, const StateValue& value) {
    switch (key.kind) {
        case StateKind::Render:
        case StateKind::Stage:
        case StateKind::Sampler: words_.set(key, std::get<DWORD>(value)); break;
        case StateKind::Transform: {
            glm::mat4* matrix = engineTransform(key.type);
            (matrix != nullptr ? *matrix : kept_.otherTransforms[key.type]) = toGlm(std::get<D3DMATRIX>(value));
            break;
        }
        case StateKind::Viewport: engine_.state().viewport = toViewport(std::get<D3DVIEWPORT9>(value)); break;
        case StateKind::Scissor: engine_.state().scissor = toRect(std::get<RECT>(value)); break;
        case StateKind::Material: kept_.material = std::get<D3DMATERIAL9>(value); break;
        case StateKind::NPatchMode: engine_.state().render.inert.nPatchSegments = std::get<float>(value); break;
        case StateKind::Texture: setTexture(key.index, std::get<Hold<D3dTexture>>(value).get()); break;
        case StateKind::Stream: kept_.streams[key.index] = std::get<StreamSource>(value); break;
        case StateKind::Indices: kept_.indices = std::get<Hold<IndexBuffer>>(value); break;
        case StateKind::Declaration: kept_.declaration = std::get<Hold<Declaration>>(value); break;
        case StateKind::Light: kept_.lights[key.index].light = std::get<D3DLIGHT9>(value); break;
        case StateKind::LightEnable: kept_.lights[key.index].isOn = std::get<DWORD>(value) != FALSE; break;
        case StateKind::ClipPlane: engine_.changeLinked().clipPlanes[key.index] = std::get<glm::vec4>(value); break;
        case StateKind::VertexShader: bind(kept_.vertexShader, &state::LinkedState::vertexShader, value); break;
        case StateKind::PixelShader: bind(kept_.pixelShader, &state::LinkedState::pixelShader, value); break;
        case StateKind::VertexConstant:
        case StateKind::PixelConstant: setConstant(key, value); break;
    }
}

StateValue StateStore::get(StateKey key) const {
    switch (key.kind) {
        case StateKind::Transform: return toD3d(transform(key.type));
        case StateKind::Viewport: return toD3dViewport(engine_.state().viewport);
        case StateKind::Scissor: return toD3d(engine_.state().scissor);
        case StateKind::Material: return kept_.material;
        case StateKind::NPatchMode: return engine_.state().render.inert.nPatchSegments;
        case StateKind::Texture: return kept_.textures[key.index];
        case StateKind::Stream: return kept_.streams[key.index];
        case StateKind::Indices: return kept_.indices;
        case StateKind::Declaration: return kept_.declaration;
        case StateKind::Light: return light(key.index).light;
        case StateKind::LightEnable: return DWORD{light(key.index).isOn ? 128U : 0U};  // Windows' own "on".
        case StateKind::ClipPlane: return engine_.linked().clipPlanes[key.index];
        case StateKind::VertexShader: return kept_.vertexShader;
        case StateKind::PixelShader: return kept_.pixelShader;
        case StateKind::VertexConstant:
        case StateKind::PixelConstant: return constant(key);
        default: return words_.get(key);
    }
}

StateValues StateStore::capture(D3DSTATEBLOCKTYPE type) const {
    require(type >= D3DSBT_ALL && type <= D3DSBT_VERTEXSTATE, "the type of the state block is out of range");
    StateValues values;
    const auto take = [&](StateKind kind, DWORD firstType, DWORD typeLimit, DWORD indexLimit) {
        for (StateKey key{kind, firstType}; key.type < typeLimit; ++key.type) {
            for (key.index = 0; key.index < indexLimit; ++key.index) {
                if (isInRange(key) && isInBlock(key, type)) values.emplace_hint(values.end(), key, get(key));
            }
        }
    };
    take(StateKind::Render, D3DRS_ZENABLE, kRenderStateLimit, 1);
    take(StateKind::Stage, D3DTSS_COLOROP, kStageStateLimit, kStageCount);
    take(StateKind::Sampler, D3DSAMP_ADDRESSU, kSamplerStateLimit, kSamplerCount);
    take(StateKind::Transform, D3DTS_VIEW, D3DTS_TEXTURE7 + 1, 1);
    take(StateKind::Transform, D3DTS_WORLD, D3DTS_WORLD3 + 1, 1);
    take(StateKind::Texture, 0, 1, kSamplerCount);
    take(StateKind::Stream, 0, 1, kStreamCount);
    for (const StateKind kind :
         {StateKind::Viewport, StateKind::Scissor, StateKind::Material, StateKind::NPatchMode, StateKind::Indices,
          StateKind::Declaration, StateKind::VertexShader, StateKind::PixelShader}) {
        take(kind, 0, 1, 1);
    }
    take(StateKind::ClipPlane, 0, 1, state::kClipPlaneCount);
    for (const StateKind kind : {StateKind::VertexConstant, StateKind::PixelConstant}) {
        take(kind, 0, state::kConstantSets.size(), state::Registers().floats.size());
    }
    for (const auto& [index, slot] : kept_.lights) {
        for (const StateKey key : {StateKey{StateKind::Light, 0, index}, StateKey{StateKind::LightEnable, 0, index}}) {
            if (isInBlock(key, type)) values.emplace(key, get(key));
        }
    }
    return values;
}

void StateStore::getStreams(VertexStreams& streams) const {
    for (std::size_t index = 0; index < kept_.declaration->streamCount(); ++index) {
        const StreamSource& source = kept_.streams[index];
        const std::span<const std::byte> bytes = source.buffer ? source.buffer->bytes() : std::span<const std::byte>();
        streams[index] = {bytes.subspan(std::min<std::size_t>(source.offset, bytes.size())),
                          source.buffer ? source.stride : 0};
    }
}

}  // namespace sprite9::d3d9
