#include "port/syntax/expressions.hpp"

#include <array>
#include <optional>

#include "port/common/strings.hpp"
#include "port/syntax/grammar.hpp"

namespace sprite9::port {
namespace {

/// From the loosest to the tightest.
enum class Binding {
    Comma,
    Assignment,
    Choice,
    Or,
    And,
    BitOr,
    BitXor,
    BitAnd,
    Equality,
    Order,
    Shift,
    Sum,
    Product,
    Operand
};

struct BinarySign {
    Range tokens;
    Binding binding;
};

std::optional<BinarySign> signAt(const Code& code, int index) {
    constexpr std::array<std::string_view, 13> kSigns{
        ",", "= += -= *= /= %= &= |= ^=", "? :", "||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<<", "+ -", "* / %"};
    if (code[index] == ">" && code[index + 1] == ">") return BinarySign{{index, index + 2}, Binding::Shift};
    for (std::size_t i = 0; i < kSigns.size(); ++i) {
        if (isOneOf(code[index], kSigns[i])) return BinarySign{{index, index + 1}, static_cast<Binding>(i)};
    }
    return {};
}

/// Back to the bracket or the statement's start. Nothing in the open body of a macro, whose start is not marked.
std::optional<int> startOfList(const Code& code, int index) {
    int first = std::min(index, code.partner(index));
    while (first > 0 && !isOneOf(code[first - 1], "( [ { ; \n return else do throw")) {
        const int previous = std::min(first - 1, code.partner(first - 1));
        if (code[previous] == "#") return {};
        const bool endsHead = code[first - 1] == ")" && isOneOf(code[previous - 1], "if while for switch");
        const bool endsBlock = code[first - 1] == "}" && !isOneOf(code[first], ", . + - / == !=");
        if (endsHead || endsBlock) break;
        first = previous;
    }
    return first;
}

/// The tokens at one depth of brackets, and the binary operators among them.
struct List {
    Range tokens{};
    std::vector<BinarySign> signs{};

    /// From the nearest sign on the left that binds looser than `binding`, to that on the right.
    Range around(int index, Binding binding) const {
        Range range = tokens;
        for (const BinarySign& sign : signs) {
            if (sign.binding >= binding) continue;
            if (sign.tokens.end <= index) range.first = sign.tokens.end;
            if (sign.tokens.first > index) range.end = std::min(range.end, sign.tokens.first);
        }
        return range;
    }

    const BinarySign* signHolding(int index) const {
        for (const BinarySign& sign : signs) {
            if (sign.tokens.first <= index && index < sign.tokens.end) return &sign;
        }
        return nullptr;
    }
};

List listAround(const Code& code, int index) {
    const std::optional<int> first = startOfList(code, index);
    if (!first) return {};
    List list;
    bool followsOperand = false;
    int i = *first;
    while (i < code.size() && !isOneOf(code[i], ") ] } ; \n") && !(code[i] == "{" && code[i - 1] == ")")) {
        if (const std::optional<BinarySign> sign = signAt(code, i)) {
            if (followsOperand) list.signs.push_back(*sign);
            followsOperand = false;
            i = sign->tokens.end;
            continue;
        }
        const int nameEnd = skipQualifiedName(code, i);
        followsOperand = !isOneOf(code[i], "! ~");
        i = nameEnd > i && isOneOf(code[nameEnd], "( {") ? nameEnd : code.after(i);
    }
    list.tokens = {*first, i};
    return list;
}

Binding tighterThan(Binding binding) { return static_cast<Binding>(static_cast<int>(binding) + 1); }

}  // namespace

Range operationAt(const Code& code, int index) {
    const List list = listAround(code, index);
    const BinarySign* sign = list.signHolding(index);
    if (sign == nullptr) return list.around(index, Binding::Operand);
    // Equal signs group to the left, but for those of assignment and choice.
    const Binding right = sign->binding <= Binding::Choice ? sign->binding : tighterThan(sign->binding);
    return {list.around(index, sign->binding).first, list.around(index, right).end};
}

Range argumentAt(const Code& code, int index) { return listAround(code, index).around(index, Binding::Choice); }

Operands operandsAt(const Code& code, int index) {
    const List list = listAround(code, index);
    const BinarySign* sign = list.signHolding(index);
    if (sign == nullptr) return {};
    const Range whole = operationAt(code, index);
    return {{whole.first, sign->tokens.first}, {sign->tokens.end, whole.end}};
}

}  // namespace sprite9::port
