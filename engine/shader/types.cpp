#include "shader/types.hpp"

#include <bit>
#include <cmath>
#include <limits>

namespace sprite9::shader {
namespace {

template <class CountOne>
std::size_t sumOver(const Type& type, CountOne countOne) {
    std::size_t each = countOne(type);
    for (const Field& member : type.members) each += sumOver(member.type, countOne);
    return each * std::max(type.elements, 1U);
}

class CellLister {
public:
    explicit CellLister(RegisterSet set) : set_(set) {}

    void add(const Type& type) {
        for (unsigned element = 0; element < std::max(type.elements, 1U); ++element) {
            for (const Field& member : type.members) add(member.type);
            if (type.isNumeric()) addLeaf(type);
        }
    }

    std::vector<Cell> cells;

private:
    void addLeaf(const Type& type) {
        const bool byColumns = type.kind == TypeClass::MatrixColumns;
        for (std::uint8_t row = 0; row < type.rows; ++row, ++line_) {
            for (std::uint8_t column = 0; column < type.columns; ++column) {
                Cell cell{type.base,
                          type.isMatrix(),
                          row,
                          column,
                          byColumns ? row : column,
                          leaf_,
                          line_,
                          firstRegister_ + (byColumns ? column : row)};
                if (set_ == RegisterSet::Bool) {  // Such a register holds one number.
                    cell.component = 0;
                    cell.registerIndex = firstRegister_ + row * type.columns + column;
                }
                cells.push_back(cell);
            }
        }
        ++leaf_;
        firstRegister_ = cells.back().registerIndex + 1;
    }

    RegisterSet set_;
    std::uint32_t leaf_ = 0;
    std::uint32_t line_ = 0;
    std::uint32_t firstRegister_ = 0;
};

}  // namespace

Type Type::element() const {
    Type one = *this;
    one.elements = 0;
    return one;
}

std::size_t Type::numberCount() const {
    return sumOver(*this, [](const Type& type) { return type.isNumeric() ? type.rows * type.columns : 0; });
}

std::size_t Type::objectCount() const {
    return sumOver(*this, [](const Type& type) { return type.kind == TypeClass::Object ? 1 : 0; });
}

bool Type::isSound() const {
    const bool holdsNumbers = base >= BaseType::Bool && base <= BaseType::Float;
    const bool hasShape = isNumeric() ? holdsNumbers && rows - 1 < 4 && columns - 1 < 4 && members.empty()
                          : kind == TypeClass::Object
                              ? base >= BaseType::String && base <= BaseType::VertexShader && members.empty()
                              : kind == TypeClass::Struct && base == BaseType::Void;
    return hasShape && elements <= kMaxParts && sumOver(*this, [](const Type&) { return 1; }) <= kMaxParts &&
           numberCount() <= kMaxParts;
}

std::vector<Cell> cellsOf(const Type& type, RegisterSet set) {
    CellLister lister(set);
    lister.add(type);
    return std::move(lister.cells);
}

std::size_t registersFor(const Type& type, RegisterSet set) {
    if (set == RegisterSet::Sampler) return type.objectCount();
    const std::vector<Cell> cells = cellsOf(type, set);
    return cells.empty() ? 0 : cells.back().registerIndex + 1;
}

double asType(BaseType base, double number) {
    if (base == BaseType::Bool) return number != 0 ? 1 : 0;
    if (base != BaseType::Int) {
        constexpr double kLargest = std::numeric_limits<float>::max();
        return std::isfinite(number) ? static_cast<float>(std::clamp(number, -kLargest, kLargest)) : number;
    }
    // It wraps, so that 0xFFFFFFFF is a colour and -1 alike.
    constexpr double kFarthest = 0x1p62;
    return std::isnan(number)
               ? 0
               : static_cast<std::int32_t>(static_cast<std::int64_t>(std::clamp(number, -kFarthest, kFarthest)));
}

std::uint32_t bitsOf(BaseType base, double number) {
    number = asType(base, number);
    return base == BaseType::Float ? std::bit_cast<std::uint32_t>(static_cast<float>(number))
                                   : static_cast<std::uint32_t>(static_cast<std::int32_t>(number));
}

double numberOf(BaseType base, std::uint32_t bits) {
    return base == BaseType::Float ? std::bit_cast<float>(bits) : asType(base, static_cast<std::int32_t>(bits));
}

std::vector<glm::dvec4> packRegisters(std::span<const Cell> cells, std::span<const double> numbers, RegisterSet set,
                                      std::size_t count) {
    std::vector<glm::dvec4> registers;
    for (std::size_t i = 0; i < std::min(cells.size(), numbers.size()); ++i) {
        const std::size_t index = cells[i].registerIndex - cells[0].registerIndex;
        if (index >= count) continue;
        // An integer register is a loop: its count, start and step.
        if (index >= registers.size()) registers.resize(index + 1, {0, 0, set == RegisterSet::Int ? 1 : 0, 0});
        registers[index][cells[i].component] = numbers[i];
    }
    return registers;
}

}  // namespace sprite9::shader
