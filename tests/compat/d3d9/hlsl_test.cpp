// D3DXCompileShader and its constant table.
#include <fstream>

#include "compat/d3d9/shader_fixture.hpp"
#include "support/temp_folder.hpp"

namespace sprite9::test {
namespace {

struct Hlsl : Shading {
    void compile(const std::string& text, const char* profile = "ps_3_0", DWORD flags = 0) {
        const HRESULT result = useHlsl(text, profile, flags);
        REQUIRE_MESSAGE(result == D3D_OK, textOf(errors));
        REQUIRE_OK(constants->SetDefaults(device));
    }
    /// Of a pixel shader with these globals and this body.
    Color resultOf(const std::string& globals, const std::string& body) {
        compile(globals + "\nfloat4 main(float4 color : COLOR0, float2 at : TEXCOORD0) : COLOR {\n" + body + "\n}");
        return shade();
    }
    std::string errorOf(const std::string& text) {
        CHECK(FAILED(useHlsl(text)));
        CHECK(constants.get() == nullptr);
        return textOf(errors);
    }
    D3DXCONSTANT_DESC descOf(const char* name) const {
        D3DXCONSTANT_DESC desc{};
        REQUIRE_OK(constants->GetConstantDesc(name, &desc, nullptr));
        return desc;
    }
};

TEST_CASE_FIXTURE(Hlsl, "only the constants in use get registers: those that they ask for, or else the lowest") {
    compile(R"(float unused; float first; float4 chosen : register(c1); float2 pair[2]; bool flag : register(b3);
        sampler other; sampler image : register(s0); float hidden;
        float4 main() : COLOR { float hidden = flag; return first + chosen + pair[1].x + hidden + tex2D(image, 0) + tex2D(other, 0); })");
    CHECK(constants->GetConstantByName(nullptr, "unused") == nullptr);
    CHECK(constants->GetConstantByName(nullptr, "hidden") == nullptr);
    CHECK(descOf("chosen").RegisterIndex == 1);
    CHECK(descOf("pair[1]").RegisterIndex == 3);
    CHECK(descOf("first").RegisterIndex == 0);
    CHECK((descOf("flag").RegisterSet == D3DXRS_BOOL && descOf("flag").RegisterIndex == 3));
    CHECK(constants->GetSamplerIndex("other") == 1);
    const auto quarter = std::to_array<float>({0.25F, 0.25F, 0.25F, 0.25F});
    device->SetPixelShaderConstantF(3, quarter.data(), 1);
    CHECK(shade() == colorOf(0.25F, 0.25F, 0.25F));
    CHECK_INVALID(constants->SetFloat(device, "unused", 1));
}

TEST_CASE_FIXTURE(Hlsl, "a constant table sets scalars, arrays, matrices and members") {
    const std::string source =
        R"(struct Glow { float2 size; int steps; }; Glow glows[2]; float3x2 turn; float weights[3]; bool on;
        float4 main() : COLOR { return float4(glows[1].size.y * glows[1].steps, mul(float3(1, 0, 2), turn).y, weights[2], on); })";
    const D3DXMATRIX turn(0, 0.1F, 9, 9, 0, 9, 9, 9, 0, 0.2F, 9, 9, 9, 9, 9, 9);
    const D3DXVECTOR4 size(0, 0.25F, 0, 0);
    const auto weights = std::to_array<float>({0, 0, 0.6F});
    for (const DWORD packing : {0, D3DXSHADER_PACKMATRIX_ROWMAJOR}) {
        compile(source, "ps_3_0", packing);
        CHECK(descOf("turn").RegisterCount == (packing == 0 ? 2 : 3));
        CHECK_OK(constants->SetVector(device, "glows[1].size", &size));
        CHECK_OK(constants->SetInt(
            device, constants->GetConstantByName(constants->GetConstantElement("glows", 1), "steps"), 3));
        CHECK_OK(constants->SetMatrix(device, "turn", &turn));
        CHECK_OK(constants->SetFloatArray(device, "weights", weights.data(), 3));
        CHECK_OK(constants->SetBool(device, "on", 7));
        CHECK(shade() == colorOf(0.75F, 0.5F, 0.6F));
    }
}

TEST_CASE_FIXTURE(Hlsl, "defaults and statics are worked out") {
    CHECK(resultOf("static const int n = 7 / 2; float2 a[n] = {0, 0, 0, 0, 1.0 / 4, .5f}; float3 b = "
                   "normalize(float3(3, 0, -4));",
                   "return float4(a[2], b.x, 1);") == colorOf(0.25F, 0.5F, 0.6F));
    CHECK(resultOf("float2 size = {2, 4}; static float2 texel = 1 / size; static float zero; static const float w[] = "
                   "{0.1, 0.2};",
                   "return float4(texel, w[1] + zero, 1);") == colorOf(0.5F, 0.25F, 0.2F));
    CHECK(resultOf("typedef vector<half, 3> Rgb; const Rgb tint = (Rgb)0.4, more = tint * 2;",
                   "return float4(tint.r, more.gb, 1);") == colorOf(0.4F, 0.8F, 0.8F));
}

TEST_CASE_FIXTURE(Hlsl, "Direct3D 9's habits compile, and its functions take negative numbers as they do there") {
    CHECK(resultOf("",
                   "float4 sum = 0; for (int i = 0; i < 2; ++i) sum.r += 0.1; for (i = 0; i < 4; ++i) sum += 0.1; "
                   "return sum;") == colorOf(0.6F, 0.4F, 0.4F, 0.4F));
    CHECK(resultOf("float4 diffuse = 0.25; float half_of(const float x) { return x / 2; }",
                   "float line = 2, point = half_of(color); diffuse *= line; return float4(diffuse.r, point, 0, 1);") ==
          colorOf(0.5F, 0.5F, 0));
    CHECK(resultOf("float grid[2][3] = {0, 0, 0, 0, 0, 0.3};",
                   "float2 steps[2] = {0, 0, 0.1, -0.7}; float own[2][2] = {{0, 0}, {0.9, 0}};"
                   "return float4(grid[color.r][2], -steps[1].y, own[1][0], 1);") == colorOf(0.3F, 0.7F, 0.9F));
    CHECK(
        resultOf("", "return float4(-fmod(-1.25 * color.r, 1), pow(-0.5 * color.r, 2), -(-1.75 * color.r % 1), 1);") ==
        colorOf(0.25F, 0.25F, 0.75F));
}

TEST_CASE_FIXTURE(Hlsl, "samplers may be in arrays, parameters and one dimension") {
    device->SetTexture(0, solid(kRed));
    device->SetTexture(1, solid(kGreen));
    device->SetTexture(2, corners());
    CHECK(resultOf("sampler both[2]; sampler1D row : register(s2); float4 read(sampler both, float2 at) { return "
                   "tex2D(both, at); }",
                   "return read(both[1], at) * 0.5 + tex1D(row, 0.25);") == colorOf(0, 0.5F, 1));
    compile(
        "void main(out float4 result : COLOR0, uniform sampler2D image : register(s1), uniform float gain) { result = "
        "tex2D(image, 0) * gain; }");
    CHECK_OK(constants->SetFloat(device, "$gain", 0.5F));
    CHECK(shade() == colorOf(0, 0.5F, 0, 0.5F));
    CHECK(useHlsl("sampler s; float4 main() : COLOR { return texCUBE(s, 1); }") == D3DERR_NOTAVAILABLE);
}

TEST_CASE_FIXTURE(Hlsl, "a vertex shader takes and gives structs, and transforms as the fixed pipeline does") {
    D3DXMATRIX world;
    D3DXMatrixTranslation(&world, 1, -0.5F, 0);
    device->SetTransform(D3DTS_WORLD, &world);
    sheet(0.5F, kGreen);
    const Image fixed = read();
    clear();
    compile(R"(float4x4 world; struct In { float3 place : POSITION; float4 color : COLOR; };
        struct Out { float4 place : POSITION; float2 halves[2] : TEXCOORD3; };
        Out main(In given) { Out made = (Out)0; made.place = mul(float4(given.place, 1), world);
            made.halves[0] = given.color.rg; made.halves[1] = given.color.ba; return made; })",
            "vs_2_0");
    constants->SetMatrix(device, "world", &world);
    compile("float4 main(float2 a : TEXCOORD3, float2 b : texcoord4) : COLOR0 { return float4(a, b); }", "ps_2_0");
    sheet(0.5F, kGreen);
    const Image shaded = read();
    CHECK(std::equal(shaded.pixels().begin(), shaded.pixels().end(), fixed.pixels().begin(), fixed.pixels().end()));
    CHECK(countOf(fixed, kGreen) == 16 * 24);
}

