#include "shader/preshader.hpp"

#include <bit>
#include <cmath>

namespace sprite9::shader {
namespace {

using support::ByteReader;
using Table = Preshader::Table;

constexpr std::uint32_t kDot = 0x500;
/// In numbers.
constexpr std::uint32_t kTableLimit = 4 * 4096;

/// Unset for a code that is not known.
std::optional<double> applyOperation(std::uint32_t code, double a, double b, double c) {
    switch (code) {
        case 0x100: return a;
        case 0x101: return -a;
        case 0x103: return 1 / a;
        case 0x104: return a - std::floor(a);
        case 0x105: return std::exp2(a);
        case 0x106: return std::log2(std::abs(a));
        case 0x107: return 1 / std::sqrt(std::abs(a));
        case 0x108: return std::sin(a);
        case 0x109: return std::cos(a);
        case 0x10A: return std::asin(a);
        case 0x10B: return std::acos(a);
        case 0x10C: return std::atan(a);
        case 0x200: return std::min(a, b);
        case 0x201: return std::max(a, b);
        case 0x202: return a < b ? 1 : 0;
        case 0x203: return a >= b ? 1 : 0;
        case 0x204: return a + b;
        case 0x205:
        case kDot: return a * b;
        case 0x206: return std::atan2(a, b);
        case 0x208: return a / b;
        case 0x300: return a >= 0 ? b : c;
        case 0x301: return a != 0 ? b : c;
        default: return std::nullopt;
    }
}

Preshader::Place readPlace(ByteReader& in) {
    const Preshader::Place place{static_cast<Table>(in.u32()), in.u32()};
    if (place.table > Table::Temps || place.offset >= kTableLimit)
        support::failDamaged("a preshader's register is out of range");
    return place;
}

Preshader::Operand readOperand(ByteReader& in) {
    Preshader::Operand operand;
    if (in.u32() != 0) operand.index = readPlace(in);
    operand.place = readPlace(in);
    return operand;
}

Preshader::Operation readOperation(ByteReader& in) {
    const std::uint32_t token = in.u32();
    Preshader::Operation operation{
        .code = token >> 20 & 0x7FF, .width = token & 0xFFFF, .startsWithScalar = token >> 31 != 0};
    const std::uint32_t count = in.u32();
    if (operation.width > 4 || count > 3 || !applyOperation(operation.code, 1, 1, 1)) {
        throw Error(ErrorCode::Unsupported,
                    "a preshader has operation " + std::to_string(operation.code) + ", which is not supported");
    }
    for (std::uint32_t i = 0; i < count; ++i) operation.sources.push_back(readOperand(in));
    operation.result = readOperand(in).place;
    return operation;
}

class Machine {
public:
    Numbers& table(Table which) { return tables_.at(static_cast<std::size_t>(which)); }

    void write(Preshader::Place place, double value) {
        Numbers& numbers = table(place.table);
        numbers.resize(std::max<std::size_t>(numbers.size(), place.offset + 1));
        numbers[place.offset] = value;
        if (place.table < Table::FloatResults || place.table == Table::Temps) return;
        const RegisterSet set = place.table == Table::FloatResults ? RegisterSet::Float
                                : place.table == Table::IntResults ? RegisterSet::Int
                                                                   : RegisterSet::Bool;
        results.at(static_cast<std::size_t>(set))[place.offset / 4][static_cast<int>(place.offset % 4)] = value;
    }

    void run(const Preshader::Operation& operation) {
        std::array<double, 4> lanes{};
        for (std::uint32_t lane = 0; lane < operation.width; ++lane) {
            std::array<double, 3> values{};
            for (std::size_t i = 0; i < operation.sources.size(); ++i) {
                values[i] = read(operation.sources[i], i == 0 && operation.startsWithScalar ? 0 : lane);
            }
            lanes[operation.code == kDot ? 0 : lane] +=
                applyOperation(operation.code, values[0], values[1], values[2]).value_or(0);
        }
        for (std::uint32_t lane = 0; lane < (operation.code == kDot ? 1 : operation.width); ++lane) {
            write({operation.result.table, operation.result.offset + lane}, lanes[lane]);
        }
    }

    Preshader::Results results;

private:
    /// What has not been written is 0.
    double at(Table which, double offset) {
        const Numbers& numbers = table(which);
        return offset >= 0 && offset < static_cast<double>(numbers.size()) ? numbers[static_cast<std::size_t>(offset)]
                                                                           : 0;
    }
    double read(const Preshader::Operand& operand, std::uint32_t lane) {
        const double further = operand.index ? 4 * std::round(at(operand.index->table, operand.index->offset)) : 0;
        return at(operand.place.table, further + operand.place.offset + lane);
    }

    std::array<Numbers, static_cast<std::size_t>(Table::Temps) + 1> tables_;
};

}  // namespace

Preshader::Preshader(TokenSpan bytecode) : inputs_(constantTableOf(bytecode).constants) {
    if (const std::vector<std::byte> literals = commentOf(bytecode, "CLIT"); !literals.empty()) {
        ByteReader in(literals);
        for (std::uint32_t left = in.u32(); left > 0; --left) {
            const std::uint64_t low = in.u32();
            literals_.push_back(std::bit_cast<double>(low | std::uint64_t{in.u32()} << 32));
        }
    }
    const std::vector<std::byte> operations = commentOf(bytecode, "FXLC");
    ByteReader in(operations);
    for (std::uint32_t left = in.u32(); left > 0; --left) operations_.push_back(readOperation(in));
}

std::optional<Preshader> Preshader::within(TokenSpan shader) {
    const std::vector<std::byte> bytes = commentOf(shader, "PRES");
    return bytes.empty() ? std::nullopt : std::optional(Preshader(tokensOf(bytes)));
}

Preshader::Results Preshader::run(const NumbersOf& numbersOf) const {
    Machine machine;
    machine.table(Table::Literals) = literals_;
    for (const Constant& input : inputs_) {
        std::uint32_t offset = 4 * input.firstRegister;
        for (const glm::dvec4& values : packRegisters(cellsOf(input.type, RegisterSet::Float), numbersOf(input.name),
                                                      RegisterSet::Float, input.registerCount)) {
            for (int lane = 0; lane < 4; ++lane) machine.write({Table::Inputs, offset++}, values[lane]);
        }
    }
    for (const Operation& operation : operations_) machine.run(operation);
    return std::move(machine.results);
}

}  // namespace sprite9::shader
