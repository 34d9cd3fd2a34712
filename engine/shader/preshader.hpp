// A preshader: the part of a compiled effect's shader, or of one of its states, that the CPU works out from the
// parameters.
#pragma once

#include <functional>
#include <map>
#include <optional>

#include "shader/constant_table.hpp"

namespace sprite9::shader {

/// Gives the numbers of a parameter.
using NumbersOf = std::function<std::span<const double>(const std::string& name)>;

class Preshader {
public:
    /// Throws InvalidData for a damaged one, and Unsupported for one that makes noise.
    explicit Preshader(TokenSpan bytecode);
    /// The one that a shader carries, if it does.
    static std::optional<Preshader> within(TokenSpan shader);

    /// For each of state::kConstantSets, the registers that were written.
    using Results = std::array<std::map<std::uint32_t, glm::dvec4>, state::kConstantSets.size()>;
    Results run(const NumbersOf& numbersOf) const;
    std::span<const Constant> inputs() const { return inputs_; }

    enum class Table : std::uint32_t { Literals = 1, Inputs, FloatResults = 4, BoolResults, IntResults, Temps };
    /// One number of a table.
    struct Place {
        Table table = Table::Literals;
        std::uint32_t offset = 0;
    };
    struct Operand {
        Place place{};
        std::optional<Place> index{};  ///< Of a number of registers to add.
    };
    struct Operation {
        std::uint32_t code = 0;
        std::uint32_t width = 0;
        bool startsWithScalar = false;
        std::vector<Operand> sources{};
        Place result{};
    };

private:
    std::vector<Constant> inputs_;
    Numbers literals_;
    std::vector<Operation> operations_;
};

}  // namespace sprite9::shader
