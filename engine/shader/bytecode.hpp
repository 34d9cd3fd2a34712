// The tokens of Direct3D 9's shader bytecode, as its driver documents describe them.
#pragma once

#include <string_view>

#include "shader/types.hpp"
#include "support/byte_reader.hpp"

namespace sprite9::shader {

using Tokens = std::vector<std::uint32_t>;
using TokenSpan = std::span<const std::uint32_t>;

inline constexpr std::uint32_t kEndToken = 0xFFFF;

enum class Opcode : std::uint16_t {
    Nop = 0,
    Mov,
    Add,
    Sub,
    Mad,
    Mul,
    Rcp,
    Dp3 = 8,
    Dp4,
    Min,
    Max,
    Lrp = 18,
    Dcl = 31,
    DefB = 47,
    DefI,
    TexCoord = 64,
    TexKill,
    Tex,
    TexBem,
    TexBemL,
    TexReg2Ar,
    TexReg2Gb,
    TexM3x2Pad,
    TexM3x2Tex,
    Cnd = 80,
    Def,
    TexReg2Rgb,
    TexDp3Tex,
    TexDp3 = 85,
    Cmp = 88,
    Bem,
    Phase = 0xFFFD,
    Comment,
};

enum class RegisterKind : std::uint8_t { Temp, Input, Constant, Texture, ColorOut = 8, Sampler = 10 };

inline RegisterKind kindOfRegister(std::uint32_t operand) {
    return static_cast<RegisterKind>((operand >> 28 & 7) | (operand >> 8 & 0x18));
}
inline std::uint32_t numberOfRegister(std::uint32_t operand) { return operand & 0x7FF; }

struct Profile {
    ShaderStage stage = ShaderStage::Pixel;
    std::uint16_t model = 0x200;

    /// Throws unless it is the version token of a model from 1.0 to 3.0.
    static Profile ofToken(std::uint32_t token);
    /// From a name such as "ps_2_0". Throws for one that is not Direct3D 9's.
    static Profile named(std::string_view name);
    std::uint32_t token() const { return (stage == ShaderStage::Pixel ? 0xFFFF0000 : 0xFFFE0000) | model; }
};

struct Instruction {
    TokenSpan tokens;  ///< Its own, and then its operands.

    Opcode opcode() const { return static_cast<Opcode>(tokens[0] & 0xFFFF); }
    TokenSpan operands() const { return tokens.subspan(1); }
};

/// Direct3D gives no length with bytecode.
Tokens copyUpToEnd(const std::uint32_t* bytecode);
Tokens tokensOf(support::Bytes bytes);
/// All between the version and the end, but for comments.
std::vector<Instruction> instructionsOf(TokenSpan bytecode);

/// What the comments that follow the version hold under a tag of four letters, joined.
std::vector<std::byte> commentOf(TokenSpan bytecode, std::string_view tag);
/// It is padded to whole tokens, and split if it is too long for one comment.
void appendComment(Tokens& bytecode, std::string_view tag, support::Bytes bytes);

}  // namespace sprite9::shader