TEST_CASE_FIXTURE(Hlsl, "an error names its line and its cause") {
    CHECK(errorOf("float a;\n\nfloat4 main() : COLOR {\n  return nothing;\n}") ==
          "memory(4): error: 'nothing' : unknown variable\n");
    CHECK(errorOf("\nflaot a;").starts_with("memory(2): error: 'flaot' is not a type"));
    CHECK(errorOf("\nfloat4 main() : COLOR {\n").starts_with("memory(2): error: this '{' is not closed"));
    CHECK(errorOf("\n\n#error stop here").starts_with("memory(3): error:"));
    CHECK(errorOf("float4 main(float2 at) : COLOR { return 1; }").find("'at' needs a semantic") != std::string::npos);
    CHECK(errorOf("float4 other() : COLOR { return 1; }").find("there is no function 'main'") != std::string::npos);
    CHECK(errorOf("float4 big[300]; float4 main() : COLOR { return big[0]; }").find("not enough registers") !=
          std::string::npos);
}

TEST_CASE_FIXTURE(Hlsl, "files include others as Windows finds them, take macros, and are named in errors") {
    const TempFolder folder;
    std::filesystem::create_directory(folder.path / "Parts");
    std::ofstream(folder.path / "main.hlsl") << "\xEF\xBB\xBF#include \"parts\\a.h\"\r\n#include \"parts/a.h\"\r\n"
                                                "float4 main() : COLOR { return float4(RED, green(), 0, 1); }";
    std::ofstream(folder.path / "Parts/A.h")
        << "#pragma once\n#include <b.h>\n// \x82\xA0\nfloat green() { return GREEN; }";
    std::ofstream(folder.path / "Parts/B.h") << "#ifndef GREEN\n#define GREEN unknown\n#endif";
    const auto compileWith = [&](const D3DXMACRO* macros) {
        Owned<ID3DXBuffer> code;
        const HRESULT result = D3DXCompileShaderFromFileA((folder.path / "MAIN.HLSL").c_str(), macros, nullptr, "main",
                                                          "ps_2_0", 0, &code, &errors, nullptr);
        return FAILED(result) ? result : useBytecode(code->GetBufferPointer());
    };
    const auto macros = std::to_array<D3DXMACRO>({{"GREEN", "0.5"}, {"RED", "1"}, {nullptr, nullptr}});
    REQUIRE_OK(compileWith(macros.data()));
    CHECK(shade() == colorOf(1, 0.5F, 0));
    CHECK(FAILED(compileWith(&macros[1])));
    CHECK(textOf(errors).find("Parts/A.h(4): error: 'unknown'") != std::string::npos);
}

