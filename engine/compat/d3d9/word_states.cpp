#include "compat/d3d9/word_states.hpp"

#include <algorithm>
#include <bit>
#include <optional>

#include "compat/d3d9/errors.hpp"

namespace sprite9::d3d9 {
namespace {

/// Reads a field of the engine's state as a DWORD, after storing the incoming value in it if there is one.
class FieldAccess {
public:
    explicit FieldAccess(std::optional<DWORD> incoming) : incoming_(incoming) {}

    DWORD flag(bool& field) const {
        return convert(field, [](DWORD value) { return value != 0; });
    }
    template <class Field>
    DWORD bits(Field& field, DWORD mask = 0xFF) const {
        return convert(field, [mask](DWORD value) { return value & mask; });
    }
    DWORD count(std::uint8_t& field) const {
        return convert(field, [](DWORD value) { return std::min<DWORD>(value, 0xFF); });
    }
    /// A value outside `first` to `last` acts as `otherwise`.
    template <class Enum>
    DWORD choice(Enum& field, Enum first, Enum last, Enum otherwise) const {
        return convert(field, [=](DWORD value) { return isBetween(value, first, last) ? value : DWORD(otherwise); });
    }
    DWORD color(Color& field) const {
        if (incoming_) field = Color::argb(*incoming_);
        return field.toArgb();
    }
    DWORD real(float& field) const {
        if (incoming_) field = std::bit_cast<float>(*incoming_);
        return std::bit_cast<DWORD>(field);
    }

    DWORD compare(Compare& field) const { return choice(field, Compare::Never, Compare::Always, Compare::Always); }
    DWORD stencilOp(StencilOp& field) const { return choice(field, StencilOp::Keep, StencilOp::Decr, StencilOp::Keep); }
    DWORD blendOp(BlendOp& field) const { return choice(field, BlendOp::Add, BlendOp::Max, BlendOp::Add); }
    DWORD srcBlend(Blend& field) const { return choice(field, Blend::Zero, Blend::InvBlendFactor, Blend::One); }
    DWORD destBlend(Blend& field) const {
        return convert(field, [](DWORD value) -> DWORD {
            if (value == D3DBLEND_BOTHSRCALPHA) return D3DBLEND_INVSRCALPHA;
            if (value == D3DBLEND_BOTHINVSRCALPHA) return D3DBLEND_SRCALPHA;
            return isBetween(value, D3DBLEND_ZERO, D3DBLEND_INVBLENDFACTOR) ? value : D3DBLEND_ZERO;
        });
    }
    DWORD filter(Filter& field) const { return choice(field, Filter::None, Filter::Anisotropic, Filter::Linear); }
    DWORD address(Address& field) const { return choice(field, Address::Wrap, Address::MirrorOnce, Address::Wrap); }

    /// The operations from `firstIllegal` to the bump maps act as MODULATE.
    DWORD textureOp(TextureOp& field, D3DTEXTUREOP firstIllegal) const {
        return convert(field, [=](DWORD value) {
            const bool legal = isBetween(value, D3DTOP_DISABLE, D3DTOP_LERP) &&
                               !isBetween(value, firstIllegal, D3DTOP_BUMPENVMAPLUMINANCE);
            return legal ? value : value == 0 ? D3DTOP_DISABLE : D3DTOP_MODULATE;
        });
    }
    DWORD textureArg(TextureArg& field) const {
        return convert(field, [](DWORD value) {
            const DWORD source = value & D3DTA_SELECTMASK;
            return (source <= D3DTA_CONSTANT ? source : D3DTA_CURRENT) |
                   (value & (D3DTA_COMPLEMENT | D3DTA_ALPHAREPLICATE));
        });
    }
    DWORD resultArg(TextureArg& field) const {
        return convert(field, [](DWORD value) { return value == D3DTA_TEMP ? D3DTA_TEMP : D3DTA_CURRENT; });
    }
    DWORD transformFlags(StageState& stage) const {
        const DWORD elements = convert(stage.transform, [](DWORD value) { return std::min<DWORD>(value & 0xFF, 4); });
        if (incoming_) stage.projected = (*incoming_ & D3DTTFF_PROJECTED) != 0;
        return stage.projected ? elements | D3DTTFF_PROJECTED : elements;
    }

private:
    template <class Enum>
    static bool isBetween(DWORD value, Enum first, Enum last) {
        return value >= static_cast<DWORD>(first) && value <= static_cast<DWORD>(last);
    }
    template <class Field, class Legalize>
    DWORD convert(Field& field, Legalize legalize) const {
        if (incoming_) field = static_cast<Field>(legalize(*incoming_));
        return static_cast<DWORD>(field);
    }

