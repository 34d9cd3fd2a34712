// Shaders from bytecode. The colours follow from each instruction's documented formula.
#include "compat/d3d9/shader_fixture.hpp"
#include "support/temp_folder.hpp"
#include "support/text_file.hpp"

namespace sprite9::test {
namespace {

constexpr auto kConstants = std::to_array<float>({0.75F, 0.25F, 0.5F, 1, 0.2F, 0.4F, 0.6F, 0.8F, 3, -3, 0, 1});

struct Bytecode : Shading {
    Bytecode() {
        device->SetPixelShaderConstantF(0, kConstants.data(), 3);
        device->SetVertexShaderConstantF(0, kConstants.data(), 3);
    }

    Color resultOf(const std::string& text) {
        const HRESULT result = useAssembly(text);
        REQUIRE_MESSAGE(result == D3D_OK, textOf(errors));
        return shade();
    }
};

TEST_CASE_FIXTURE(Bytecode, "model 1 has its modifiers, clamps its constants, and issues instructions together") {
    CHECK(resultOf("ps_1_1\n mul_x2 r0, c0, c1") == colorOf(0.3F, 0.2F, 0.6F, 1));
    CHECK(resultOf("ps_1_1\n mov r1, c0\n add_d2 r0, r1_bx2, 1-c1") == colorOf(0.65F, 0.05F, 0.2F, 0.6F));
    CHECK(resultOf("ps_1_1\n mad r0, c2, c1, c0_bias") == colorOf(0.45F, 0, 0, 1));
    CHECK(resultOf("ps_1_4\n cnd r0, c0, c1, v0") == colorOf(0.2F, 1, 1, 0.8F));
    CHECK(resultOf("ps_1_4\n mov r0, c1\n mov r0.rgb, c0\n +mov r0.a, r0.b") == colorOf(0.75F, 0.25F, 0.5F, 0.6F));
}

TEST_CASE_FIXTURE(Bytecode, "model 1 looks up one texture by another") {
    device->SetTexture(0, solid({64, 192, 64, 192}));
    device->SetTexture(1, corners());
    CHECK(resultOf("ps_1_1\n tex t0\n texreg2ar t1, t0\n mov r0, t1") == kGreen);
    CHECK(resultOf("ps_1_4\n texld r0, t0\n phase\n texld r1, r0\n mov r0, r1") == kBlue);
    device->SetTextureStageState(1, D3DTSS_BUMPENVMAT10, std::bit_cast<DWORD>(1.0F));
    device->SetTextureStageState(1, D3DTSS_BUMPENVMAT01, std::bit_cast<DWORD>(3.0F));
    CHECK(resultOf("ps_1_1\n tex t0\n texbem t1, t0\n mov r0, t1") == kWhite);
    CHECK(resultOf("ps_1_1\n texcoord t0\n mov r0, t0") == Near{{131, 131, 0}});
    CHECK(useAssembly("ps_1_4\n mov r5, c0\n phase\n texdepth r5\n mov r0, c0") == D3DERR_NOTAVAILABLE);
}

TEST_CASE_FIXTURE(Bytecode, "a result may be its own source, and texkill looks at all four components") {
    CHECK(resultOf("ps_2_0\n add r0, c0, -c1\n cmp r0, r0.wzyx, c1, c0\n mov oC0, r0") ==
          colorOf(0.2F, 0.25F, 0.5F, 0.8F));
    clear(kBlue);
    CHECK(resultOf("ps_2_0\n def c9, 1, 1, 1, -1\n mov r0, c9\n texkill r0\n mov oC0, c0") == kBlue);
}

TEST_CASE_FIXTURE(Bytecode, "model 3 joins its halves by semantics, and knows the pixel's place") {
    REQUIRE_OK(useAssembly("vs_3_0\n dcl_position v0\n dcl_position o0\n dcl_normal1 o1\n mov o0, v0\n mov o1, c1"));
    // ps_3_0; dcl_normal1 v0; dcl vPos.xy; mov r0, v0; mul r0.xy, vPos, c0.z; mul r0.xy, r0, c1.x; mov oC0, r0
    const auto code = std::to_array<DWORD>({0xFFFF0300, 0x0200001F, 0x80010003, 0x900F0000, 0x0200001F, 0x80000000,
                                            0x90031000, 0x02000001, 0x800F0000, 0x90E40000, 0x03000005, 0x80030000,
                                            0x90E41000, 0xA0AA0000, 0x03000005, 0x80030000, 0x80E40000, 0xA0000001,
                                            0x02000001, 0x800F0800, 0x80E40000, 0x0000FFFF});
    REQUIRE_OK(useBytecode(code.data()));
    sheet(0.5F);
    CHECK(read().at(3, 7) == colorOf(0.3F, 0.7F, 0.6F, 0.8F));
}

TEST_CASE_FIXTURE(Bytecode, "a vertex shader feeds the stages and the fog, with loops, bools and indexed constants") {
    const auto loop = std::to_array<int>({2, 0, 1, 0});
    const BOOL isOn = TRUE;
    device->SetVertexShaderConstantI(3, loop.data(), 1);
    device->SetVertexShaderConstantB(2, &isOn, 1);
    REQUIRE_OK(
        useAssembly("vs_2_0\n def c9, 0, 0.5, 0, 0\n dcl_position v0\n mov oPos, v0\n mov r0, c9.x\n"
                    "loop aL, i3\n mad r0, c[aL], c9.y, r0\n endloop\n if b2\n mov r0.w, c0.w\n endif\n"
                    "mov oD0, r0\n mov oFog, c9.y"));
    sheet(0.5F);
    CHECK(middle() == colorOf(0.475F, 0.325F, 0.55F));
    device->SetRenderState(D3DRS_FOGENABLE, TRUE);
    sheet(0.5F);
    CHECK(middle() == colorOf(0.2375F, 0.1625F, 0.275F));
    device->SetRenderState(D3DRS_FOGENABLE, FALSE);
    CHECK(shade(kGreen) == kGreen);  // What is transformed already passes it by.
}

TEST_CASE_FIXTURE(Bytecode, "sprites with a pixel shader share a draw until a constant that it reads changes") {
    REQUIRE_OK(useAssembly("ps_1_1\n tex t0\n mul r0, t0, c0"));
    const OwnedTexture texture = solid(kWhite);
    const auto drawEight = [&](UINT changed) {
        for (int i = 0; i < 8; ++i) {
            device->SetPixelShaderConstantF(changed, &kConstants[i < 4 ? 0 : 4], 1);
            sprite->Begin(0);
            drawSprite(texture, 4.0F * static_cast<float>(i));
            sprite->End();
        }
        return drawCalls();
    };
    CHECK(drawEight(5) == 1);
    CHECK(drawEight(0) == 2);
    CHECK(read().at(15, 1) == colorOf(0.75F, 0.25F, 0.5F));
    CHECK(read().at(16, 1) == colorOf(0.2F, 0.4F, 0.6F, 0.8F));
}

TEST_CASE_FIXTURE(Bytecode, "a vertex shader places sprites, even those that would be out of sight") {
    REQUIRE_OK(
        useAssembly("vs_1_1\n def c8, 0.25, -0.25, 0, 1\n def c9, -26, 1, 0, 0\n dcl_position v0\n dcl_color v1\n"
                    "mad oPos, v0, c8, c9\n mov oD0, v1"));
    sprite->Begin(0);
    drawSprite(solid(kWhite), 100, kGreen);
    sprite->End();
    CHECK(countOf(read(), kGreen) == 16 * 16);
}

TEST_CASE_FIXTURE(Bytecode, "a shader that is released after its draw is still drawn with, and shows in a report") {
    const TempFolder folder;
    d3d9::D3dDevice::of(device).engine().captureFrame(folder.path / "frame.html");
    drawCalls();
    REQUIRE_OK(useAssembly("ps_1_1\n mov r0, c0"));
    quad({0, 0, kSide, kSide});
    device->SetPixelShader(nullptr);
    drawCalls();
    CHECK(middle() == colorOf(0.75F, 0.25F, 0.5F));
    CHECK(support::readTextFile(folder.path / "frame.html").find("s9PixelFloats") != std::string::npos);
}

TEST_CASE_FIXTURE(Bytecode, "shaders and constants read back, and are in state blocks") {
    REQUIRE_OK(useAssembly("ps_1_1\n mov r0, c1"));
    Owned<IDirect3DStateBlock9> block;
    REQUIRE_OK(device->CreateStateBlock(D3DSBT_PIXELSTATE, &block));
    device->SetPixelShader(nullptr);
    device->SetPixelShaderConstantF(1, kConstants.data(), 1);
    block->Apply();
    CHECK(shade() == colorOf(0.2F, 0.4F, 0.6F, 0.8F));

    Owned<IDirect3DPixelShader9> shader;
    REQUIRE_OK(device->GetPixelShader(&shader));
    UINT size = 0;
    REQUIRE_OK(shader->GetFunction(nullptr, &size));
    std::vector<DWORD> tokens(size / 4);
    REQUIRE_OK(shader->GetFunction(tokens.data(), &size));
    CHECK(D3DXGetShaderSize(tokens.data()) == size);
    std::array<float, 8> values{};
    CHECK_OK(device->GetVertexShaderConstantF(1, values.data(), 2));
    CHECK(values[4] == 3);
    CHECK_OK(device->SetVertexShaderConstantF(254, values.data(), 2));
    CHECK_INVALID(device->SetVertexShaderConstantF(255, values.data(), 2));
    CHECK_INVALID(device->SetPixelShaderConstantF(224, values.data(), 1));
}

TEST_CASE_FIXTURE(Bytecode, "what cannot run is refused") {
    const auto notAShader = std::to_array<DWORD>({0x12345678, 0xFFFF});
    const auto forPixels = std::to_array<DWORD>({0xFFFF0101, 0x01, 0x800F0000, 0x90E40000, 0xFFFF});
    Owned<IDirect3DVertexShader9> shader;
    CHECK_INVALID(device->CreateVertexShader(notAShader.data(), &shader));
    CHECK_INVALID(device->CreateVertexShader(forPixels.data(), &shader));
    CHECK_INVALID(device->CreateVertexShader(nullptr, &shader));
    CHECK(useAssembly("ps_2_0\n dcl t0\n dcl_cube s0\n texld r0, t0, s0\n mov oC0, r0") == D3DERR_NOTAVAILABLE);
    CHECK(useAssembly("ps_2_0\n dcl t0\n dcl_2d s8\n texld r0, t0, s8\n mov oC0, r0") == D3DERR_NOTAVAILABLE);
    CHECK(FAILED(useAssembly("ps_2_0\n\n move r0, c0")));
    CHECK(textOf(errors).starts_with("memory(3): error:"));
}

}  // namespace
}  // namespace sprite9::test