TEST_CASE_FIXTURE(Hlsl, "a program's ID3DXInclude is asked, told the parent, and given its data back") {
    struct Archive final : ID3DXInclude {
        HRESULT Open(D3DXINCLUDE_TYPE /*type*/, LPCSTR name, LPCVOID parent, LPCVOID* data, UINT* size) override {
            const std::string& text = parent == nullptr ? outer : inner;
            if (name != std::string(parent == outer.data() ? "inner" : "outer")) return E_FAIL;
            *data = text.data();
            *size = UINT(text.size());
            ++open;
            return S_OK;
        }
        HRESULT Close(LPCVOID /*data*/) override {
            --open;
            return S_OK;
        }
        std::string outer = "#include \"inner\"";
        std::string inner = "float4 main() : COLOR { return 0.5; }";
        int open = 0;
    } archive;
    const std::string source = "#include \"outer\"";
    Owned<ID3DXBuffer> code;
    REQUIRE_OK(D3DXCompileShader(source.c_str(), source.size() + 1, nullptr, &archive, "main", "ps_1_1", 0, &code,
                                 nullptr, nullptr));
    CHECK(archive.open == 0);
    REQUIRE_OK(useBytecode(code->GetBufferPointer()));
    CHECK(shade() == colorOf(0.5F, 0.5F, 0.5F, 0.5F));
}

TEST_CASE_FIXTURE(Hlsl, "a compiled shader of format 1 runs, and one of a later format is refused") {
    const std::string glsl =
        "vec4 s9InCOLOR0, s9OutCOLOR0; uniform vec4 s9PixelFloats[1];\n"
        "void main() { s9OutCOLOR0 = s9InCOLOR0 * s9PixelFloats[0] + texture(texture1, vec2(0.0)); }";
    // The version; COLOR0 in and out; no bools or ints; c5.
    std::vector<DWORD> code{0xFFFF0200, 0xFFFE, MAKEFOURCC('S', '9', 'G', 'L'), 1, 1, 0xA00, 1, 0xA00, 0, 0, 1, 5};
    const std::size_t start = code.size();
    code.resize(start + glsl.size() / 4 + 1);
    std::memcpy(&code[start], glsl.data(), glsl.size());
    code[1] |= DWORD(code.size() - 2) << 16;
    code.push_back(0xFFFF);
    const auto half = std::to_array<float>({0.5F, 0.5F, 0.5F, 0.5F});
    device->SetPixelShaderConstantF(5, half.data(), 1);
    device->SetTexture(1, solid(kBlue));
    REQUIRE_OK(useBytecode(code.data()));
    CHECK(shade(kRed) == colorOf(0.5F, 0, 1));
    code[3] = 2;
    CHECK(useBytecode(code.data()) == D3DERR_NOTAVAILABLE);
}

}  // namespace
}  // namespace sprite9::test
