// Effects from their text.
#include "compat/d3d9/shader_fixture.hpp"

namespace sprite9::test {
namespace {

constexpr std::string_view kTinting = R"(
    float4 Tint : TINT < string Label = "The " "tint"; float2 Range = {0, 2}; >= {1, 0.5, 0, 1};
    float Unused; int Choice; float4x4 World; float3 Rgb[2];
    struct Wave { float height; bool on; } Waves[2];
    texture Picture;
    sampler Plain : register(s0);
    sampler Second : register(s1) = sampler_state { Texture = <Picture>; AddressU = Mirror; BorderColor = float4(1, 0, 0, 1); };

    float4 tinted(float2 at : TEXCOORD0, uniform float gain) : COLOR { return tex2D(Plain, at) * Tint * float4(gain.xxx, 1); }
    float4 looked(uniform sampler2D image) : COLOR { return tex2D(image, 0.25) * Tint; }
    float4 grey(uniform float level) : COLOR { return float4(level.xxx, 1); }
    PixelShader Greys[] = {compile ps_2_0 grey(0.25), compile ps_2_0 grey(0.75)};

    technique Sprites < int Order = 3; > {
        pass Full { PixelShader = compile ps_2_0 tinted(1); VertexShader = NULL; }
        pass Added < bool Glows = true; > { PixelShader = compile ps_2_0 tinted(0.5); DestBlend = One; }
    }
    Technique Lookup { Pass { pixelshader = compile ps_2_0 looked(Second); AlphaRef = (Choice * 2 + 1); } }
    technique Picked { pass { PixelShader = (Greys[Choice]); } }
)";

struct Effects : Shading {
    void load(std::string_view text) {
        const HRESULT result = loadEffect(text);
        REQUIRE_MESSAGE(result == D3D_OK, textOf(errors));
    }
    DWORD samplerState(DWORD sampler, D3DSAMPLERSTATETYPE type) const {
        DWORD value = 0;
        REQUIRE_OK(device->GetSamplerState(sampler, type, &value));
        return value;
    }
};

TEST_CASE_FIXTURE(Effects, "passes apply to sprites whichever begins first, and the sprites still batch") {
    load(kTinting);
    const OwnedTexture texture = solid(kWhite);
    UINT passes = 0;
    for (int i = 0; i < 8; ++i) {
        if (i % 2 == 0) sprite->Begin(D3DXSPRITE_ALPHABLEND);
        REQUIRE_OK(effect->Begin(&passes, 0));
        REQUIRE_OK(effect->BeginPass(0));
        if (i % 2 == 1) sprite->Begin(D3DXSPRITE_ALPHABLEND);
        drawSprite(texture, 4.0F * static_cast<float>(i));
        sprite->End();
        effect->EndPass();
        effect->End();
    }
    CHECK(passes == 2);
    CHECK(drawCalls() == 1);
    CHECK(read().at(1, 1) == colorOf(1, 0.5F, 0));
    CHECK(read().at(30, 1) == colorOf(1, 0.5F, 0));
    CHECK(shade(kBlue) == kBlue);
}

TEST_CASE_FIXTURE(Effects, "End restores what the technique set, but for what the flags leave") {
    load(kTinting);
    REQUIRE_OK(effect->SetTechnique("Lookup"));
    effect->SetInt("Choice", 20);
    const auto hasShader = [&] {
        Owned<IDirect3DPixelShader9> shader;
        device->GetPixelShader(&shader);
        return shader.get() != nullptr;
    };
    for (const DWORD flags : {0, D3DXFX_DONOTSAVESAMPLERSTATE, D3DXFX_DONOTSAVESHADERSTATE, D3DXFX_DONOTSAVESTATE}) {
        device->SetSamplerState(1, D3DSAMP_ADDRESSU, D3DTADDRESS_CLAMP);
        device->SetPixelShader(nullptr);
        effect->Begin(nullptr, flags);
        effect->BeginPass(0);
        CHECK(renderState(D3DRS_ALPHAREF) == 41);
        CHECK(samplerState(1, D3DSAMP_BORDERCOLOR) == 0xFFFF0000);
        device->SetRenderState(D3DRS_STENCILREF, flags);
        effect->EndPass();
        effect->End();
        CHECK(renderState(D3DRS_STENCILREF) == flags);
        CHECK((renderState(D3DRS_ALPHAREF) == 41) == (flags == D3DXFX_DONOTSAVESTATE));
        CHECK((samplerState(1, D3DSAMP_ADDRESSU) == D3DTADDRESS_CLAMP) ==
              (flags == 0 || flags == D3DXFX_DONOTSAVESHADERSTATE));
        CHECK(hasShader() == (flags == D3DXFX_DONOTSAVESHADERSTATE || flags == D3DXFX_DONOTSAVESTATE));
    }
}

TEST_CASE_FIXTURE(Effects, "CommitChanges gives what has changed, and only that") {
    load(kTinting);
    effect->SetTechnique(effect->GetTechniqueByName("Lookup"));
    effect->SetTexture("Picture", solid(kRed));
    effect->Begin(nullptr, 0);
    effect->BeginPass(0);
    CHECK(shade() == kRed);
    device->SetTexture(1, solid(kWhite));
    effect->SetInt("Tint", static_cast<INT>(0xFF0080FF));
    CHECK(shade() == colorOf(1, 0.5F, 0));
    effect->CommitChanges();
    CHECK(shade() == colorOf(0, 0.5F, 1));
    effect->SetTexture("Picture", solid(kBlue));
    effect->CommitChanges();
    CHECK(shade() == kBlue);
    CHECK_INVALID(effect->BeginPass(0));
    effect->EndPass();
    effect->End();

    effect->SetTechnique("Picked");
    effect->Begin(nullptr, 0);
    effect->BeginPass(0);
    CHECK(shade() == colorOf(0.25F, 0.25F, 0.25F));
    effect->SetInt("Choice", 1);
    effect->CommitChanges();
    CHECK(shade() == colorOf(0.75F, 0.75F, 0.75F));
    effect->SetInt("Choice", 2);
    CHECK_INVALID(effect->CommitChanges());
}

TEST_CASE_FIXTURE(Effects, "parameters are found by name, path, semantic and handle, and describe themselves") {
    load(kTinting);
    D3DXHANDLE tint = effect->GetParameterByName(nullptr, "Tint");
    CHECK(effect->GetParameterBySemantic(nullptr, "tint") == tint);
    CHECK(effect->GetParameter(nullptr, 0) == tint);
    CHECK(effect->GetParameterByName(nullptr, "tint") == nullptr);
    CHECK(effect->GetParameterByName(effect->GetParameterElement("Waves", 1), "on") ==
          effect->GetParameterByName(nullptr, "Waves[1].on"));
    D3DXPARAMETER_DESC desc{};
    REQUIRE_OK(effect->GetParameterDesc(tint, &desc));
    CHECK((desc.Class == D3DXPC_VECTOR && desc.Columns == 4 && desc.Annotations == 2 && desc.Bytes == 16));
    REQUIRE_OK(effect->GetParameterDesc("Waves", &desc));
    CHECK((desc.Class == D3DXPC_STRUCT && desc.Elements == 2 && desc.StructMembers == 2 && desc.Semantic == nullptr));

    LPCSTR label = nullptr;
    REQUIRE_OK(effect->GetString(effect->GetAnnotationByName(tint, "Label"), &label));
    CHECK(label == std::string("The tint"));
    INT order = 0;
    BOOL glows = FALSE;
    CHECK_OK(effect->GetInt(effect->GetAnnotation("Sprites", 0), &order));
    CHECK_OK(effect->GetBool(effect->GetAnnotationByName(effect->GetPassByName("Sprites", "Added"), "Glows"), &glows));
    CHECK((order == 3 && glows == TRUE));
    CHECK(effect->IsParameterUsed("Picture", "Lookup") == TRUE);
    CHECK(effect->IsParameterUsed("Unused", "Lookup") == FALSE);
}

TEST_CASE_FIXTURE(Effects, "values convert between types, and a call for another shape is refused") {
    load(kTinting);
    const auto vectors = std::to_array<D3DXVECTOR4>({{1, 2, 3, 4}, {5, 6, 7, 8}});
    std::array<float, 6> floats{};
    REQUIRE_OK(effect->SetVectorArray("Rgb", vectors.data(), 2));
    REQUIRE_OK(effect->GetValue("Rgb", floats.data(), sizeof floats));
    CHECK((floats[2] == 3 && floats[3] == 5));
    INT whole = 0;
    effect->SetFloat("Choice", 2.9F);
    effect->GetInt("Choice", &whole);
    CHECK(whole == 2);
    D3DXMATRIX matrix;
    effect->SetMatrixTranspose("World", D3DXMatrixTranslation(&matrix, 7, 0, 0));
    effect->GetMatrix("World", &matrix);
    CHECK((matrix._14 == 7 && matrix._41 == 0));

    CHECK_INVALID(effect->SetFloat("Tint", 1));
    CHECK_INVALID(effect->SetMatrix("Tint", &matrix));
    CHECK_INVALID(effect->SetTexture("Tint", nullptr));
    CHECK_INVALID(effect->SetFloat("Missing", 1));
    CHECK_INVALID(effect->SetFloat(nullptr, 1));
    CHECK_INVALID(effect->SetTechnique("Missing"));
}

TEST_CASE_FIXTURE(Effects, "a pass may set the fixed pipeline, or hold assembly language") {
    load(
        R"(texture Picture; float4 Ink = {0, 1, 0, 1}; float4x4 Place = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 1};
        float TFactor;  // Without brackets, the name below is still the state's value.
        technique Old {
            pass { Texture[0] = (Picture); ColorOp[0] = Modulate; ColorArg1[0] = Texture | Complement; ColorArg2[0] = TFactor;
                   TextureFactor = 0xFF80FFFF; ColorWriteEnable = RED | GREEN; FogStart = 1; }
            pass { Lighting = TRUE; LightEnable[2] = true; LightType[2] = Directional; LightDiffuse[2] = <Ink>; WorldTransform[0] = <Place>; }
            pass { PixelShaderConstant[1] = <Ink>; VertexShaderConstant4[0] = <Place>;
                   VertexShader = asm { vs.1.1
                       dcl_position v0
                       m4x4 oPos, v0, c0 };
                   PixelShader = asm { ps.1.1  // A comment.
                       mov r0.rgb, 1 - c1
                       + mov r0.a, c1.a }; }
        })");
    effect->SetTexture("Picture", solid(kBlack));
    CHECK(shadeInPass(0) == colorOf(0.5F, 1, 0));
    for (const UINT pass : {1, 2}) {
        clear();
        effect->Begin(nullptr, 0);
        REQUIRE_OK(effect->BeginPass(pass));
        sheet(0.5F);
        effect->EndPass();
        effect->End();
        CHECK(countOf(read(), pass == 1 ? kGreen : Color::rgb(0xFF00FF)) == kSide * kSide / 2);
    }
}

TEST_CASE_FIXTURE(Effects, "a technique that cannot run is not valid, and the next one is found") {
    load(R"(samplerCUBE Sky; float4 sky() : COLOR { return texCUBE(Sky, 1); }
        technique Fancy { pass { PixelShader = compile ps_2_0 sky(); } } technique Plain { pass { } })");
    CHECK(FAILED(effect->ValidateTechnique("Fancy")));
    CHECK(FAILED(effect->Begin(nullptr, 0)));
    D3DXHANDLE found = nullptr;
    CHECK_OK(effect->FindNextValidTechnique(nullptr, &found));
    CHECK(found == effect->GetTechnique(1));
    CHECK(effect->FindNextValidTechnique(found, &found) == S_FALSE);
}

TEST_CASE_FIXTURE(Effects, "a pool shares what is marked, and a clone starts with the same values") {
    constexpr std::string_view kSource = "shared float Both; float Own; technique { pass { } }";
    Owned<ID3DXEffectPool> pool;
    REQUIRE_OK(D3DXCreateEffectPool(&pool));
    REQUIRE_OK(loadEffect(kSource, pool));
    effect->SetFloat("Own", 1);
    Owned<ID3DXEffect> clone;
    REQUIRE_OK(effect->CloneEffect(device, &clone));
    effect->SetFloat("Own", 2);
    REQUIRE_OK(loadEffect(kSource, pool));
    effect->SetFloat("Both", 3);
    float own = 0;
    float both = 0;
    clone->GetFloat("Own", &own);
    clone->GetFloat("Both", &both);
    CHECK((own == 1 && both == 3));
}

TEST_CASE_FIXTURE(Effects, "an effect holds its textures, and lets those of the default pool go for a reset") {
    load(kTinting);
    effect->SetTechnique("Lookup");
    effect->SetTexture("Picture", blankTexture(4, D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT, D3DUSAGE_RENDERTARGET));
    shadeInPass();
    CHECK(FAILED(device->Reset(&present)));
    effect->OnLostDevice();
    CHECK_OK(device->Reset(&present));
    effect->OnResetDevice();
    effect->SetTexture("Picture", solid(kRed));
    CHECK(shadeInPass() == kRed);
}

TEST_CASE_FIXTURE(Effects, "a mistake in a technique names its line") {
    const auto errorOf = [&](const std::string& states) {
        CHECK(FAILED(loadEffect("float4 f() : COLOR { return 1; }\ntechnique { pass {\n" + states + "\n} }")));
        CHECK(effect.get() == nullptr);
        return textOf(errors);
    };
    CHECK(errorOf("DstBlend = One;") == "memory(3): error: 'DstBlend' is not a state\n");
    CHECK(errorOf("DestBlend = Won;") == "memory(3): error: 'Won' has no value here\n");
    CHECK(errorOf("Texture[0] = <Missing>;").starts_with("memory(3): error: there is no texture"));
    CHECK(errorOf("PixelShader = compile ps_4_0 f();").starts_with("memory(3): error: 'ps_4_0' is not a profile"));
    CHECK(errorOf("PixelShader = compile ps_2_0 g();") == "memory(3): error: there is no function 'g'\n");
    CHECK(errorOf("PixelShader = asm { ps_1_1\n move r0, c0 };").starts_with("memory(4): error:"));
    CHECK(FAILED(D3DXCreateEffectFromFileA(device, "missing.fx", nullptr, nullptr, 0, nullptr, &effect, &errors)));
    CHECK(textOf(errors).find("missing.fx") != std::string::npos);
}

}  // namespace
}  // namespace sprite9::test
