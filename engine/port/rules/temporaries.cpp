// sprite9::lvalue gives a temporary a name until the end of its statement, and passes any other object through.
#include "port/common/strings.hpp"
#include "port/rules/rules.hpp"
#include "port/syntax/grammar.hpp"

namespace sprite9::port {
namespace {

bool yieldsTemporary(std::string_view callee, const Declarations& known) {
    if (callee.empty() || isOneOf(callee, "at front back top static_cast dynamic_cast reinterpret_cast typeid"))
        return false;
    return known.returningValues.contains(callee) || !known.returningReferences.contains(callee);
}

bool isArithmetic(const Code& code, Range range, const Declarations& known) {
    const bool mayBeParameter = known.classes.contains(code[range.first]) || code[range.first] == "const" ||
                                isBuiltInType(code[range.first]) || code[range.end - 1] == "*";
    bool found = code[range.first] == "-";
    for (int i = code.after(range.first); i < range.end; i = code.after(i)) {
        if (isOneOf(code[i], "= ? , &")) return false;
        const bool followsOperand = !code.is(i - 1, TokenKind::Punctuation) || isOneOf(code[i - 1], ") ]");
        const bool isProduct = code[i] == "*" && !mayBeParameter && code[i - 2] != "*";
        found = found || (followsOperand && (isOneOf(code[i], "+ - /") || isProduct));
    }
    return found;
}

bool isTemporary(const Code& code, Range range, const Declarations& known) {
    while (code[range.first] == "(" && code.after(range.first) == range.end) range = {range.first + 1, range.end - 1};
    const Chain chain = readChain(code, range.first);
    return chain.end == range.end ? yieldsTemporary(chain.callee, known) : isArithmetic(code, range, known);
}

bool isAddressOperator(const Code& code, int index) {
    if (code[index] != "&") return false;
    if (code[index - 1] != ")") return isOneOf(code[index - 1], "( , = ? : { return");
    return code[index - 2] == "*" || (code[index - 3] == "(" && code[index - 2].starts_with("LP"));
}

void mendAddress(Code& code, int ampersand, const Declarations& known) {
    const int first = ampersand + 1;
    const Range operand{first, code[first] == "(" ? code.after(first) : readChain(code, first).end};
    if (operand.end == first || isOneOf(code[operand.end], ". -> [ (") || !isTemporary(code, operand, known)) return;
    code.wrap(operand, "sprite9::lvalue(", ")", "took the address of a temporary through sprite9::lvalue");
}

void mendArguments(Code& code, int name, const Declarations& known) {
    auto places = known.referenceParameters.find(code[name]);
    if (known.classes.contains(code[name - 1]) && !known.returningReferences.contains(code[name])) {
        places = known.referenceParameters.find(code[name - 1]);  // Type variable(arguments)
    } else if (declaresFunction(code, name)) {
        return;
    }
    if (places == known.referenceParameters.end()) return;
    const auto arguments = code.arguments(name + 1);
    for (const std::size_t place : places->second) {
        if (place >= arguments.size() || !isTemporary(code, arguments[place], known)) continue;
        const Range argument = arguments[place];
        if (argument.end - argument.first == 3 && code[argument.first + 1] == "*") continue;  // Perhaps Type* name.
        code.wrap(argument, "sprite9::lvalue(", ")", "passed a temporary by reference through sprite9::lvalue");
    }
}

/// Type& name = temporary
void mendReference(Code& code, int type, const Declarations& known) {
    const int ampersand = skipQualifiedName(code, type);
    if (code[ampersand] != "&" || !code.isName(ampersand + 1) || code[ampersand + 2] != "=") return;
    const int value = ampersand + 3;
    const Chain chain = readChain(code, value);
    if (!isOneOf(code[chain.end], "; , )") || !yieldsTemporary(chain.callee, known)) return;
    const bool isSurelyTemporary =
        chain.callee == code[ampersand - 1] ||
        (known.returningValues.contains(chain.callee) && !known.returningReferences.contains(chain.callee));
    if (code[type] == "auto" || (code[chain.end] == ";" && isSurelyTemporary)) {
        code.replace(ampersand, "&&", "bound a temporary to && in place of &");
    } else if (code[chain.end] != ";") {
        code.wrap({value, chain.end}, "sprite9::lvalue(", ")", "bound a default argument through sprite9::lvalue");
    }
}

/// An operator's or a copy's argument cannot be wrapped where it is passed, so its parameter becomes const.
void mendOperands(Code& code, int open, const Declarations& known) {
    for (const Operand& operand : mutableOperands(code, open)) {
        if (known.changedOperands.contains(operand.key)) continue;
        code.wrap(operand.range, "const ", "", "made a reference const, so that it takes a temporary");
    }
}

}  // namespace

void mendTemporaries(Code& code, const Declarations& known) {
    for (int i = 0; i < code.size(); ++i) {
        if (isAddressOperator(code, i)) mendAddress(code, i, known);
        if (code[i] == "(") mendOperands(code, i, known);
        if (!code.isName(i)) continue;
        if (code[i + 1] == "(") mendArguments(code, i, known);
        if (startsStatement(code, i) || isOneOf(code[i - 1], "( ,")) mendReference(code, i, known);
    }
}

}  // namespace sprite9::port
