#include "shader/bytecode.hpp"

#include <cstring>

#include "support/ascii.hpp"

namespace sprite9::shader {
namespace {

constexpr std::size_t kMaxTokens = 1 << 20;
constexpr std::size_t kMaxCommentTokens = 0x7FFF;

bool isComment(std::uint32_t token) { return static_cast<Opcode>(token & 0xFFFF) == Opcode::Comment; }
std::size_t lengthOfComment(std::uint32_t token) { return token >> 16 & kMaxCommentTokens; }

/// How many tokens follow the instruction at `at`. `tokenAt` checks what it is asked for.
template <class TokenAt>
std::size_t operandCount(Profile profile, std::size_t at, TokenAt tokenAt) {
    const std::uint32_t token = tokenAt(at);
    if (isComment(token)) return lengthOfComment(token);
    if (profile.model >= 0x200) return token >> 24 & 0xF;
    if (static_cast<Opcode>(token & 0xFFFF) == Opcode::Def) return 5;
    // Model 1 gives no length, but an operand has its top bit set.
    std::size_t count = 0;
    while (tokenAt(at + 1 + count) >> 31 != 0) ++count;
    return count;
}

std::uint32_t tagToken(std::string_view tag) {
    return tokensOf(std::as_bytes(std::span(tag.data(), tag.size()))).at(0);
}

}  // namespace

Profile Profile::ofToken(std::uint32_t token) {
    const auto model = static_cast<std::uint16_t>(token);
    if (token >> 16 < 0xFFFE || model < 0x100 || model > 0x3FF) {
        support::failDamaged("the bytecode does not start with the version of a Direct3D 9 shader");
    }
    return {token >> 16 == 0xFFFF ? ShaderStage::Pixel : ShaderStage::Vertex, model};
}

Profile Profile::named(std::string_view name) {
    const std::string lower = support::lowerCase(name);
    const bool isKnown = lower.size() >= 6 && (lower.starts_with("ps_") || lower.starts_with("vs_")) &&
                         lower[3] >= '1' && lower[3] <= '3' && lower[4] == '_';
    if (!isKnown) throw Error(ErrorCode::ShaderCompile, "'" + std::string(name) + "' is not a profile of Direct3D 9");
    const int minor = lower[5] >= '0' && lower[5] <= '4' ? lower[5] - '0' : 1;  // 2_a, 2_b and 2_x are all 2.1.
    return {lower[0] == 'p' ? ShaderStage::Pixel : ShaderStage::Vertex,
            static_cast<std::uint16_t>((lower[3] - '0') << 8 | minor)};
}

Tokens copyUpToEnd(const std::uint32_t* bytecode) {
    const Profile profile = Profile::ofToken(bytecode[0]);
    const auto tokenAt = [bytecode](std::size_t at) {
        if (at >= kMaxTokens) support::failDamaged("the bytecode has no end token");
        return bytecode[at];
    };
    std::size_t at = 1;
    while (tokenAt(at) != kEndToken) at += 1 + operandCount(profile, at, tokenAt);
    return {bytecode, bytecode + at + 1};
}

Tokens tokensOf(support::Bytes bytes) {
    Tokens tokens(bytes.size() / 4 + (bytes.size() % 4 != 0 ? 1 : 0));
    if (!bytes.empty()) std::memcpy(tokens.data(), bytes.data(), bytes.size());
    return tokens;
}

std::vector<Instruction> instructionsOf(TokenSpan bytecode) {
    const auto tokenAt = [bytecode](std::size_t at) {
        if (at >= bytecode.size()) support::failDamaged("the bytecode has no end token");
        return bytecode[at];
    };
    const Profile profile = Profile::ofToken(tokenAt(0));
    std::vector<Instruction> instructions;
    for (std::size_t at = 1; tokenAt(at) != kEndToken;) {
        const std::size_t length = 1 + operandCount(profile, at, tokenAt);
        tokenAt(at + length);
        if (!isComment(bytecode[at])) instructions.push_back({bytecode.subspan(at, length)});
        at += length;
    }
    return instructions;
}

std::vector<std::byte> commentOf(TokenSpan bytecode, std::string_view tag) {
    std::vector<std::byte> bytes;
    for (std::size_t at = 1; at < bytecode.size() && isComment(bytecode[at]);) {
        const std::size_t length = lengthOfComment(bytecode[at++]);
        if (length > bytecode.size() - at) support::failTruncated();
        if (length > 0 && bytecode[at] == tagToken(tag)) {
            const support::Bytes part = std::as_bytes(bytecode.subspan(at + 1, length - 1));
            bytes.insert(bytes.end(), part.begin(), part.end());
        }
        at += length;
    }
    return bytes;
}

void appendComment(Tokens& bytecode, std::string_view tag, support::Bytes bytes) {
    const Tokens content = tokensOf(bytes);
    for (TokenSpan rest = content; !rest.empty();) {
        const TokenSpan part = rest.first(std::min(rest.size(), kMaxCommentTokens - 1));
        bytecode.push_back(static_cast<std::uint32_t>(part.size() + 1) << 16 |
                           static_cast<std::uint32_t>(Opcode::Comment));
        bytecode.push_back(tagToken(tag));
        bytecode.insert(bytecode.end(), part.begin(), part.end());
        rest = rest.subspan(part.size());
    }
}

}  // namespace sprite9::shader
