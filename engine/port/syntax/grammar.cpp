#include "port/syntax/grammar.hpp"

#include "port/common/strings.hpp"

namespace sprite9::port {

bool isStatementKeyword(std::string_view word) {
    return isOneOf(word, "return else new delete throw case do if while for switch catch sizeof");
}

bool isMutableReference(const Code& code, Range parameter) {
    const int type = parameter.first + (isOneOf(code[parameter.first], "struct class IN OUT") ? 1 : 0);
    if (code[type] == "const" || isBuiltInType(code[type])) return false;
    const int end = skipQualifiedName(code, type);
    return end > type && code[end] == "&";
}

bool isBuiltInType(std::string_view word) {
    return isOneOf(word, "bool char wchar_t short int long float double signed unsigned void");
}

bool endsPointerType(const Code& code, int index) {
    if (code[index] == "*") return code.isName(index - 1) && !isStatementKeyword(code[index - 1]);
    return code[index].starts_with("LP") ? code[index] != "LPARAM" : isOneOf(code[index], "HWND HANDLE HINSTANCE");
}

bool startsStatement(const Code& code, int index) { return index == 0 || isOneOf(code[index - 1], "; { } : \n"); }

int skipQualifiedName(const Code& code, int index) {
    int end = index;
    for (int i = code[index] == "::" ? index + 1 : index; code.isName(i) && i < index + kLookAhead; i = end + 1) {
        end = skipTemplateArguments(code, i + 1);
        if (code[end] != "::") break;
    }
    return end;
}

int startOfQualifiedName(const Code& code, int index) {
    int first = index;
    while (code[first - 1] == "::" && code.isName(first - 2) && first > index - kLookAhead) first -= 2;
    return first;
}

bool declaresFunction(const Code& code, int index) {
    if (isOneOf(code[code.after(index + 1)], "{ const override noexcept")) return true;
    int type = startOfQualifiedName(code, index) - 1;
    const bool isIndirect = code[type] == "*" || code[type] == "&";
    if (isIndirect) --type;
    if (code[type] == ">") return !isIndirect || code[type + 1] == "&";
    if (!code.isName(type) || isStatementKeyword(code[type])) return false;
    const int first = startOfQualifiedName(code, type);
    return !isIndirect || startsStatement(code, first) || isOneOf(code[first - 1], "const static inline virtual");
}

bool hasBody(const Code& code, int index) {
    int next = code.after(index + 1);
    while (isOneOf(code[next], "const override final noexcept")) ++next;
    return code[next] == "{" || (code[next] == ":" && isOneOf(code[next + 2], "( {"));
}

std::optional<int> classBody(const Code& code, int index) {
    if (!isOneOf(code[index], "class struct") || code[index - 1] == "enum" || !code.isName(index + 1)) return {};
    int i = index + 2;
    if (isOneOf(code[i], "final sealed abstract")) ++i;
    if (code[i] == ":") {
        while (i < index + kLookAhead && !isOneOf(code[i], "{ ;")) ++i;
    }
    return code[i] == "{" ? std::optional(i) : std::nullopt;
}

std::vector<Operand> mutableOperands(const Code& code, int open) {
    const bool isOperator =
        code[open - 2] == "operator" && isOneOf(code[open - 1], "+ - * / += -= *= /= = == != < > <= >=");
    const bool isCopying = code.isName(open - 1) && code[open - 1] == code[open + 1] && code.partner(open) <= open + 4;
    std::vector<Operand> operands;
    if (!isOperator && !isCopying) return operands;
    for (const Range parameter : code.arguments(open)) {
        if (!isMutableReference(code, parameter)) continue;
        operands.push_back(
            {parameter, std::string(code[open - 1]).append(code[skipQualifiedName(code, parameter.first) - 1])});
    }
    return operands;
}

Chain readChain(const Code& code, int first) {
    Chain chain{.end = skipQualifiedName(code, first)};
    if (chain.end == first) return chain;
    std::string_view name = code.isName(chain.end - 1) ? code[chain.end - 1] : code[first];
    for (int step = 0; step < kLookAhead; ++step) {
        const std::string_view next = code[chain.end];
        if (isOneOf(next, "( [ {") && code.partner(chain.end) > chain.end) {
            chain = {.end = code.after(chain.end), .callee = next == "[" ? "" : name};
        } else if (isOneOf(next, ". ->") && code.isName(chain.end + 1)) {
            name = code[chain.end + 1];
            chain = {.end = skipTemplateArguments(code, chain.end + 2)};
        } else {
            break;
        }
    }
    return chain;
}

bool isFileStreamType(std::string_view word) {
    return isOneOf(word, "fstream ifstream ofstream wfstream wifstream wofstream");
}

bool isIdReferenceType(std::string_view word) { return isOneOf(word, "REFGUID REFIID REFCLSID"); }

}  // namespace sprite9::port
