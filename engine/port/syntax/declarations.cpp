#include "port/syntax/declarations.hpp"

#include <algorithm>

#include "port/common/strings.hpp"
#include "port/syntax/grammar.hpp"

namespace sprite9::port {
namespace {

void learnFunction(Declarations& known, const Code& code, int name) {
    const auto parameters = code.arguments(name + 1);
    for (std::size_t i = 0; i < parameters.size(); ++i) {
        if (isMutableReference(code, parameters[i])) known.referenceParameters[std::string(code[name])].insert(i);
        if (isIdReferenceType(code[parameters[i].first])) known.takingIdReferences.emplace(code[name]);
    }
    if (!declaresFunction(code, name)) return;
    if (hasBody(code, name)) known.functions.emplace(code[name]);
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

void learnMinMax(Declarations& known, const Code& code, int name) {
    if (code[name - 1] == "define" ||
        (code[name + 1] == "(" && declaresFunction(code, name) && code.isName(name - 1))) {
        known.hasMinMaxFunctions = true;
    } else if (!isOneOf(code[name + 1], "( <") && code[name - 1] != "::" && !code.inDirective(name)) {
        known.hasMinMaxVariables = true;
    }
}

void learnCharacterSet(Declarations& known, const Code& code, int name) {
    const bool isField = code[name] == "lpszClassName" && code[name + 1] == "=";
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
        if (code[i - 2] == "#" && isOneOf(code[i - 1], "define undef")) macros.emplace(word);
        learnCharacterSet(*this, code, i);
        learnVariable(*this, code, i);
        if (word == "DirectX" || (word.starts_with("XM") && !word.starts_with("XML"))) usesDirectXMath = true;
        if (isOneOf(word, "wchar_t wstring WCHAR LPCWSTR LPWSTR")) usesWideText = true;
        if (isOneOf(word, "class struct") && code.isName(i + 1)) classes.emplace(code[i + 1]);
        if (word == "enum" && (code[i + 2] == ";" || (code[i + 3] == "int" && code[i + 4] == ";")))
            forwardEnums.emplace(code[i + 1]);
        if (isFileStreamType(word)) learnFileStreams(*this, code, i);
        if (word == "min" || word == "max") learnMinMax(*this, code, i);
        if (code[i + 1] == "(" && !isStatementKeyword(word)) learnFunction(*this, code, i);
    }
}

}  // namespace sprite9::port