    std::optional<DWORD> incoming_;
};

DWORD accessRenderState(RenderState& state, DWORD type, FieldAccess field) {
    InertState& inert = state.inert;
    switch (type) {
        case D3DRS_ALPHABLENDENABLE: return field.flag(state.blend.enable);
        case D3DRS_SRCBLEND: return field.srcBlend(state.blend.color.src);
        case D3DRS_DESTBLEND: return field.destBlend(state.blend.color.dest);
        case D3DRS_BLENDOP: return field.blendOp(state.blend.color.op);
        case D3DRS_SEPARATEALPHABLENDENABLE: return field.flag(state.blend.separateAlpha);
        case D3DRS_SRCBLENDALPHA: return field.srcBlend(state.blend.alpha.src);
        case D3DRS_DESTBLENDALPHA: return field.destBlend(state.blend.alpha.dest);
        case D3DRS_BLENDOPALPHA: return field.blendOp(state.blend.alpha.op);
        case D3DRS_BLENDFACTOR: return field.color(state.blend.factor);
        case D3DRS_ALPHATESTENABLE: return field.flag(state.alphaTest.enable);
        case D3DRS_ALPHAFUNC: return field.compare(state.alphaTest.func);
        case D3DRS_ALPHAREF: return field.bits(state.alphaTest.reference);
        case D3DRS_ZENABLE: return field.flag(state.depth.enable);
        case D3DRS_ZWRITEENABLE: return field.flag(state.depth.write);
        case D3DRS_ZFUNC: return field.compare(state.depth.func);
        case D3DRS_STENCILENABLE: return field.flag(state.stencil.enable);
        case D3DRS_STENCILFUNC: return field.compare(state.stencil.func);
        case D3DRS_STENCILREF: return field.bits(state.stencil.reference);
        case D3DRS_STENCILMASK: return field.bits(state.stencil.mask);
        case D3DRS_STENCILWRITEMASK: return field.bits(state.stencil.writeMask);
        case D3DRS_STENCILFAIL: return field.stencilOp(state.stencil.fail);
        case D3DRS_STENCILZFAIL: return field.stencilOp(state.stencil.depthFail);
        case D3DRS_STENCILPASS: return field.stencilOp(state.stencil.pass);
        case D3DRS_COLORWRITEENABLE: return field.bits(state.colorWrite, 0xF);
        case D3DRS_CULLMODE: return field.choice(state.cull, Cull::None, Cull::CounterClockwise, Cull::None);
        case D3DRS_FILLMODE: return field.choice(state.fill, FillMode::Point, FillMode::Solid, FillMode::Solid);
        case D3DRS_SHADEMODE: return field.choice(state.shade, ShadeMode::Flat, ShadeMode::Gouraud, ShadeMode::Gouraud);
        case D3DRS_SCISSORTESTENABLE: return field.flag(state.scissorEnable);
        case D3DRS_SPECULARENABLE: return field.flag(state.specularEnable);
        case D3DRS_SRGBWRITEENABLE: return field.flag(state.srgbWrite);
        case D3DRS_TEXTUREFACTOR: return field.color(state.textureFactor);
        case D3DRS_CLIPPING: return field.flag(inert.clipping);
        case D3DRS_CLIPPLANEENABLE: return field.bits(inert.clipPlaneEnable);
        case D3DRS_LIGHTING: return field.flag(inert.lighting);
        case D3DRS_DIFFUSEMATERIALSOURCE: return field.bits(inert.diffuseMaterialSource);
        case D3DRS_FOGENABLE: return field.flag(inert.fogEnable);
        case D3DRS_RANGEFOGENABLE: return field.flag(inert.rangeFogEnable);
        case D3DRS_VERTEXBLEND: return field.bits(inert.vertexBlend);
        case D3DRS_INDEXEDVERTEXBLENDENABLE: return field.flag(inert.indexedVertexBlendEnable);
        case D3DRS_ENABLEADAPTIVETESSELLATION: return field.flag(inert.adaptiveTessellation);
        case D3DRS_WRAP0: return field.bits(inert.wrap0);
        default: return 0;
    }
}

DWORD accessStageState(StageState& stage, DWORD type, FieldAccess field) {
    switch (type) {
        case D3DTSS_COLOROP: return field.textureOp(stage.color.op, D3DTOP_BUMPENVMAP);
        case D3DTSS_COLORARG0: return field.textureArg(stage.color.arg0);
        case D3DTSS_COLORARG1: return field.textureArg(stage.color.arg1);
        case D3DTSS_COLORARG2: return field.textureArg(stage.color.arg2);
        case D3DTSS_ALPHAOP: return field.textureOp(stage.alpha.op, D3DTOP_MODULATEALPHA_ADDCOLOR);
        case D3DTSS_ALPHAARG0: return field.textureArg(stage.alpha.arg0);
        case D3DTSS_ALPHAARG1: return field.textureArg(stage.alpha.arg1);
        case D3DTSS_ALPHAARG2: return field.textureArg(stage.alpha.arg2);
        case D3DTSS_RESULTARG: return field.resultArg(stage.result);
        case D3DTSS_TEXCOORDINDEX: return field.bits(stage.texCoordIndex, D3DDP_MAXTEXCOORD - 1);
        case D3DTSS_TEXTURETRANSFORMFLAGS: return field.transformFlags(stage);
        case D3DTSS_CONSTANT: return field.color(stage.constant);
        default: return 0;
    }
}

DWORD accessSamplerState(SamplerState& sampler, DWORD type, FieldAccess field) {
    switch (type) {
        case D3DSAMP_ADDRESSU: return field.address(sampler.addressU);
        case D3DSAMP_ADDRESSV: return field.address(sampler.addressV);
        case D3DSAMP_BORDERCOLOR: return field.color(sampler.borderColor);
        case D3DSAMP_MAGFILTER: return field.filter(sampler.magFilter);
        case D3DSAMP_MINFILTER: return field.filter(sampler.minFilter);
        case D3DSAMP_MIPFILTER: return field.filter(sampler.mipFilter);
        case D3DSAMP_MIPMAPLODBIAS: return field.real(sampler.mipLodBias);
        case D3DSAMP_MAXMIPLEVEL: return field.count(sampler.maxMipLevel);
        case D3DSAMP_MAXANISOTROPY: return field.count(sampler.maxAnisotropy);
        case D3DSAMP_SRGBTEXTURE: return field.flag(sampler.srgbTexture);
        default: return 0;
    }
}

DWORD accessState(DeviceState& live, StateKey key, std::optional<DWORD> incoming) {
    const FieldAccess field(incoming);
    if (key.kind == StateKind::Render) return accessRenderState(live.render, key.type, field);
    if (key.kind == StateKind::Stage) return accessStageState(live.stages[key.index], key.type, field);
    return key.index < kStageCount ? accessSamplerState(live.samplers[key.index], key.type, field) : 0;
}

std::size_t slotOf(StateKey key) {
    constexpr std::size_t kFirstSamplerSlot = kRenderStateLimit + kStageCount * kStageStateLimit;
    if (key.kind == StateKind::Render) return key.type;
    if (key.kind == StateKind::Stage) return kRenderStateLimit + key.index * kStageStateLimit + key.type;
    return kFirstSamplerSlot + key.index * kSamplerStateLimit + key.type;
}

}  // namespace

/// For the states that only a linked program, or nothing, reads.
void WordStates::passOnRenderState(DWORD type, DWORD value) {
    const auto real = std::bit_cast<float>(value);
    const auto fogMode = static_cast<state::FogMode>(value <= D3DFOG_LINEAR ? value : D3DFOG_NONE);
    switch (type) {
        case D3DRS_FOGCOLOR: engine_.changeLinked().fog.color = Color::argb(value); break;
        case D3DRS_FOGTABLEMODE: engine_.changeLinked().fog.tableMode = fogMode; break;
        case D3DRS_FOGVERTEXMODE: engine_.changeLinked().fog.vertexMode = fogMode; break;
        case D3DRS_FOGSTART: engine_.changeLinked().fog.curve.start = real; break;
        case D3DRS_FOGEND: engine_.changeLinked().fog.curve.end = real; break;
        case D3DRS_FOGDENSITY: engine_.changeLinked().fog.curve.density = real; break;
        case D3DRS_POINTSIZE: engine_.changeLinked().pointSizes.usual = real; break;
        case D3DRS_POINTSIZE_MIN: engine_.changeLinked().pointSizes.least = real; break;
        case D3DRS_POINTSIZE_MAX: engine_.changeLinked().pointSizes.most = real; break;
        case D3DRS_POINTSPRITEENABLE: engine_.changeLinked().pointSprites = value != FALSE; break;
        case D3DRS_MULTISAMPLEANTIALIAS: engine_.changeLinked().antialias = value != FALSE; break;
        case D3DRS_TWOSIDEDSTENCILMODE:
            if (value != FALSE) warn("D3DRS_TWOSIDEDSTENCILMODE", "the stencil has one side");
            break;
        default: break;
    }
}

void WordStates::passOnStageState(StateKey key, DWORD value) {
    if (key.type == D3DTSS_TEXCOORDINDEX && value >= D3DTSS_TCI_CAMERASPACENORMAL) mayGenerateCoordinates_ = true;
    constexpr std::array kBumpStates{D3DTSS_BUMPENVMAT00, D3DTSS_BUMPENVMAT01,  D3DTSS_BUMPENVMAT10,
                                     D3DTSS_BUMPENVMAT11, D3DTSS_BUMPENVLSCALE, D3DTSS_BUMPENVLOFFSET};
    const auto place =
        static_cast<int>(std::find(kBumpStates.begin(), kBumpStates.end(), key.type) - kBumpStates.begin());
    if (place == std::ssize(kBumpStates)) return;
    const std::size_t index = state::kFirstBumpRegister + std::size_t{2} * key.index + place / 4;
    engine_.changeRegisters(state::ShaderStage::Pixel).floats[index][place % 4] = std::bit_cast<float>(value);
}

void WordStates::set(StateKey key, DWORD value) {
    Slot& slot = slots_[slotOf(key)];
    slot.taken = accessState(live_.change(), key, value);
    if (std::exchange(slot.given, value) == value) return;
    if (key.kind == StateKind::Render) passOnRenderState(key.type, value);
    if (key.kind == StateKind::Stage) passOnStageState(key, value);
}

DWORD WordStates::get(StateKey key) const {
    const Slot slot = slots_[slotOf(key)];
    // With nothing incoming, nothing is written.
    const DWORD current = accessState(const_cast<DeviceState&>(live_.read()), key, std::nullopt);
    return current == slot.taken ? slot.given : current;
}

void WordStates::reset() {
    live_.change() = DeviceState();
    slots_ = {};
    mayGenerateCoordinates_ = false;
    const auto setAll = [this](DWORD value, std::initializer_list<D3DRENDERSTATETYPE> types) {
        for (const D3DRENDERSTATETYPE type : types) set({StateKind::Render, type}, value);
    };
    setAll(D3DCULL_CCW, {D3DRS_CULLMODE});
    setAll(TRUE, {D3DRS_LASTPIXEL, D3DRS_COLORVERTEX, D3DRS_LOCALVIEWER, D3DRS_MULTISAMPLEANTIALIAS});
    setAll(D3DCMP_ALWAYS, {D3DRS_CCW_STENCILFUNC});
    setAll(D3DSTENCILOP_KEEP, {D3DRS_CCW_STENCILFAIL, D3DRS_CCW_STENCILZFAIL, D3DRS_CCW_STENCILPASS});
    setAll(0xFFFFFFFF, {D3DRS_STENCILMASK, D3DRS_STENCILWRITEMASK, D3DRS_MULTISAMPLEMASK});
    setAll(0xF, {D3DRS_COLORWRITEENABLE1, D3DRS_COLORWRITEENABLE2, D3DRS_COLORWRITEENABLE3});
    setAll(std::bit_cast<DWORD>(1.0F),
           {D3DRS_FOGEND, D3DRS_FOGDENSITY, D3DRS_POINTSIZE, D3DRS_POINTSIZE_MIN, D3DRS_POINTSCALE_A,
            D3DRS_MINTESSELLATIONLEVEL, D3DRS_MAXTESSELLATIONLEVEL, D3DRS_ADAPTIVETESS_Z});
    setAll(std::bit_cast<DWORD>(state::kMaxPointSize), {D3DRS_POINTSIZE_MAX});
    setAll(D3DMCS_COLOR2, {D3DRS_SPECULARMATERIALSOURCE});
    setAll(D3DDEGREE_CUBIC, {D3DRS_POSITIONDEGREE});
    setAll(D3DDEGREE_LINEAR, {D3DRS_NORMALDEGREE});

    set({StateKind::Stage, D3DTSS_ALPHAOP, 0}, D3DTOP_SELECTARG1);
    for (DWORD sampler = 0; sampler < kSamplerCount; ++sampler) {
        // All of these start as 1: wrapping, point filters and no anisotropy.
        for (const DWORD type : {D3DSAMP_ADDRESSU, D3DSAMP_ADDRESSV, D3DSAMP_ADDRESSW, D3DSAMP_MAGFILTER,
                                 D3DSAMP_MINFILTER, D3DSAMP_MAXANISOTROPY}) {
            set({StateKind::Sampler, type, sampler}, 1);
        }
    }
}

}  // namespace sprite9::d3d9
