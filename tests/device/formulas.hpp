// Direct3D 9's documented formulas on the CPU: the expected side of the pixel checks.
#pragma once

#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/vec4.hpp>

#include <sprite9/device_state.hpp>

namespace sprite9::test {

inline glm::vec4 unpack(Color c) { return glm::vec4(c.r, c.g, c.b, c.a) / 255.0F; }

inline Color pack(glm::vec4 value) {
    const glm::vec<4, std::uint8_t> c(glm::clamp(value, 0.0F, 1.0F) * 255.0F + 0.5F);
    return {c.r, c.g, c.b, c.a};
}

struct BlendInputs {
    glm::vec4 source, dest, constant{0}, source2{0};
};

inline glm::vec4 factorOf(Blend mode, const BlendInputs& in) {
    switch (mode) {
        case Blend::One: return glm::vec4(1);
        case Blend::SrcColor: return in.source;
        case Blend::InvSrcColor: return 1.0F - in.source;
        case Blend::SrcAlpha: return glm::vec4(in.source.a);
        case Blend::InvSrcAlpha: return glm::vec4(1 - in.source.a);
        case Blend::DestAlpha: return glm::vec4(in.dest.a);
        case Blend::InvDestAlpha: return glm::vec4(1 - in.dest.a);
        case Blend::DestColor: return in.dest;
        case Blend::InvDestColor: return 1.0F - in.dest;
        case Blend::SrcAlphaSat: return {glm::vec3(glm::min(in.source.a, 1 - in.dest.a)), 1};
        case Blend::BlendFactor: return in.constant;
        case Blend::InvBlendFactor: return 1.0F - in.constant;
        case Blend::SrcColor2: return in.source2;
        case Blend::InvSrcColor2: return 1.0F - in.source2;
        default: return glm::vec4(0);
    }
}

inline glm::vec4 blended(BlendFunction f, const BlendInputs& in) {
    if (f.src == Blend::BothSrcAlpha) f = {Blend::SrcAlpha, Blend::InvSrcAlpha, f.op};
    if (f.src == Blend::BothInvSrcAlpha) f = {Blend::InvSrcAlpha, Blend::SrcAlpha, f.op};
    const glm::vec4 from = in.source * factorOf(f.src, in);
    const glm::vec4 onto = in.dest * factorOf(f.dest, in);
    switch (f.op) {
        case BlendOp::Add: return from + onto;
        case BlendOp::Subtract: return from - onto;
        case BlendOp::RevSubtract: return onto - from;
        case BlendOp::Min: return glm::min(in.source, in.dest);
        default: return glm::max(in.source, in.dest);
    }
}

/// In the order of TextureArg's sources.
struct StageInputs {
    glm::vec4 diffuse, current, texture, factor, specular, temp, constant;
};

inline glm::vec4 argumentOf(TextureArg arg, const StageInputs& in) {
    const auto bits = static_cast<unsigned>(arg);
    glm::vec4 value =
        std::array{in.diffuse, in.current, in.texture, in.factor, in.specular, in.temp, in.constant}.at(bits & 15);
    if ((bits & 0x20) != 0) value = glm::vec4(value.a);
    return (bits & 0x10) != 0 ? 1.0F - value : value;
}

inline glm::vec4 operate(StageFunction f, const StageInputs& in) {
    const glm::vec4 a = argumentOf(f.arg1, in);
    const glm::vec4 b = argumentOf(f.arg2, in);
    const glm::vec4 c = argumentOf(f.arg0, in);
    const auto weigh = [&](auto t) { return a * t + b * (1.0F - t); };
    switch (f.op) {
        case TextureOp::SelectArg2: return b;
        case TextureOp::Modulate: return a * b;
        case TextureOp::Modulate2x: return a * b * 2.0F;
        case TextureOp::Modulate4x: return a * b * 4.0F;
        case TextureOp::Add: return a + b;
        case TextureOp::AddSigned: return a + b - 0.5F;
        case TextureOp::AddSigned2x: return (a + b - 0.5F) * 2.0F;
        case TextureOp::Subtract: return a - b;
        case TextureOp::AddSmooth: return a + b * (1.0F - a);
        case TextureOp::BlendDiffuseAlpha: return weigh(in.diffuse.a);
        case TextureOp::BlendTextureAlpha: return weigh(in.texture.a);
        case TextureOp::BlendFactorAlpha: return weigh(in.factor.a);
        case TextureOp::BlendCurrentAlpha: return weigh(in.current.a);
        case TextureOp::BlendTextureAlphaPm: return a + b * (1 - in.texture.a);
        case TextureOp::ModulateAlphaAddColor: return a + a.a * b;
        case TextureOp::ModulateColorAddAlpha: return a * b + a.a;
        case TextureOp::ModulateInvAlphaAddColor: return (1 - a.a) * b + a;
        case TextureOp::ModulateInvColorAddAlpha: return (1.0F - a) * b + a.a;
        case TextureOp::DotProduct3: return glm::vec4(glm::dot(2.0F * glm::vec3(a) - 1.0F, 2.0F * glm::vec3(b) - 1.0F));
        case TextureOp::MultiplyAdd: return c + a * b;
        case TextureOp::Lerp: return weigh(c);
        default: return a;
    }
}

/// Runs one stage, and leaves its result in `in`.
inline void runStage(const StageState& stage, StageInputs& in) {
    in.constant = unpack(stage.constant);
    glm::vec4 result = operate(stage.color, in);
    if (stage.color.op != TextureOp::DotProduct3) result.a = operate(stage.alpha, in).a;
    (stage.result == TextureArg::Temp ? in.temp : in.current) = glm::clamp(result, 0.0F, 1.0F);
}

}  // namespace sprite9::test
