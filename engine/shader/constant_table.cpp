#include "shader/constant_table.hpp"

namespace sprite9::shader {
namespace {

using support::ByteReader;

constexpr std::uint32_t kHeaderTokens = 7;
constexpr std::uint32_t kConstantTokens = 5;

BaseType baseOf(RegisterSet set) {
    return set == RegisterSet::Float ? BaseType::Float : set == RegisterSet::Int ? BaseType::Int : BaseType::Bool;
}

/// Defaults are stored as the registers would hold them.
std::size_t tokenOf(const Cell& cell, RegisterSet set) {
    return set == RegisterSet::Bool ? cell.registerIndex : cell.registerIndex * 4 + cell.component;
}

class TableReader {
public:
    explicit TableReader(support::Bytes bytes) : bytes_(bytes) {}

    ConstantTable read() {
        ByteReader header = ByteReader::at(bytes_, 4);
        ConstantTable table{.creator = textAt(header.u32()), .version = header.u32()};
        const std::uint32_t count = header.u32();
        ByteReader constants = ByteReader::at(bytes_, header.u32());
        for (std::uint32_t i = 0; i < count; ++i) table.constants.push_back(readConstant(constants));
        return table;
    }

private:
    std::string textAt(std::uint32_t offset) const {
        return std::string(support::textBeforeNul(ByteReader::at(bytes_, offset).rest()));
    }

    Type typeAt(std::uint32_t offset, int depth) {
        if (depth > kMaxNesting || ++typesRead_ > kMaxParts) support::failDamaged("the constants' types are too large");
        ByteReader in = ByteReader::at(bytes_, offset);
        Type type{static_cast<TypeClass>(in.u16()), static_cast<BaseType>(in.u16()), in.u16(), in.u16(), in.u16()};
        if (type.elements == 1) type.elements = 0;
        const std::uint16_t memberCount = in.u16();
        ByteReader members = ByteReader::at(bytes_, memberCount > 0 ? in.u32() : 0);
        for (std::uint16_t i = 0; i < memberCount; ++i) {
            type.members.push_back({.name = textAt(members.u32()), .type = typeAt(members.u32(), depth + 1)});
        }
        if (!type.isSound()) support::failDamaged("a constant's type is out of range");
        return type;
    }

    Constant readConstant(ByteReader& in) {
        Constant constant{.name = textAt(in.u32())};
        const std::uint16_t set = in.u16();
        if (set > static_cast<int>(RegisterSet::Sampler))
            support::failDamaged("a constant's register set is out of range");
        constant.set = static_cast<RegisterSet>(set);
        constant.firstRegister = in.u16();
        constant.registerCount = in.u16();
        in.u16();
        constant.type = typeAt(in.u32(), 0);
        if (const std::uint32_t defaults = in.u32(); defaults != 0) {
            for (const Cell& cell : cellsOf(constant.type, constant.set)) {
                const bool isStored = cell.registerIndex < constant.registerCount;
                const std::uint32_t bits =
                    isStored ? ByteReader::at(bytes_, defaults + 4 * tokenOf(cell, constant.set)).u32() : 0;
                constant.defaults.push_back(numberOf(baseOf(constant.set), bits));
            }
        }
        return constant;
    }

    support::Bytes bytes_;
    std::size_t typesRead_ = 0;
};

class TableWriter {
public:
    Tokens write(std::uint32_t version, std::span<const Constant> constants) {
        const auto count = static_cast<std::uint32_t>(constants.size());
        tokens_.resize(kHeaderTokens + kConstantTokens * count);
        Tokens front{kHeaderTokens * 4, addText("Sprite9"), version, count, kHeaderTokens * 4, 0, addText("")};
        for (const Constant& constant : constants) {
            front.insert(front.end(), {addText(constant.name), pair(constant.set, constant.firstRegister),
                                       constant.registerCount, addType(constant.type), addDefaults(constant)});
        }
        std::copy(front.begin(), front.end(), tokens_.begin());
        return std::move(tokens_);
    }

private:
    template <class Low, class High>
    static std::uint32_t pair(Low low, High high) {
        return static_cast<std::uint32_t>(low) | static_cast<std::uint32_t>(high) << 16;
    }

    // Each of these returns the offset of what it adds.
    std::uint32_t add(const Tokens& more) {
        tokens_.insert(tokens_.end(), more.begin(), more.end());
        return static_cast<std::uint32_t>(tokens_.size() - more.size()) * 4;
    }
    std::uint32_t addText(const std::string& text) {
        return add(tokensOf(std::as_bytes(std::span(text.c_str(), text.size() + 1))));
    }

    std::uint32_t addType(const Type& type) {
        Tokens members;
        for (const Field& member : type.members)
            members.insert(members.end(), {addText(member.name), addType(member.type)});
        return add({pair(type.kind, type.base), pair(type.rows, type.columns),
                    pair(std::max(type.elements, 1U), type.members.size()), add(members)});
    }

    std::uint32_t addDefaults(const Constant& constant) {
        if (constant.defaults.empty()) return 0;
        Tokens values(std::size_t{4} * constant.registerCount);
        for (std::size_t i = 0; const Cell& cell : cellsOf(constant.type, constant.set)) {
            values.at(tokenOf(cell, constant.set)) = bitsOf(baseOf(constant.set), constant.defaults.at(i++));
        }
        return add(values);
    }

    Tokens tokens_;
};

}  // namespace

ConstantTable constantTableOf(TokenSpan bytecode) {
    const std::vector<std::byte> bytes = commentOf(bytecode, kConstantTableTag);
    return bytes.empty() ? ConstantTable{} : TableReader(bytes).read();
}

void appendConstantTable(Tokens& bytecode, std::span<const Constant> constants) {
    const Tokens table = TableWriter().write(bytecode.at(0), constants);
    appendComment(bytecode, kConstantTableTag, std::as_bytes(std::span(table)));
}

}  // namespace sprite9::shader
