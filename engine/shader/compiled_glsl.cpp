#include "shader/compiled_glsl.hpp"

namespace sprite9::shader {
namespace {

constexpr std::string_view kTag = "S9GL";
constexpr std::uint32_t kFormatVersion = 1;

/// Reads a count, and then so many tokens that are less than `limit`.
Tokens readList(support::ByteReader& in, std::size_t limit) {
    const std::uint32_t count = in.u32();
    Tokens list = tokensOf(in.take(std::uint64_t{count} * 4));
    if (count > limit ||
        std::any_of(list.begin(), list.end(), [limit](std::uint32_t value) { return value >= limit; })) {
        support::failDamaged("the compiled shader is damaged");
    }
    return list;
}

std::vector<state::Semantic> readSemantics(support::ByteReader& in) {
    std::vector<state::Semantic> semantics;
    for (const std::uint32_t token : readList(in, state::kUsageNames.size() << 8)) {
        semantics.push_back({static_cast<state::Usage>(token >> 8), static_cast<std::uint8_t>(token)});
    }
    return semantics;
}

}  // namespace

void appendGlsl(Tokens& bytecode, const state::ShaderCode& code) {
    Tokens tokens{kFormatVersion};
    for (const auto* semantics : {&code.inputs, &code.outputs}) {
        tokens.push_back(static_cast<std::uint32_t>(semantics->size()));
        for (const auto [usage, index] : *semantics) tokens.push_back(static_cast<std::uint32_t>(usage) << 8 | index);
    }
    for (const std::vector<std::uint16_t>& registers : code.registers) {
        tokens.push_back(static_cast<std::uint32_t>(registers.size()));
        tokens.insert(tokens.end(), registers.begin(), registers.end());
    }
    appendComment(bytecode, kTag, std::as_bytes(std::span(tokens)));
    appendComment(bytecode, kTag, std::as_bytes(std::span(code.glsl)));
}

std::optional<state::ShaderCode> glslOf(TokenSpan bytecode) {
    const std::vector<std::byte> bytes = commentOf(bytecode, kTag);
    if (bytes.empty()) return std::nullopt;
    support::ByteReader in(bytes);
    if (const std::uint32_t version = in.u32(); version != kFormatVersion) {
        throw Error(ErrorCode::Unsupported,
                    "the shader was compiled by a later Sprite9, to format " + std::to_string(version));
    }
    const Profile profile = Profile::ofToken(bytecode[0]);
    state::ShaderCode code{
        .stage = profile.stage, .model = profile.model, .inputs = readSemantics(in), .outputs = readSemantics(in)};
    for (const RegisterSet set : state::kConstantSets) {
        const Tokens registers = readList(in, state::registerCount(code.stage, set));
        code.registersOf(set).assign(registers.begin(), registers.end());
    }
    code.glsl = support::textBeforeNul(in.rest());
    return code;
}

}  // namespace sprite9::shader
