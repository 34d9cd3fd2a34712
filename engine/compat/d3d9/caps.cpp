#include "compat/d3d9/caps.hpp"

#include "compat/d3d9/shader.hpp"
#include "compat/d3d9/vertex_format.hpp"

namespace sprite9::d3d9 {
namespace {

/// Direct3D gives the value n of an enum the bit n - 1.
template <class Enum>
DWORD maskOf(EnumSet<Enum> values, Enum last) {
    DWORD mask = 0;
    for (DWORD value = 1; value <= static_cast<DWORD>(last); ++value) {
        if (values.contains(static_cast<Enum>(value))) mask |= 1U << (value - 1);
    }
    return mask;
}

void describeTextures(const Caps& engine, D3DCAPS9& caps) {
    caps.TextureCaps = D3DPTEXTURECAPS_PERSPECTIVE | D3DPTEXTURECAPS_ALPHA | D3DPTEXTURECAPS_MIPMAP |
                       D3DPTEXTURECAPS_PROJECTED | D3DPTEXTURECAPS_TEXREPEATNOTSCALEDBYSIZE;
    caps.TextureFilterCaps = maskOf(engine.minFilters, Filter::Anisotropic) * D3DPTFILTERCAPS_MINFPOINT |
                             maskOf(engine.magFilters, Filter::Anisotropic) * D3DPTFILTERCAPS_MAGFPOINT |
                             maskOf(engine.mipFilters, Filter::Linear) * D3DPTFILTERCAPS_MIPFPOINT;
    caps.StretchRectFilterCaps =
        D3DPTFILTERCAPS_MINFPOINT | D3DPTFILTERCAPS_MINFLINEAR | D3DPTFILTERCAPS_MAGFPOINT | D3DPTFILTERCAPS_MAGFLINEAR;
    caps.TextureAddressCaps = D3DPTADDRESSCAPS_WRAP | D3DPTADDRESSCAPS_MIRROR | D3DPTADDRESSCAPS_CLAMP |
                              D3DPTADDRESSCAPS_BORDER | D3DPTADDRESSCAPS_INDEPENDENTUV | D3DPTADDRESSCAPS_MIRRORONCE;
    caps.MaxTextureWidth = caps.MaxTextureHeight = engine.maxTextureSize;
    caps.MaxTextureRepeat = caps.MaxTextureAspectRatio = engine.maxTextureSize;
    caps.MaxAnisotropy = engine.maxAnisotropy;
    caps.TextureOpCaps = maskOf(engine.textureOps, TextureOp::Lerp);
    caps.MaxTextureBlendStages = caps.MaxSimultaneousTextures = engine.maxStages;
}

void describePixels(const Caps& engine, D3DCAPS9& caps) {
    // D3DPBLENDCAPS_BLENDFACTOR stands for its inverse too, and a second colour would need a shader.
    caps.SrcBlendCaps = maskOf(engine.srcBlends, Blend::BlendFactor);
    caps.DestBlendCaps = maskOf(engine.destBlends, Blend::BlendFactor);
    caps.AlphaCmpCaps = maskOf(engine.alphaCompares, Compare::Always);
    caps.ZCmpCaps = 2 * D3DPCMPCAPS_ALWAYS - 1;
    caps.StencilCaps = 2 * D3DSTENCILCAPS_DECR - 1;
    caps.PrimitiveMiscCaps = D3DPMISCCAPS_MASKZ | D3DPMISCCAPS_CULLNONE | D3DPMISCCAPS_CULLCW | D3DPMISCCAPS_CULLCCW |
                             D3DPMISCCAPS_COLORWRITEENABLE | D3DPMISCCAPS_CLIPTLVERTS | D3DPMISCCAPS_TSSARGTEMP |
                             D3DPMISCCAPS_BLENDOP | D3DPMISCCAPS_PERSTAGECONSTANT | D3DPMISCCAPS_SEPARATEALPHABLEND;
    caps.RasterCaps = D3DPRASTERCAPS_ZTEST | D3DPRASTERCAPS_MIPMAPLODBIAS | D3DPRASTERCAPS_COLORPERSPECTIVE |
                      D3DPRASTERCAPS_SCISSORTEST | D3DPRASTERCAPS_MULTISAMPLE_TOGGLE |
                      (engine.maxAnisotropy > 1 ? D3DPRASTERCAPS_ANISOTROPY : 0);
    caps.ShadeCaps = D3DPSHADECAPS_COLORGOURAUDRGB | D3DPSHADECAPS_SPECULARGOURAUDRGB | D3DPSHADECAPS_ALPHAGOURAUDBLEND;
    caps.LineCaps = D3DLINECAPS_TEXTURE | D3DLINECAPS_ZTEST | D3DLINECAPS_BLEND | D3DLINECAPS_ALPHACMP;
    caps.NumSimultaneousRTs = 1;
}

void describeVertices(D3DCAPS9& caps) {
    caps.FVFCaps = D3DDP_MAXTEXCOORD | D3DFVFCAPS_PSIZE;
    caps.DeclTypes = 2 * D3DDTCAPS_FLOAT16_4 - 1;
    caps.VertexProcessingCaps = D3DVTXPCAPS_MATERIALSOURCE7 | D3DVTXPCAPS_DIRECTIONALLIGHTS |
                                D3DVTXPCAPS_POSITIONALLIGHTS | D3DVTXPCAPS_LOCALVIEWER | D3DVTXPCAPS_TEXGEN |
                                D3DVTXPCAPS_TEXGEN_SPHEREMAP;
    caps.MaxActiveLights = 8;
    caps.MaxUserClipPlanes = state::kClipPlaneCount;
    caps.MaxVertexW = 1e10F;
    caps.MaxPointSize = state::kMaxPointSize;
    caps.MaxPrimitiveCount = kMaxPrimitives;
    caps.MaxVertexIndex = 0xFFFFFF;
    caps.MaxStreams = kStreamCount;
    caps.MaxStreamStride = 0xFFFF;
}

void describeFog(D3DCAPS9& caps) {
    caps.RasterCaps |= D3DPRASTERCAPS_FOGVERTEX | D3DPRASTERCAPS_FOGTABLE | D3DPRASTERCAPS_FOGRANGE |
                       D3DPRASTERCAPS_WFOG | D3DPRASTERCAPS_ZFOG;
    caps.ShadeCaps |= D3DPSHADECAPS_FOGGOURAUD;
    caps.LineCaps |= D3DLINECAPS_FOG;
}

/// Predication is absent, and so is sampling in a vertex shader.
void describeShaders(D3DCAPS9& caps) {
    caps.VertexShaderVersion = D3DVS_VERSION(kHasShaders ? 3 : 0, 0);
    caps.PixelShaderVersion = D3DPS_VERSION(kHasShaders ? 3 : 0, 0);
    if (!kHasShaders) return;
    caps.MaxVertexShaderConst = state::registerCount(state::ShaderStage::Vertex, state::RegisterSet::Float);
    caps.PixelShader1xMaxValue = 65504;
    caps.VS20Caps = {0, 24, 32, 4};
    caps.PS20Caps = {D3DPS20CAPS_ARBITRARYSWIZZLE | D3DPS20CAPS_GRADIENTINSTRUCTIONS |
                         D3DPS20CAPS_NODEPENDENTREADLIMIT | D3DPS20CAPS_NOTEXINSTRUCTIONLIMIT,
                     24, 32, 4, 512};
    caps.MaxVShaderInstructionsExecuted = caps.MaxPShaderInstructionsExecuted = 0xFFFF;
    caps.MaxVertexShader30InstructionSlots = caps.MaxPixelShader30InstructionSlots = 32768;
}

}  // namespace

D3DCAPS9 toD3dCaps(const Caps& engine, D3DDEVTYPE type) {
    D3DCAPS9 caps{};
    caps.DeviceType = type;
    caps.NumberOfAdaptersInGroup = 1;
    caps.Caps2 = D3DCAPS2_DYNAMICTEXTURES | D3DCAPS2_CANAUTOGENMIPMAP | D3DCAPS2_FULLSCREENGAMMA;
    caps.CursorCaps = D3DCURSORCAPS_COLOR | D3DCURSORCAPS_LOWRES;
    caps.Caps3 = D3DCAPS3_ALPHA_FULLSCREEN_FLIP_OR_DISCARD | D3DCAPS3_COPY_TO_VIDMEM | D3DCAPS3_COPY_TO_SYSTEMMEM;
    caps.PresentationIntervals = D3DPRESENT_INTERVAL_ONE | D3DPRESENT_INTERVAL_TWO | D3DPRESENT_INTERVAL_THREE |
                                 D3DPRESENT_INTERVAL_FOUR | D3DPRESENT_INTERVAL_IMMEDIATE;
    caps.DevCaps = D3DDEVCAPS_HWTRANSFORMANDLIGHT | D3DDEVCAPS_HWRASTERIZATION | D3DDEVCAPS_PUREDEVICE |
                   D3DDEVCAPS_DRAWPRIMTLVERTEX | D3DDEVCAPS_TLVERTEXSYSTEMMEMORY | D3DDEVCAPS_TEXTUREVIDEOMEMORY |
                   D3DDEVCAPS_CANRENDERAFTERFLIP;
    caps.DevCaps2 = D3DDEVCAPS2_STREAMOFFSET | D3DDEVCAPS2_CAN_STRETCHRECT_FROM_TEXTURES |
                    D3DDEVCAPS2_VERTEXELEMENTSCANSHARESTREAMOFFSET;
    describeTextures(engine, caps);
    describePixels(engine, caps);
    describeVertices(caps);
    describeFog(caps);
    describeShaders(caps);
    return caps;
}

}  // namespace sprite9::d3d9
