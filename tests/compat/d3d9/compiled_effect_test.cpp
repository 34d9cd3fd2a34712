// A compiled effect, written here token by token. In text it would be:
//
//     float3 Tint = {1, 0.5, 0}; float Gain = 0.25; texture Picture;
//     sampler Image = sampler_state { Texture = <Picture>; };
//     float4 main() : COLOR { return tex2D(Image, 0) * float4(Tint * (Gain * 2), 1); }
//     technique Main { pass { PixelShader = compile ps_2_0 main(); DestBlend = One; AlphaRef = (Gain * 2); } }
#include "compat/d3d9/shader_fixture.hpp"
#include "support/byte_reader.hpp"

namespace sprite9::test {
namespace {

using Tokens = std::vector<DWORD>;

Tokens operator+(Tokens a, const Tokens& b) {
    a.insert(a.end(), b.begin(), b.end());
    return a;
}

DWORD bits(float value) { return std::bit_cast<DWORD>(value); }

Tokens tokensOfText(const std::string& text) {
    Tokens tokens(text.size() / 4 + 1);
    std::memcpy(tokens.data(), text.data(), text.size());
    return tokens;
}

Tokens withLength(const std::string& text) { return Tokens{DWORD(text.size() + 1)} + tokensOfText(text); }
Tokens withLength(const Tokens& tokens) { return Tokens{DWORD(tokens.size() * 4)} + tokens; }
Tokens comment(const char* tag, const Tokens& content) {
    return Tokens{DWORD(content.size() + 1) << 16 | 0xFFFE, tokensOfText(tag)[0]} + content;
}

struct Heap {
    DWORD add(const Tokens& more) {
        tokens = tokens + more;
        return DWORD(tokens.size() - more.size()) * 4;
    }
    Tokens tokens;
};

struct Symbol {
    const char* name;
    D3DXREGISTER_SET set;
    DWORD index;
    D3DXPARAMETER_CLASS kind;
    D3DXPARAMETER_TYPE type;
    DWORD columns;
};

Tokens tableOf(DWORD version, const std::vector<Symbol>& symbols) {
    Heap heap{Tokens(7 + 5 * symbols.size())};
    Tokens front{28, heap.add(tokensOfText("Test")), version, DWORD(symbols.size()), 28, 0, heap.add({0})};
    for (const Symbol& symbol : symbols) {
        front = front + Tokens{heap.add(tokensOfText(symbol.name)), symbol.set | symbol.index << 16, 1,
                               heap.add({symbol.kind | symbol.type << 16, 1 | symbol.columns << 16, 1, 0}), 0};
    }
    std::copy(front.begin(), front.end(), heap.tokens.begin());
    return comment("CTAB", heap.tokens);
}

/// It puts Gain times 2 into the x of a register.
Tokens preshaderInto(DWORD index) {
    constexpr DWORD kVersion = 0x46580201;
    return Tokens{kVersion} + tableOf(kVersion, {{"Gain", D3DXRS_FLOAT4, 0, D3DXPC_SCALAR, D3DXPT_FLOAT, 1}}) +
           comment("CLIT", {1, 0, 0x40000000}) +
           comment("FXLC", {1, 0x20500001, 2, 0, 2, 0, 0, 1, 0, 0, 4, index * 4}) + Tokens{0xFFFF};
}

Tokens pixelShader() {
    constexpr DWORD kVersion = 0xFFFF0200;
    // def c2, 0, 0, 0, 1; dcl_2d s0; mov r0, c2; texld r1, r0, s0; mov r2, c1; mul r0.xyz, r2, c0.x; mul r0, r0, r1;
    // mov oC0, r0
    return Tokens{kVersion} +
           tableOf(kVersion, {{"Image", D3DXRS_SAMPLER, 0, D3DXPC_OBJECT, D3DXPT_SAMPLER2D, 1},
                              {"Tint", D3DXRS_FLOAT4, 1, D3DXPC_VECTOR, D3DXPT_FLOAT, 3}}) +
           comment("PRES", preshaderInto(0)) +
           Tokens{0x05000051, 0xA00F0002, 0,          0,          0,          bits(1),    0x0200001F, 0x90000000,
                  0xA00F0800, 0x02000001, 0x800F0000, 0xA0E40002, 0x03000042, 0x800F0001, 0x80E40000, 0xA0E40800,
                  0x02000001, 0x800F0002, 0xA0E40001, 0x03000005, 0x80070000, 0x80E40002, 0xA0000000, 0x03000005,
                  0x800F0000, 0x80E40000, 0x80E40001, 0x02000001, 0x800F0800, 0x80E40000, 0xFFFF};
}

Tokens compiledEffect() {
    Heap heap{{0}};
    const auto typed = [&](const char* name, DWORD type, DWORD kind, const Tokens& shape, const Tokens& value) {
        const DWORD typeAt = heap.add(Tokens{type, kind, heap.add(withLength(name)), 0, 0} + shape);
        return Tokens{typeAt, heap.add(value)};
    };
    const auto object = [&](const char* name, DWORD type, const Tokens& value) {
        return typed(name, type, D3DXPC_OBJECT, {}, value);
    };
    const auto word = [&](DWORD value) { return typed("", D3DXPT_INT, D3DXPC_MATRIX_ROWS, {1, 1}, {value}); };
    const Tokens plain{0, 0};  // No flags and no annotations.
    constexpr DWORD kDestBlend = 7;
    constexpr DWORD kAlphaRef = 10;
    constexpr DWORD kPixelShader = 147;
    constexpr DWORD kTexture = 164;

    Tokens body{4, 1, 1, 4};
    body = body + typed("Tint", D3DXPT_FLOAT, D3DXPC_VECTOR, {3, 1}, {bits(1), bits(0.5F), 0}) + plain;
    body = body + typed("Gain", D3DXPT_FLOAT, D3DXPC_SCALAR, {1, 1}, {bits(0.25F)}) + plain;
    body = body + object("Picture", D3DXPT_TEXTURE, {1}) + plain;
    body = body + object("Image", D3DXPT_SAMPLER, Tokens{1, kTexture, 256} + object("", D3DXPT_TEXTURE, {2})) + plain;
    body = body + Tokens{heap.add(withLength("Main")), 0, 1, 0, 0, 3};
    body = body + Tokens{kPixelShader, 0} + object("", D3DXPT_PIXELSHADER, {3});
    body = body + Tokens{kDestBlend, 0} + word(D3DBLEND_ONE);
    body = body + Tokens{kAlphaRef, 0} + word(0);
    body = body +
           Tokens{1, 3, 1, 0};  // One object that a parameter holds, which is empty, and three that states are given.
    body = body + Tokens{0, 0, 0xFFFFFFFF, 0, 0} + withLength(pixelShader());
    body = body + Tokens{0, 0, 0xFFFFFFFF, 2, 0} + withLength(preshaderInto(0));
    body = body + Tokens{0xFFFFFFFF, 3, 0, 0, 1} + withLength("Picture");
    return Tokens{0xFEFF0901} + withLength(heap.tokens) + body;
}

std::string_view bytesOf(const Tokens& tokens) { return support::textOf(std::as_bytes(std::span(tokens))); }

TEST_CASE_FIXTURE(Shading, "a compiled effect has its parameters, samplers, states and preshaders") {
    REQUIRE_OK(loadEffect(bytesOf(compiledEffect())));
    REQUIRE_OK(effect->SetTechnique("Main"));
    REQUIRE_OK(effect->SetTexture("Picture", solid(kWhite)));
    CHECK(shadeInPass() == colorOf(0.5F, 0.25F, 0));
    effect->Begin(nullptr, 0);
    effect->BeginPass(0);
    effect->SetFloat("Gain", 1);
    effect->CommitChanges();
    CHECK(shade() == colorOf(1, 1, 0));
    CHECK(renderState(D3DRS_DESTBLEND) == D3DBLEND_ONE);
    CHECK(renderState(D3DRS_ALPHAREF) == 2);
}

TEST_CASE_FIXTURE(Shading, "bytecode gives its own constant table") {
    const Tokens code = pixelShader();
    REQUIRE_OK(D3DXGetShaderConstantTable(code.data(), &constants));
    REQUIRE_OK(useBytecode(code.data()));
    const auto one = std::to_array<float>({1, 1, 1, 1});
    const auto tint = std::to_array<float>({0.25F, 0.5F, 0.75F});
    device->SetPixelShaderConstantF(0, one.data(), 1);
    device->SetTexture(constants->GetSamplerIndex("Image"), solid(kWhite));
    REQUIRE_OK(constants->SetValue(device, "Tint", tint.data(), sizeof tint));
    CHECK(shade() == colorOf(0.25F, 0.5F, 0.75F));
}

TEST_CASE_FIXTURE(Shading, "a compiled effect that is cut short is refused") {
    const Tokens whole = compiledEffect();
    for (std::size_t size = 4; size + 4 <= bytesOf(whole).size(); size += 4) {
        CHECK(loadEffect(bytesOf(whole).substr(0, size)) == D3DXERR_INVALIDDATA);
    }
}

}  // namespace
}  // namespace sprite9::test
