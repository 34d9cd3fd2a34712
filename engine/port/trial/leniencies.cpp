#include "port/trial/leniencies.hpp"

#include <optional>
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

/// A pointer may be ordered against 0, as happens when a D3DX vector is compared with it.
bool mendOrderedPointer(Code& code, int sign) {
    if (!isOneOf(code[sign], "< > <= >=") || !isOneOf(code[sign + 1], "0 NULL")) return false;
    code.replace(sign + 1, "(void*)0", "compared a pointer with a null one, and not with 0");
    return true;
}

struct Template {
    std::string type;  ///< Its first parameter.
    bool isClass = false;
};

/// The outermost one whose body holds the token.
std::optional<Template> templateAround(const Code& code, int token) {
    std::optional<Template> found;
    for (int open = blockAround(code, token); open >= 0; open = blockAround(code, open)) {
        int first = open;
        while (first > 0 && !isOneOf(code[first - 1], "; { }") && code[first] != "template") --first;
        if (code[first] != "template" || !isOneOf(code[first + 2], "class typename") || !code.isName(first + 3))
            continue;
        const int declaration = skipTemplateArguments(code, first + 1);
        bool isClass = isOneOf(code[declaration], "class struct");
        for (int i = declaration; i < open && code[i] != "("; ++i)
            isClass = isClass || (code[i] == ">" && code[i + 1] == "::" && code[i + 3] == "(");
        found = Template{std::string(code[first + 3]), isClass};
    }
    return found;
}

/// Visual C++ looks a name up only when its template is used, and then among the members of the bases too.
bool mendUnknownName(Code& code, int name) {
    const std::optional<Template> around = templateAround(code, name);
    if (!around) return false;
    if (around->isClass && !isOneOf(code[name - 1], ":: . ->") && code[name + 1] != "::") {
        code.wrap({name, name + 1}, "this->", "", "named a member of a template's base through this->");
        return true;
    }
    Range statement{name, name};
    while (statement.first > 0 && !isOneOf(code[statement.first - 1], "; { }")) --statement.first;
    while (statement.end < code.size() && !isOneOf(code[statement.end], "; { }")) ++statement.end;
    const bool standsAlone = code[statement.end] == ";" && code[statement.end + 1] != "else" &&
                             !isOneOf(code[statement.first], "for else case default #");
    if (!standsAlone) return false;
    for (int i = statement.first; i < statement.end; ++i) {
        if (i != name) code.remove(i);
    }
    code.replace(
        name, "static_assert(sizeof(" + around->type + "*) == 0, \"" + std::string(code[name]) + " is not declared\")",
        "removed a statement that cannot compile from a template that is never used");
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

/// Each kind is given as GCC words it, and then as Clang does.
bool mendAt(Code& code, int token, const Diagnostic& error, std::vector<StaticClash>& clashes) {
    if (says(error, "ordered comparison")) return mendOrderedPointer(code, token);
    if (!code.isName(token)) return false;
    if (says(error, "storage size of") || says(error, "needs an explicit size")) return mendSizelessArray(code, token);
    if (says(error, "redeclaration of") || says(error, "conflicting declaration") || says(error, "redefinition of"))
        return mendHiddenLoopVariable(code, token);
    if ((error.message.starts_with("'static ") && error.message.ends_with("cannot be declared")) ||
        (says(error, "'static' member function") && says(error, "overrides a virtual")))
        return mendStaticClash(code, token, clashes);
    if (says(error, "not declared") || says(error, "not been declared") || says(error, "undeclared identifier"))
        return mendUnknownName(code, token);
    return false;
}

}  // namespace

std::vector<std::size_t> mendLeniencies(Code& code, std::span<const Diagnostic> errors,
                                        std::vector<StaticClash>& clashes) {
    std::vector<std::size_t> lines;
    std::set<int> seen;
    for (const Diagnostic& error : errors) {
        const std::optional<int> name = code.tokenAt(error.place.line, error.place.column);
        if (name && seen.insert(*name).second && mendAt(code, *name, error, clashes)) lines.push_back(error.place.line);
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
