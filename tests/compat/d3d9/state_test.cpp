#include <map>
#include <random>

#include "compat/d3d9/fixture.hpp"

namespace sprite9::test {
namespace {

TEST_CASE_FIXTURE(D3d, "a new device has Direct3D's states") {
    std::map<DWORD, DWORD> expected;
    const auto expect = [&](DWORD value, std::initializer_list<DWORD> types) {
        for (const DWORD type : types) expected[type] = value;
    };
    expect(std::bit_cast<DWORD>(8192.0F), {D3DRS_POINTSIZE_MAX});
    expect(TRUE, {D3DRS_LIGHTING, D3DRS_ZWRITEENABLE, D3DRS_LASTPIXEL, D3DRS_CLIPPING, D3DRS_COLORVERTEX,
                  D3DRS_LOCALVIEWER, D3DRS_MULTISAMPLEANTIALIAS, D3DRS_ZENABLE});
    expect(1, {D3DRS_DESTBLEND, D3DRS_DESTBLENDALPHA, D3DRS_BLENDOP, D3DRS_BLENDOPALPHA, D3DRS_STENCILFAIL,
               D3DRS_STENCILZFAIL, D3DRS_STENCILPASS, D3DRS_CCW_STENCILFAIL, D3DRS_CCW_STENCILZFAIL,
               D3DRS_CCW_STENCILPASS, D3DRS_DIFFUSEMATERIALSOURCE, D3DRS_NORMALDEGREE});
    expect(2, {D3DRS_SHADEMODE, D3DRS_SRCBLEND, D3DRS_SRCBLENDALPHA, D3DRS_SPECULARMATERIALSOURCE});
    expect(3, {D3DRS_CULLMODE, D3DRS_FILLMODE, D3DRS_POSITIONDEGREE});
    expect(D3DCMP_LESSEQUAL, {D3DRS_ZFUNC});
    expect(D3DCMP_ALWAYS, {D3DRS_ALPHAFUNC, D3DRS_STENCILFUNC, D3DRS_CCW_STENCILFUNC});
    expect(~0U,
           {D3DRS_TEXTUREFACTOR, D3DRS_BLENDFACTOR, D3DRS_STENCILMASK, D3DRS_STENCILWRITEMASK, D3DRS_MULTISAMPLEMASK});
    expect(15, {D3DRS_COLORWRITEENABLE, D3DRS_COLORWRITEENABLE1, D3DRS_COLORWRITEENABLE2, D3DRS_COLORWRITEENABLE3});
    expect(0x3F800000, {D3DRS_ADAPTIVETESS_Z, D3DRS_MINTESSELLATIONLEVEL, D3DRS_MAXTESSELLATIONLEVEL, D3DRS_FOGEND,
                        D3DRS_FOGDENSITY, D3DRS_POINTSIZE_MIN, D3DRS_POINTSCALE_A, D3DRS_POINTSIZE});
    for (DWORD type = D3DRS_ZENABLE; type <= D3DRS_BLENDOPALPHA; ++type) {
        CAPTURE(type);
        CHECK(renderState(static_cast<D3DRENDERSTATETYPE>(type)) == expected[type]);
    }

    DWORD value = 0;
    for (DWORD stage = 0; stage < 8; ++stage) {
        const std::map<D3DTEXTURESTAGESTATETYPE, DWORD> stageStates{
            {D3DTSS_COLOROP, stage == 0 ? D3DTOP_MODULATE : D3DTOP_DISABLE},
            {D3DTSS_ALPHAOP, stage == 0 ? D3DTOP_SELECTARG1 : D3DTOP_DISABLE},
            {D3DTSS_COLORARG1, D3DTA_TEXTURE},
            {D3DTSS_ALPHAARG2, D3DTA_CURRENT},
            {D3DTSS_RESULTARG, D3DTA_CURRENT},
            {D3DTSS_TEXCOORDINDEX, stage},
            {D3DTSS_CONSTANT, 0}};
        for (const auto& [type, wanted] : stageStates) {
            device->GetTextureStageState(stage, type, &value);
            CHECK(value == wanted);
        }
    }
    for (const DWORD sampler : {0, 15}) {
        constexpr std::array<DWORD, 13> kSamplerStates{1, 1, 1, 0, 1, 1, 0, 0, 0, 1, 0, 0, 0};
        for (DWORD type = 1; type <= kSamplerStates.size(); ++type) {
            device->GetSamplerState(sampler, static_cast<D3DSAMPLERSTATETYPE>(type), &value);
            CHECK(value == kSamplerStates[type - 1]);
        }
    }
}

TEST_CASE_FIXTURE(D3d, "any value of any state is read back, and none stops a draw") {
    const OwnedTexture texture = corners();
    device->SetTexture(0, texture);
    std::mt19937 random(3);
    const auto anyValue = [&] { return static_cast<DWORD>(random() % 4 == 0 ? random() : random() % 28); };
    for (int round = 0; round < 12; ++round) {
        for (DWORD type = D3DRS_ZENABLE; type <= D3DRS_BLENDOPALPHA; ++type) {
            const DWORD given = anyValue();
            device->SetRenderState(static_cast<D3DRENDERSTATETYPE>(type), given);
            REQUIRE(renderState(static_cast<D3DRENDERSTATETYPE>(type)) == given);
        }
        for (DWORD number = 0; number < 2 * D3DTSS_CONSTANT; ++number) {
            const auto stageType = static_cast<D3DTEXTURESTAGESTATETYPE>(number / 2 + 1);
            const auto samplerType = static_cast<D3DSAMPLERSTATETYPE>(number / 2 % D3DSAMP_DMAPOFFSET + 1);
            const std::array given{anyValue(), anyValue()};
            std::array<DWORD, 2> got{};
            device->SetTextureStageState(number % 2, stageType, given[0]);
            device->SetSamplerState(number % 2, samplerType, given[1]);
            device->GetTextureStageState(number % 2, stageType, &got.front());
            device->GetSamplerState(number % 2, samplerType, &got.back());
            REQUIRE((got == given));
        }
        quad({0, 0, 4, 4});
    }
    CHECK_INVALID(device->SetTextureStageState(8, D3DTSS_COLOROP, D3DTOP_ADD));
    CHECK_INVALID(device->SetRenderState(static_cast<D3DRENDERSTATETYPE>(5000), 0));
    CHECK_INVALID(device->GetRenderState(D3DRS_ZENABLE, nullptr));
}

TEST_CASE_FIXTURE(D3d, "blend, stage and sampler states reach the picture") {
    clear(Color::argb(0x80402010));
    device->SetRenderState(D3DRS_ALPHABLENDENABLE, 2);
    device->SetRenderState(D3DRS_SRCBLEND, D3DBLEND_BLENDFACTOR);
    device->SetRenderState(D3DRS_BLENDFACTOR, 0x00808080);
    device->SetRenderState(D3DRS_DESTBLEND, D3DBLEND_ONE);
    device->SetRenderState(D3DRS_TEXTUREFACTOR, 0xFF0080FF);
    device->SetTextureStageState(0, D3DTSS_COLOROP, D3DTOP_SUBTRACT);
    device->SetTextureStageState(0, D3DTSS_COLORARG2, D3DTA_TFACTOR | D3DTA_COMPLEMENT);
    // White less (255, 127, 0), halved, on top of the background.
    CHECK(show(solid(kWhite), {4, 4}).at(0, 0) == Near{Color::argb(0x80406090)});

    device->SetRenderState(D3DRS_ALPHABLENDENABLE, FALSE);
    device->SetTextureStageState(0, D3DTSS_COLOROP, D3DTOP_SELECTARG1);
    device->SetSamplerState(0, D3DSAMP_MAGFILTER, D3DTEXF_GAUSSIANQUAD);  // Acts as linear.
    device->SetSamplerState(0, D3DSAMP_ADDRESSV, D3DTADDRESS_CLAMP);
    CHECK(show(corners(), {4, 4}).at(1, 0) == Near{Color::rgb(0xBF4000)});
}

TEST_CASE_FIXTURE(D3d, "the stencil masks a draw") {
    device->SetRenderState(D3DRS_STENCILENABLE, TRUE);
    device->SetRenderState(D3DRS_STENCILREF, 5);
    device->SetRenderState(D3DRS_STENCILPASS, D3DSTENCILOP_REPLACE);
    quad({0, 0, 3, 3}, kRed);
    device->SetRenderState(D3DRS_STENCILFUNC, D3DCMP_NOTEQUAL);
    quad({0, 0, 4, 4}, kGreen);
    CHECK(countOf(read(), kGreen) == 7);
}

TEST_CASE_FIXTURE(D3d, "a recorded state block holds only what was set, and setting it changed nothing") {
    OwnedTexture texture = solid(kGreen);
    Owned<IDirect3DStateBlock9> block;
    CHECK_INVALID(device->EndStateBlock(&block));
    REQUIRE_OK(device->BeginStateBlock());
    CHECK_INVALID(device->BeginStateBlock());
    device->SetRenderState(D3DRS_ALPHAREF, 9);
    device->SetTexture(0, texture);
    REQUIRE_OK(device->EndStateBlock(&block));
    CHECK(renderState(D3DRS_ALPHAREF) == 0);
    texture.reset();

    device->SetRenderState(D3DRS_AMBIENT, 4);
    CHECK_OK(block->Apply());
    CHECK(renderState(D3DRS_ALPHAREF) == 9);
    CHECK(renderState(D3DRS_AMBIENT) == 4);
    quad({0, 0, 1, 1});
    CHECK(read().at(0, 0) == kGreen);

    device->SetRenderState(D3DRS_ALPHAREF, 10);
    CHECK_OK(block->Capture());
    device->SetRenderState(D3DRS_ALPHAREF, 11);
    CHECK_OK(block->Apply());
    CHECK(renderState(D3DRS_ALPHAREF) == 10);
}

TEST_CASE_FIXTURE(D3d, "each type of state block restores its own states") {
    for (const D3DSTATEBLOCKTYPE type : {D3DSBT_ALL, D3DSBT_PIXELSTATE, D3DSBT_VERTEXSTATE}) {
        const auto setAll = [&](DWORD value) {
            D3DXMATRIX world;
            const D3DVIEWPORT9 viewport{value, 0, 8, 8, 0, 1};
            device->SetRenderState(D3DRS_SRCBLEND, value);
            device->SetRenderState(D3DRS_CULLMODE, value);
            device->SetFVF(D3DFVF_XYZ * value);
            device->SetViewport(&viewport);
            device->SetTransform(D3DTS_WORLD, D3DXMatrixTranslation(&world, static_cast<float>(value), 0, 0));
        };
        setAll(1);
        Owned<IDirect3DStateBlock9> block;
        REQUIRE_OK(device->CreateStateBlock(type, &block));
        setAll(2);
        CHECK_OK(block->Apply());
        D3DMATRIX world;
        D3DVIEWPORT9 viewport;
        DWORD fvf = 0;
        device->GetTransform(D3DTS_WORLD, &world);
        device->GetViewport(&viewport);
        device->GetFVF(&fvf);
        CHECK((renderState(D3DRS_SRCBLEND) == 1) == (type != D3DSBT_VERTEXSTATE));
        CHECK((renderState(D3DRS_CULLMODE) == 1) == (type != D3DSBT_PIXELSTATE));
        CHECK((fvf == D3DFVF_XYZ) == (type != D3DSBT_PIXELSTATE));
        CHECK((world._41 == 1) == (type == D3DSBT_ALL));
        CHECK((viewport.X == 1) == (type == D3DSBT_ALL));
    }
}

TEST_CASE_FIXTURE(D3d, "MultiplyTransform applies the new matrix first") {
    D3DXMATRIX matrix;
    device->SetTransform(D3DTS_WORLD2, D3DXMatrixScaling(&matrix, 2, 2, 2));
    CHECK_OK(device->MultiplyTransform(D3DTS_WORLD2, D3DXMatrixTranslation(&matrix, 3, 0, 0)));
    device->GetTransform(D3DTS_WORLD2, &matrix);
    CHECK(matrix._41 == 6);
}

}  // namespace
}  // namespace sprite9::test
