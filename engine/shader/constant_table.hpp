// The table of a shader's variables that its bytecode carries: D3DXSHADER_CONSTANTTABLE.
#pragma once

#include "shader/bytecode.hpp"

namespace sprite9::shader {

struct Constant {
    std::string name{};
    Type type{};
    RegisterSet set = RegisterSet::Float;
    std::uint16_t firstRegister = 0;
    std::uint16_t registerCount = 0;  ///< It may be fewer than the type would fill.
    Numbers defaults{};               ///< Empty if it has none.
};

struct ConstantTable {
    std::string creator{};
    std::uint32_t version = 0;
    std::vector<Constant> constants{};
};

inline constexpr std::string_view kConstantTableTag = "CTAB";

/// One with no constants for bytecode that has none. Throws InvalidData for a damaged one.
ConstantTable constantTableOf(TokenSpan bytecode);
void appendConstantTable(Tokens& bytecode, std::span<const Constant> constants);

}  // namespace sprite9::shader
