#include "compat/effects/states.hpp"

#include <array>
#include <cstddef>
#include <cstdlib>
#include <sstream>

#include "support/ascii.hpp"

namespace sprite9::effects {
namespace {

constexpr std::string_view kDepth = "USEW=2";
constexpr std::string_view kOff = "DISABLE=0";
constexpr std::string_view kFills = "POINT=1 WIREFRAME SOLID";
constexpr std::string_view kShades = "FLAT=1 GOURAUD PHONG";
constexpr std::string_view kCulls = "NONE=1 CW CCW";
constexpr std::string_view kBlends =
    "ZERO=1 ONE SRCCOLOR INVSRCCOLOR SRCALPHA INVSRCALPHA DESTALPHA INVDESTALPHA DESTCOLOR INVDESTCOLOR SRCALPHASAT "
    "BOTHSRCALPHA BOTHINVSRCALPHA BLENDFACTOR INVBLENDFACTOR";
constexpr std::string_view kBlendOps = "ADD=1 SUBTRACT REVSUBTRACT MIN MAX";
constexpr std::string_view kCompares = "NEVER=1 LESS EQUAL LESSEQUAL GREATER NOTEQUAL GREATEREQUAL ALWAYS";
constexpr std::string_view kStencilOps = "KEEP=1 ZERO REPLACE INCRSAT DECRSAT INVERT INCR DECR";
constexpr std::string_view kFogs = "NONE=0 EXP EXP2 LINEAR";
constexpr std::string_view kWraps = "U=1 V W=4 COORD_0=1 COORD_1 COORD_2=4 COORD_3=8";
constexpr std::string_view kSources = "MATERIAL=0 COLOR1 COLOR2";
constexpr std::string_view kPlanes = "CLIPPLANE0=1 CLIPPLANE1 CLIPPLANE2=4 CLIPPLANE3=8 CLIPPLANE4=16 CLIPPLANE5=32";
constexpr std::string_view kChannels = "RED=1 GREEN BLUE=4 ALPHA=8";
constexpr std::string_view kTextureOps =
    "DISABLE=1 SELECTARG1 SELECTARG2 MODULATE MODULATE2X MODULATE4X ADD ADDSIGNED ADDSIGNED2X SUBTRACT ADDSMOOTH "
    "BLENDDIFFUSEALPHA BLENDTEXTUREALPHA BLENDFACTORALPHA BLENDTEXTUREALPHAPM BLENDCURRENTALPHA PREMODULATE "
    "MODULATEALPHA_ADDCOLOR MODULATECOLOR_ADDALPHA MODULATEINVALPHA_ADDCOLOR MODULATEINVCOLOR_ADDALPHA BUMPENVMAP "
    "BUMPENVMAPLUMINANCE DOTPRODUCT3 MULTIPLYADD LERP";
constexpr std::string_view kArguments =
    "DIFFUSE=0 CURRENT TEXTURE TFACTOR SPECULAR TEMP CONSTANT COMPLEMENT=16 ALPHAREPLICATE=32";
constexpr std::string_view kCoordinates =
    "PASSTHRU=0 CAMERASPACENORMAL=0x10000 CAMERASPACEPOSITION=0x20000 CAMERASPACEREFLECTIONVECTOR=0x30000 "
    "SPHEREMAP=0x40000";
constexpr std::string_view kTransforms = "DISABLE=0 COUNT1 COUNT2 COUNT3 COUNT4 PROJECTED=256";
constexpr std::string_view kAddresses = "WRAP=1 MIRROR CLAMP BORDER MIRRORONCE";
constexpr std::string_view kFilters = "NONE=0 POINT LINEAR ANISOTROPIC PYRAMIDALQUAD=6 GAUSSIANQUAD";
constexpr std::string_view kFvfs =
    "XYZ=2 XYZRHW=4 NORMAL=16 PSIZE=32 DIFFUSE=64 SPECULAR=128 TEX0=0 TEX1=0x100 TEX2=0x200 TEX3=0x300 TEX4=0x400";

// clang-format off
#define RENDER(name, format, names) {#name, Render, D3DRS_##name, format, names}
#define STAGE(name, format, names) {#name, Stage, D3DTSS_##name, format, names}
#define SAMPLER(name, format, names) {#name, SamplerState, D3DSAMP_##name, format, names}
#define PART(target, Whole, name) {#target #name, target, offsetof(Whole, name), Floats, {}, sizeof(Whole::name) / 4}

namespace table {

using enum StateTarget;
using enum StateFormat;

constexpr auto kStates = std::to_array<EffectState>({
    RENDER(ZENABLE, Word, kDepth), RENDER(FILLMODE, Word, kFills), RENDER(SHADEMODE, Word, kShades),
    RENDER(ZWRITEENABLE, Word, {}), RENDER(ALPHATESTENABLE, Word, {}), RENDER(LASTPIXEL, Word, {}),
    RENDER(SRCBLEND, Word, kBlends), RENDER(DESTBLEND, Word, kBlends), RENDER(CULLMODE, Word, kCulls),
    RENDER(ZFUNC, Word, kCompares), RENDER(ALPHAREF, Word, {}), RENDER(ALPHAFUNC, Word, kCompares),
    RENDER(DITHERENABLE, Word, {}), RENDER(ALPHABLENDENABLE, Word, {}), RENDER(FOGENABLE, Word, {}),
    RENDER(SPECULARENABLE, Word, {}), RENDER(FOGCOLOR, Color, {}), RENDER(FOGTABLEMODE, Word, kFogs),
    RENDER(FOGSTART, Floats, {}), RENDER(FOGEND, Floats, {}), RENDER(FOGDENSITY, Floats, {}),
    RENDER(RANGEFOGENABLE, Word, {}), RENDER(STENCILENABLE, Word, {}), RENDER(STENCILFAIL, Word, kStencilOps),
    RENDER(STENCILZFAIL, Word, kStencilOps), RENDER(STENCILPASS, Word, kStencilOps),
    RENDER(STENCILFUNC, Word, kCompares), RENDER(STENCILREF, Word, {}), RENDER(STENCILMASK, Word, {}),
    RENDER(STENCILWRITEMASK, Word, {}), RENDER(TEXTUREFACTOR, Color, {}), RENDER(WRAP0, Word, kWraps),
    RENDER(WRAP1, Word, kWraps), RENDER(WRAP2, Word, kWraps), RENDER(WRAP3, Word, kWraps), RENDER(WRAP4, Word, kWraps),
    RENDER(WRAP5, Word, kWraps), RENDER(WRAP6, Word, kWraps), RENDER(WRAP7, Word, kWraps), RENDER(WRAP8, Word, kWraps),
    RENDER(WRAP9, Word, kWraps), RENDER(WRAP10, Word, kWraps), RENDER(WRAP11, Word, kWraps),
    RENDER(WRAP12, Word, kWraps), RENDER(WRAP13, Word, kWraps), RENDER(WRAP14, Word, kWraps),
    RENDER(WRAP15, Word, kWraps), RENDER(CLIPPING, Word, {}), RENDER(LIGHTING, Word, {}), RENDER(AMBIENT, Color, {}),
    RENDER(FOGVERTEXMODE, Word, kFogs), RENDER(COLORVERTEX, Word, {}), RENDER(LOCALVIEWER, Word, {}),
    RENDER(NORMALIZENORMALS, Word, {}), RENDER(DIFFUSEMATERIALSOURCE, Word, kSources),
    RENDER(SPECULARMATERIALSOURCE, Word, kSources), RENDER(AMBIENTMATERIALSOURCE, Word, kSources),
    RENDER(EMISSIVEMATERIALSOURCE, Word, kSources), RENDER(VERTEXBLEND, Word, kOff),
    RENDER(CLIPPLANEENABLE, Word, kPlanes), RENDER(POINTSIZE, Floats, {}), RENDER(POINTSIZE_MIN, Floats, {}),
    RENDER(POINTSIZE_MAX, Floats, {}), RENDER(POINTSPRITEENABLE, Word, {}), RENDER(POINTSCALEENABLE, Word, {}),
    RENDER(POINTSCALE_A, Floats, {}), RENDER(POINTSCALE_B, Floats, {}), RENDER(POINTSCALE_C, Floats, {}),
    RENDER(MULTISAMPLEANTIALIAS, Word, {}), RENDER(MULTISAMPLEMASK, Word, {}), RENDER(PATCHEDGESTYLE, Word, {}),
    RENDER(DEBUGMONITORTOKEN, Word, {}), RENDER(INDEXEDVERTEXBLENDENABLE, Word, {}),
    RENDER(COLORWRITEENABLE, Word, kChannels), RENDER(TWEENFACTOR, Floats, {}), RENDER(BLENDOP, Word, kBlendOps),
    RENDER(POSITIONDEGREE, Word, {}), RENDER(NORMALDEGREE, Word, {}), RENDER(SCISSORTESTENABLE, Word, {}),
    RENDER(SLOPESCALEDEPTHBIAS, Floats, {}), RENDER(ANTIALIASEDLINEENABLE, Word, {}),
    RENDER(MINTESSELLATIONLEVEL, Floats, {}), RENDER(MAXTESSELLATIONLEVEL, Floats, {}),
    RENDER(ADAPTIVETESS_X, Floats, {}), RENDER(ADAPTIVETESS_Y, Floats, {}), RENDER(ADAPTIVETESS_Z, Floats, {}),
    RENDER(ADAPTIVETESS_W, Floats, {}), RENDER(ENABLEADAPTIVETESSELLATION, Word, {}),
    RENDER(TWOSIDEDSTENCILMODE, Word, {}), RENDER(CCW_STENCILFAIL, Word, kStencilOps),
    RENDER(CCW_STENCILZFAIL, Word, kStencilOps), RENDER(CCW_STENCILPASS, Word, kStencilOps),
    RENDER(CCW_STENCILFUNC, Word, kCompares), RENDER(COLORWRITEENABLE1, Word, kChannels),
    RENDER(COLORWRITEENABLE2, Word, kChannels), RENDER(COLORWRITEENABLE3, Word, kChannels),
    RENDER(BLENDFACTOR, Color, {}), RENDER(SRGBWRITEENABLE, Word, {}), RENDER(DEPTHBIAS, Floats, {}),
    RENDER(SEPARATEALPHABLENDENABLE, Word, {}), RENDER(SRCBLENDALPHA, Word, kBlends),
    RENDER(DESTBLENDALPHA, Word, kBlends), RENDER(BLENDOPALPHA, Word, kBlendOps),
    STAGE(COLOROP, Word, kTextureOps), STAGE(COLORARG0, Word, kArguments), STAGE(COLORARG1, Word, kArguments),
    STAGE(COLORARG2, Word, kArguments), STAGE(ALPHAOP, Word, kTextureOps), STAGE(ALPHAARG0, Word, kArguments),
    STAGE(ALPHAARG1, Word, kArguments), STAGE(ALPHAARG2, Word, kArguments), STAGE(RESULTARG, Word, kArguments),
    STAGE(BUMPENVMAT00, Floats, {}), STAGE(BUMPENVMAT01, Floats, {}), STAGE(BUMPENVMAT10, Floats, {}),
    STAGE(BUMPENVMAT11, Floats, {}), STAGE(TEXCOORDINDEX, Word, kCoordinates), STAGE(BUMPENVLSCALE, Floats, {}),
    STAGE(BUMPENVLOFFSET, Floats, {}), STAGE(TEXTURETRANSFORMFLAGS, Word, kTransforms), STAGE(CONSTANT, Color, {}),
    {"NPatchMode", NPatchMode, 0, Floats}, {"FVF", Fvf, 0, Word, kFvfs},
    {"ProjectionTransform", Transform, D3DTS_PROJECTION, Floats, {}, 16},
    {"ViewTransform", Transform, D3DTS_VIEW, Floats, {}, 16},
    {"WorldTransform", Transform, D3DTS_WORLD, Floats, {}, 16},
    {"TextureTransform", Transform, D3DTS_TEXTURE0, Floats, {}, 16}, PART(Material, D3DMATERIAL9, Diffuse),
    PART(Material, D3DMATERIAL9, Ambient), PART(Material, D3DMATERIAL9, Specular),
    PART(Material, D3DMATERIAL9, Emissive), PART(Material, D3DMATERIAL9, Power),
    {"LightType", Light, 0, Word, "POINT=1 SPOT DIRECTIONAL"}, PART(Light, D3DLIGHT9, Diffuse),
    PART(Light, D3DLIGHT9, Specular), PART(Light, D3DLIGHT9, Ambient), PART(Light, D3DLIGHT9, Position),
    PART(Light, D3DLIGHT9, Direction), PART(Light, D3DLIGHT9, Range), PART(Light, D3DLIGHT9, Falloff),
    PART(Light, D3DLIGHT9, Attenuation0), PART(Light, D3DLIGHT9, Attenuation1), PART(Light, D3DLIGHT9, Attenuation2),
    PART(Light, D3DLIGHT9, Theta), PART(Light, D3DLIGHT9, Phi), {"LightEnable", LightEnable},
    {"VertexShader", VertexShader}, {"PixelShader", PixelShader},
    {"VertexShaderConstantF", VertexConstant, 0, Floats, {}, 0},
    {"VertexShaderConstantB", VertexConstant, 0, Bools, {}, 0},
    {"VertexShaderConstantI", VertexConstant, 0, Ints, {}, 0},
    {"VertexShaderConstant", VertexConstant, 0, Floats, {}, 0},
    {"VertexShaderConstant1", VertexConstant, 0, Floats, {}, 4},
    {"VertexShaderConstant2", VertexConstant, 0, Floats, {}, 8},
    {"VertexShaderConstant3", VertexConstant, 0, Floats, {}, 12},
    {"VertexShaderConstant4", VertexConstant, 0, Floats, {}, 16},
    {"PixelShaderConstantF", PixelConstant, 0, Floats, {}, 0}, {"PixelShaderConstantB", PixelConstant, 0, Bools, {}, 0},
    {"PixelShaderConstantI", PixelConstant, 0, Ints, {}, 0}, {"PixelShaderConstant", PixelConstant, 0, Floats, {}, 0},
    {"PixelShaderConstant1", PixelConstant, 0, Floats, {}, 4},
    {"PixelShaderConstant2", PixelConstant, 0, Floats, {}, 8},
    {"PixelShaderConstant3", PixelConstant, 0, Floats, {}, 12},
    {"PixelShaderConstant4", PixelConstant, 0, Floats, {}, 16}, {"Texture", Texture},
    SAMPLER(ADDRESSU, Word, kAddresses), SAMPLER(ADDRESSV, Word, kAddresses), SAMPLER(ADDRESSW, Word, kAddresses),
    SAMPLER(BORDERCOLOR, Color, {}), SAMPLER(MAGFILTER, Word, kFilters), SAMPLER(MINFILTER, Word, kFilters),
    SAMPLER(MIPFILTER, Word, kFilters), SAMPLER(MIPMAPLODBIAS, Floats, {}), SAMPLER(MAXMIPLEVEL, Word, {}),
    SAMPLER(MAXANISOTROPY, Word, {}), SAMPLER(SRGBTEXTURE, Word, {}), SAMPLER(ELEMENTINDEX, Word, {}),
    SAMPLER(DMAPOFFSET, Word, {}), {"Sampler", Sampler},
});
// clang-format on

}  // namespace table

#undef RENDER
#undef STAGE
#undef SAMPLER
#undef PART

}  // namespace

std::span<const EffectState> effectStates() { return table::kStates; }

std::optional<DWORD> EffectState::valueNamed(std::string_view wanted) const {
    std::istringstream list{std::string(names)};
    DWORD value = 0;
    for (std::string entry; list >> entry; ++value) {
        const std::size_t equals = entry.find('=');
        if (equals != std::string::npos) value = static_cast<DWORD>(std::strtoul(&entry[equals + 1], nullptr, 0));
        if (support::equalsIgnoringCase(std::string_view(entry).substr(0, equals), wanted)) return value;
    }
    return std::nullopt;
}

}  // namespace sprite9::effects
