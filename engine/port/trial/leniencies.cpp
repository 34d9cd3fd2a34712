#include "port/trial/leniencies.hpp"

#include <set>

#include "port/common/strings.hpp"

namespace sprite9::port {
namespace {

bool says(const Diagnostic& error, std::string_view words) { return error.message.find(words) != std::string::npos; }

/// The { of the block that a token is in, or -1.
int blockAround(const Code& code, int token) {
    for (int i = token - 1; i >= 0; --i) {
        if (code[i] == "{") return i;
        if (code[i] == "}") i = std::min(i, code.partner(i));
    }
    return -1;
}

/// A global `T name[];` only declares the array.
bool mendSizelessArray(Code& code, int name) {
    if (code[name + 1] != "[" || code[name + 2] != "]" || code[name + 3] != ";") return false;
    int first = name;
    while (code.isName(first - 1) || isOneOf(code[first - 1], "* ::")) {
        if (code.inDirective(first - 1) || isOneOf(code[first - 1], "static extern")) return false;
        --first;
    }
    code.wrap({first, first + 1}, "extern ", "", "took an array with no size as a declaration");
    return true;
}

/// The body of a loop may declare its variable again.
bool mendHiddenLoopVariable(Code& code, int name) {
    const int open = blockAround(code, name);
    if (open < 0 || code[open - 1] != ")" || code.partner(open) <= open) return false;
    const int head = code.partner(open - 1);
    if (code[head - 1] != "for") return false;
    bool isInHead = false;
    for (int i = head; i < open; ++i) isInHead = isInHead || code[i] == code[name];
    if (!isInHead) return false;
    code.wrap({open, code.partner(open) + 1}, "{", "}", "gave a loop's body a scope of its own");
    return true;
}

/// `open` is the ( of a function's parameters.
void addParameter(Code& code, int open, const std::string& parameter) {
    if (code[open + 1] == "void" && code[open + 2] == ")") code.remove(open + 1);
    const bool hasOthers = code[open + 1] != ")" && !(code[open + 1] == "void" && code[open + 2] == ")");
    code.replace(code.partner(open), (hasOthers ? ", " : "") + parameter + ")",
                 "gave a static function an unused parameter, which tells it from the virtual one of its base");
}

std::size_t parameterCountAt(const Code& code, int open) {
    return code[open + 1] == "void" && code[open + 2] == ")" ? 0 : code.arguments(open).size();
}

bool mendStaticClash(Code& code, int name, std::vector<StaticClash>& clashes) {
    int keyword = blockAround(code, name);
    while (keyword >= 0 && !isOneOf(code[keyword], "class struct ;")) --keyword;
    if (!isOneOf(code[keyword], "class struct") || code[name + 1] != "(" || code.partner(name + 1) <= name + 1)
        return false;
    addParameter(code, name + 1, "int = 0");
    clashes.push_back({std::string(code[keyword + 1]), std::string(code[name]), parameterCountAt(code, name + 1)});
    return true;
}

}  // namespace

std::vector<std::size_t> mendDeclarations(Code& code, std::span<const Diagnostic> errors,
                                          std::vector<StaticClash>& clashes) {
    std::vector<std::size_t> lines;
    std::set<int> seen;
    for (const Diagnostic& error : errors) {
        const std::optional<int> name = code.tokenAt(error.place.line, error.place.column);
        if (!name || !code.isName(*name) || !seen.insert(*name).second) continue;
        // As GCC words each, and then as Clang does.
        const bool isSizeless = says(error, "storage size of") || says(error, "needs an explicit size");
        const bool isRepeated =
            says(error, "redeclaration of") || says(error, "conflicting declaration") || says(error, "redefinition of");
        const bool isClash = (error.message.starts_with("'static ") && error.message.ends_with("cannot be declared")) ||
                             (says(error, "'static' member function") && says(error, "overrides a virtual"));
        if ((isSizeless && mendSizelessArray(code, *name)) || (isRepeated && mendHiddenLoopVariable(code, *name)) ||
            (isClash && mendStaticClash(code, *name, clashes)))
            lines.push_back(error.place.line);
    }
    return lines;
}

void mendDefinition(Code& code, const StaticClash& clash) {
    for (int i = 0; i < code.size(); ++i) {
        if (code[i] != clash.name || code[i - 1] != "::" || code[i - 2] != clash.owner || code[i + 1] != "(") continue;
        if (code[code.after(i + 1)] == "{" && parameterCountAt(code, i + 1) == clash.parameterCount)
            addParameter(code, i + 1, "int");
    }
}

}  // namespace sprite9::port
