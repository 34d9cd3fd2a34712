// ID3DXConstantTable, and setting a device's registers from a constant.
#pragma once

#include <d3dx9shader.h>

#include "shader/constant_table.hpp"

namespace sprite9::effects {

/// It has one reference.
ID3DXConstantTable* makeConstantTable(shader::TokenSpan bytecode);

/// Where registers start.
struct RegisterPlace {
    shader::ShaderStage stage;
    shader::RegisterSet set;
    UINT first;
};

void setRegisters(IDirect3DDevice9& device, RegisterPlace place, std::span<const glm::dvec4> values);

}  // namespace sprite9::effects
