// Gives a device the states of a pass.
#pragma once

#include "compat/effects/parameters.hpp"

namespace sprite9::effects {

/// One of an effect's shaders, on its device. It has neither object when it cannot run.
struct LoadedShader {
    /// Logs why, if it cannot.
    LoadedShader(IDirect3DDevice9& device, const EffectShader& shader);

    compat::Reference<IDirect3DVertexShader9> forVertices;
    compat::Reference<IDirect3DPixelShader9> forPixels;
    std::vector<shader::Constant> constants;
    std::vector<std::vector<shader::Cell>> cells;  ///< Of each constant.
    std::optional<shader::Preshader> preshader;
};

/// All that running a pass reads.
struct EffectParts {
    const EffectModel& model;
    const Parameters& parameters;
    std::span<const LoadedShader> shaders;
};

struct RunOptions {
    /// When set, only what depends on a variable whose count of changes differs from this is given.
    const std::vector<std::uint64_t>* changesBefore = nullptr;
    DWORD leftOut = 0;  ///< D3DXFX_DONOTSAVESHADERSTATE and D3DXFX_DONOTSAVESAMPLERSTATE.
};

struct RunReport {
    std::set<std::size_t> variablesRead{};
    bool isValid = true;  ///< False if it needs a shader that cannot run.
};

void runPass(IDirect3DDevice9& device, const EffectParts& effect, const Pass& pass, RunOptions options = {});

/// What a run of all of the technique would meet now. It touches no device.
RunReport tryTechnique(const EffectParts& effect, const Technique& technique);

}  // namespace sprite9::effects
