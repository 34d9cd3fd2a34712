// The readers of an effect: its compiled form, and its text up to where glslang takes over.
#include <cstdint>

#include "compat/effects/model.hpp"
#include "shader/hlsl/outline.hpp"
#include "shader/model1.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace sprite9;
    const support::Bytes bytes = std::as_bytes(std::span(data, size));
    try {
        if (!effects::isCompiledEffect(bytes)) {
            shader::outlineOfPreprocessed(support::textOf(bytes), "fuzz.fx", shader::MatrixPacking::Columns);
            return 0;
        }
        for (const effects::EffectShader& one : effects::effectFromBinary(bytes).shaders) {
            shader::instructionsOf(one.bytecode);
            shader::constantTableOf(one.bytecode);
            if (const auto preshader = shader::Preshader::within(one.bytecode)) {
                preshader->run([](const std::string&) { return std::span<const double>(); });
            }
            if (shader::Profile::ofToken(one.bytecode[0]).model < 0x200) shader::raiseToModel2(one.bytecode);
        }
    } catch (const Error&) {
        return 0;
    }
    return 0;
}
