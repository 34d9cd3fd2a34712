// The types of HLSL's variables, and how their numbers lie in registers.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "state/shader_code.hpp"

namespace sprite9::shader {

using state::RegisterSet;
using state::ShaderStage;

/// D3DXPARAMETER_CLASS. The two kinds of matrix differ only in registers: each holds a row, or a column.
enum class TypeClass : std::uint8_t { Scalar, Vector, MatrixRows, MatrixColumns, Object, Struct };

/// D3DXPARAMETER_TYPE
enum class BaseType : std::uint8_t {
    Void,
    Bool,
    Int,
    Float,
    String,
    Texture,
    Texture1D,
    Texture2D,
    Texture3D,
    TextureCube,
    Sampler,
    Sampler1D,
    Sampler2D,
    Sampler3D,
    SamplerCube,
    PixelShader,
    VertexShader,
};

/// A variable's numbers, row by row. A double holds any float or int.
using Numbers = std::vector<double>;

/// Of one variable: its numbers, its objects and the parts that hold them.
inline constexpr std::size_t kMaxParts = 65536;
/// How deeply types, expressions and includes may nest.
inline constexpr int kMaxNesting = 32;

/// It is a template so that a Type can hold its members before it is complete.
template <class Kind>
struct Named {
    std::string name{};
    std::string semantic{};
    Kind type{};
};

struct Type;
using Field = Named<Type>;

struct Type {
    TypeClass kind = TypeClass::Scalar;
    BaseType base = BaseType::Void;
    unsigned rows = 1;
    unsigned columns = 1;
    unsigned elements = 0;  ///< 0 unless it is an array.
    std::vector<Field> members{};

    bool isNumeric() const { return kind < TypeClass::Object; }
    bool isMatrix() const { return kind == TypeClass::MatrixRows || kind == TypeClass::MatrixColumns; }
    bool isTexture() const { return base >= BaseType::Texture && base <= BaseType::TextureCube; }
    bool isSampler() const { return base >= BaseType::Sampler && base <= BaseType::SamplerCube; }
    bool isShader() const { return base >= BaseType::PixelShader; }

    Type element() const;
    std::size_t numberCount() const;
    std::size_t objectCount() const;
    /// Whether it keeps to HLSL's shapes and to kMaxParts. Its members must have been checked.
    bool isSound() const;
};

/// Where one of a variable's numbers is.
struct Cell {
    BaseType base = BaseType::Float;
    bool isInMatrix = false;
    std::uint8_t row = 0;
    std::uint8_t column = 0;
    std::uint8_t component = 0;  ///< Of its register.
    // These count from the start of the variable.
    std::uint32_t leaf = 0;  ///< The scalar, vector or matrix.
    std::uint32_t line = 0;  ///< The scalar, vector or row.
    std::uint32_t registerIndex = 0;
};

std::vector<Cell> cellsOf(const Type& type, RegisterSet set);
std::size_t registersFor(const Type& type, RegisterSet set);

/// The nearest value that the type can hold.
double asType(BaseType base, double number);
/// A number's 32 bits in memory, and back.
std::uint32_t bitsOf(BaseType base, double number);
double numberOf(BaseType base, std::uint32_t bits);

/// The first `count` registers of a variable, as far as its `numbers` reach.
std::vector<glm::dvec4> packRegisters(std::span<const Cell> cells, std::span<const double> numbers, RegisterSet set,
                                      std::size_t count);

}  // namespace sprite9::shader
