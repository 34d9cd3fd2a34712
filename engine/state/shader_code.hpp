// A Direct3D shader after its translation to GLSL, and the registers that it reads.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include <glm/vec4.hpp>

namespace sprite9::state {

/// What a value that goes into or out of a shader stands for. It is D3DDECLUSAGE, with VPOS and VFACE added.
enum class Usage : std::uint8_t {
    Position,
    BlendWeight,
    BlendIndices,
    Normal,
    PointSize,
    TexCoord,
    Tangent,
    Binormal,
    TessFactor,
    PositionT,
    Color,
    Fog,
    Depth,
    Sample,
    PixelPosition,
    Face,
};

inline constexpr std::array<std::string_view, 16> kUsageNames{
    "POSITION",   "BLENDWEIGHT", "BLENDINDICES", "NORMAL", "PSIZE", "TEXCOORD", "TANGENT", "BINORMAL",
    "TESSFACTOR", "POSITIONT",   "COLOR",        "FOG",    "DEPTH", "SAMPLE",   "VPOS",    "VFACE"};

struct Semantic {
    Usage usage = Usage::Position;
    std::uint8_t index = 0;

    /// As in HLSL: "TEXCOORD1".
    std::string name() const {
        return std::string(kUsageNames.at(static_cast<std::size_t>(usage))) + std::to_string(index);
    }

    friend bool operator==(Semantic, Semantic) = default;
};

inline bool contains(const std::vector<Semantic>& semantics, Semantic semantic) {
    return std::find(semantics.begin(), semantics.end(), semantic) != semantics.end();
}

enum class ShaderStage : std::uint8_t { Vertex, Pixel };

/// D3DXREGISTER_SET
enum class RegisterSet : std::uint8_t { Bool, Int, Float, Sampler };
/// The sets before Sampler, whose registers hold numbers.
inline constexpr std::array kConstantSets{RegisterSet::Bool, RegisterSet::Int, RegisterSet::Float};

inline constexpr std::size_t kMaxShaderInputs = 16;
/// A pixel shader's own float registers end here. Then come two for each stage: its bump matrix, and its luminance
/// scale and offset.
inline constexpr std::size_t kFirstBumpRegister = 224;

struct Registers {
    std::array<std::int32_t, 16> bools{};
    std::array<glm::ivec4, 16> ints{};
    std::array<glm::vec4, 256> floats{};
};

/// How many registers of a set a program can fill.
constexpr std::size_t registerCount(ShaderStage stage, RegisterSet set) {
    if (set != RegisterSet::Float) return 16;
    return stage == ShaderStage::Pixel ? kFirstBumpRegister : 256;
}

struct ShaderCode {
    ShaderStage stage = ShaderStage::Pixel;
    std::uint16_t model = 0x200;  ///< 0x104 is 1.4.
    /// It has a `main`, which reads a global vec4 for each input and writes one for each output. Sampler n is the
    /// `texture`n of shaders/interface.glsl.
    std::string glsl{};
    std::vector<Semantic> inputs{};
    std::vector<Semantic> outputs{};
    /// For each of kConstantSets, the register that each element of its uniform array stands for.
    std::array<std::vector<std::uint16_t>, kConstantSets.size()> registers{};

    // The names in `glsl`.
    static std::string inputName(Semantic semantic) { return "s9In" + semantic.name(); }
    static std::string outputName(Semantic semantic) { return "s9Out" + semantic.name(); }
    std::string arrayName(RegisterSet set) const {
        constexpr std::array kSets{"Bools", "Ints", "Floats"};
        return (stage == ShaderStage::Pixel ? "s9Pixel" : "s9Vertex") +
               std::string(kSets.at(static_cast<std::size_t>(set)));
    }

    std::vector<std::uint16_t>& registersOf(RegisterSet set) { return registers.at(static_cast<std::size_t>(set)); }
    const std::vector<std::uint16_t>& registersOf(RegisterSet set) const {
        return registers.at(static_cast<std::size_t>(set));
    }
};

}  // namespace sprite9::state
