#include "port/syntax/grammar.hpp"

namespace sprite9::port {
namespace {

/// How far a guess looks ahead, which keeps the work linear in the size of the file.
constexpr int kLookAhead = 64;

bool isStatementKeyword(std::string_view word) {
    return isOneOf(word, "return else new delete throw case do if while for switch catch sizeof");
}

bool isMutableReference(const Code& code, Range parameter) {
    const int type = parameter.first + (isOneOf(code[parameter.first], "struct class IN OUT") ? 1 : 0);
    if (code[type] == "const" || isBuiltInType(code[type])) return false;
    const int end = skipQualifiedName(code, type);
    return end > type && code[end] == "&";
}

void learnFunction(Declarations& known, const Code& code, int name) {
    const auto parameters = code.arguments(name + 1);
    for (std::size_t i = 0; i < parameters.size(); ++i) {
        if (isMutableReference(code, parameters[i])) known.referenceParameters[std::string(code[name])].insert(i);
    }
    if (!declaresFunction(code, name)) return;
    const std::string_view result = code[startOfQualifiedName(code, name) - 1];
    (result == "&" ? known.returningReferences : known.returningValues).emplace(code[name]);
}

/// Only reading its data members is known to leave an object as it is.
bool onlyReads(const Code& code, int name) {
    const Chain chain = readChain(code, name);
    const bool isChanged = isOneOf(code[chain.end], "= += -= *= /= ++ --") || isOneOf(code[name - 1], "++ --");
    const bool isAddressed = code[name - 1] == "&" && chain.end > name + 1;
    return !isChanged && !isAddressed && chain.callee.empty() && (chain.end > name + 1 || code[name - 1] == "&");
}

void learnOperands(Declarations& known, const Code& code, int open) {
    for (const Operand& operand : mutableOperands(code, open)) {
        const std::string_view name = code[operand.range.end - 1];
        int body = code.after(open);
        while (body < code.size() && !isOneOf(code[body], "{ ;")) body = code.after(body);
        for (int i = code.after(open); name != "&" && i < code.partner(body); ++i) {
            if (code[i] == name && !isOneOf(code[i - 1], ". ->") && !onlyReads(code, i))
                known.changedOperands.insert(operand.key);
        }
    }
}

void learnFileStreams(Declarations& known, const Code& code, int type) {
    for (int i = type + 1; i < type + kLookAhead; ++i) {
        if (code[i] == "*" || code[i] == "&") ++i;
        if (!code.isName(i)) return;
        known.fileStreams.emplace(code[i++]);
        if (code[i] == "(") i = code.after(i);
        if (code[i] != ",") return;
    }
}

/// A function's name and its parameters' built-in types, with long spelled as int.
std::string signatureAsInt(const Code& code, int name, bool& hasLong) {
    std::string signature = code[name - 1] == "::" ? std::string(code[name - 2]) + "::" : "";
    signature += code[name];
    for (const Range parameter : code.arguments(name + 1)) {
        Names words;
        int longs = 0;
        for (int i = parameter.first; i < std::min(parameter.end, parameter.first + kLookAhead); ++i) {
            longs += code[i] == "long" ? 1 : 0;
            if (i == parameter.first || isBuiltInType(code[i]) || code[i] == "*") words.emplace(code[i]);
        }
        if (longs == 1) words.erase("long");
        words.erase("int");
        hasLong = hasLong || longs == 1;
        signature += "," + joined({words.begin(), words.end()}, " ");
    }
    return signature;
}

bool overloadsIntAndLong(const Code& code) {
    std::map<std::string, bool> seen;
    for (int i = 0; i < code.size(); ++i) {
        if (code[i] == "class" || code[i] == "struct") seen.clear();
        if (!code.isName(i) || code[i + 1] != "(" || !isOneOf(code[i + 2], "const int long unsigned")) continue;
        bool hasLong = false;
        const std::string signature = signatureAsInt(code, i, hasLong);
        if (!isStatementKeyword(code[i]) && seen.emplace(signature, hasLong).first->second != hasLong) return true;
    }
    return false;
}

void learnMinMax(Declarations& known, const Code& code, int name) {
    if (code[name - 1] == "define" ||
        (code[name + 1] == "(" && declaresFunction(code, name) && code.isName(name - 1))) {
        known.hasMinMaxFunctions = true;
    } else if (!isOneOf(code[name + 1], "( <") && code[name - 1] != "::" && !code.inDirective(name)) {
        known.hasMinMaxVariables = true;
    }
}

void learnCharacterSet(Declarations& known, const Code& code, int name) {
    const bool isField = isOneOf(code[name], "lpszClassName") && code[name + 1] == "=";
    const bool isCall = code[name + 1] == "(" &&
                        isOneOf(code[name],
                                "MessageBox CreateWindow CreateWindowEx SetWindowText OutputDebugString PlaySound "
                                "D3DXCreateTextureFromFile D3DXCreateTextureFromFileEx D3DXCreateFont DrawText");
    if (!isField && !isCall) return;
    for (const Range value : isCall ? code.arguments(name + 1) : std::vector<Range>{{name + 2, name + 3}}) {
        if (code.is(value.first, TokenKind::String))
            ++(code[value.first].starts_with('L') ? known.wideCalls : known.narrowCalls);
    }
}

void learnVariable(Declarations& known, const Code& code, int name) {
    if (!isOneOf(code[name + 1], "; = , ) [") || isStatementKeyword(code[name - 1])) return;
    if (endsPointerType(code, name - 1)) {
        known.pointers.emplace(code[name]);
    } else if (code.isName(name - 1) || isOneOf(code[name - 1], ", &")) {
        known.nonPointers.emplace(code[name]);
    }
}

void learnStandard(Declarations& known, std::string_view header) {
    if (isOneOf(header, "<filesystem> <optional> <variant> <string_view> <any> <charconv>")) {
        known.leastStandard = std::max(known.leastStandard, 17);
    }
    if (isOneOf(header, "<span> <concepts> <numbers> <ranges> <bit>")) known.leastStandard = 20;
}

}  // namespace

void Declarations::learn(const Code& code) {
    for (int i = 0; i < code.size(); ++i) {
        const std::string_view word = code[i];
        if (code.is(i, TokenKind::String) && word.starts_with('L')) usesWideText = true;
        if (code.is(i, TokenKind::Header)) learnStandard(*this, word);
        if (word == "(") learnOperands(*this, code, i);
        if (!code.isName(i)) continue;
        learnCharacterSet(*this, code, i);
        learnVariable(*this, code, i);
        if (word == "DirectX" || (word.starts_with("XM") && !word.starts_with("XML"))) usesDirectXMath = true;
        if (isOneOf(word, "wchar_t wstring WCHAR LPCWSTR LPWSTR")) usesWideText = true;
        if (isOneOf(word, "class struct") && code.isName(i + 1)) classes.emplace(code[i + 1]);
        if (word == "enum" && (code[i + 2] == ";" || (code[i + 3] == "int" && code[i + 4] == ";")))
            forwardEnums.emplace(code[i + 1]);
        if (isOneOf(word, "fstream ifstream ofstream wfstream wifstream wofstream")) learnFileStreams(*this, code, i);
        if (word == "min" || word == "max") learnMinMax(*this, code, i);
        if (code[i + 1] == "(" && !isStatementKeyword(word)) learnFunction(*this, code, i);
    }
    if (overloadsIntAndLong(code)) overloadedLong.insert(code.file().stem().string());
}

bool isBuiltInType(std::string_view word) {
    return isOneOf(word, "bool char wchar_t short int long float double signed unsigned void");
}

bool endsPointerType(const Code& code, int index) {
    if (code[index] == "*") return code.isName(index - 1) && !isStatementKeyword(code[index - 1]);
    return code[index].starts_with("LP") ? code[index] != "LPARAM" : isOneOf(code[index], "HWND HANDLE HINSTANCE");
}

bool startsStatement(const Code& code, int index) { return index == 0 || isOneOf(code[index - 1], "; { } : \n"); }

int skipTemplateArguments(const Code& code, int index) {
    if (code[index] != "<") return index;
    int depth = 0;
    for (int i = index; i < index + kLookAhead; ++i) {
        depth += (code[i] == "<" ? 1 : 0) - (code[i] == ">" ? 1 : 0);
        if (depth == 0) return i + 1;
        if (!code.isName(i) && !code.is(i, TokenKind::Number) && !isOneOf(code[i], "< > , :: * &")) break;
    }
    return index;
}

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

int classBody(const Code& code, int index) {
    if (!isOneOf(code[index], "class struct") || code[index - 1] == "enum" || !code.isName(index + 1)) return 0;
    int i = index + 2;
    if (isOneOf(code[i], "final sealed abstract")) ++i;
    if (code[i] == ":") {
        while (i < index + kLookAhead && !isOneOf(code[i], "{ ;")) ++i;
    }
    return code[i] == "{" ? i : 0;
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

}  // namespace sprite9::port
