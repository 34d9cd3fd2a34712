#include "port/common/strings.hpp"
#include "port/rules/rules.hpp"
#include "port/syntax/grammar.hpp"

namespace sprite9::port {
namespace {

void mendForEach(Code& code, int i) {
    if (code[i] != "for" || code[i + 1] != "each" || code[i + 2] != "(") return;
    for (int in = i + 4; in < code.partner(i + 2); in = code.after(in)) {
        if (code[in] != "in") continue;
        code.remove(i + 1, "turned 'for each' into a range-based for");
        code.replace(in, ":");
        return;
    }
}

/// Class::member, where the member is declared inside that class.
void mendOwnQualification(Code& code, std::string_view name, int body) {
    bool declaring = true;
    for (int i = body + 1; i < code.partner(body); i = code.after(i)) {
        if (startsStatement(code, i) && (code[i - 1] != ":" || code.isName(i - 2))) declaring = true;
        if (isOneOf(code[i], "= ( friend using typedef")) declaring = false;
        if (!declaring || code[i] != name || code[i + 1] != "::") continue;
        if (!isOneOf(code[i + 2], "~ operator") && !isOneOf(code[i + 3], "( ; [")) continue;
        for (int part = startOfQualifiedName(code, i); part <= i; ++part) code.remove(part);
        code.remove(i + 1, "removed '" + std::string(name) + "::' inside its own class");
    }
}

void mendClass(Code& code, int i) {
    const std::optional<int> body = classBody(code, i);
    if (!body) return;
    mendOwnQualification(code, code[i + 1], *body);
    if (code[i + 2] == "abstract") code.remove(i + 2, "removed 'abstract'");
    if (code[i + 2] == "sealed") code.replace(i + 2, "final", "turned 'sealed' into 'final'");
    if (code[i - 1] == "static" && code[code.after(*body)] == ";") code.remove(i - 1, "removed 'static' from a type");
}

/// `friend class A;` is enough to make A known. `i` is outside all braces.
void mendFriends(Code& code, int i, Names& declared) {
    if (!isOneOf(code[i], "class struct") || !startsStatement(code, i)) return;
    declared.emplace(code[i + 1]);
    const std::optional<int> body = classBody(code, i);
    if (!body) return;
    for (int member = *body + 1; member < code.partner(*body); member = code.after(member)) {
        if (code[member] != "friend" || !isOneOf(code[member + 1], "class struct") || code[member + 3] != ";") continue;
        const std::string name(code[member + 2]);
        if (!declared.insert(name).second) continue;
        code.wrap({i, i + 1}, std::string(code[member + 1]) + " " + name + "; ", "",
                  "declared the friend " + name + " ahead");
    }
}

/// false is a null pointer no longer.
void turnFalseIntoNull(Code& code, int i) { code.replace(i, "NULL", "turned false into NULL"); }

void mendFalsePointer(Code& code, int i, const Declarations& known) {
    const bool isPointer = known.pointers.contains(code[i]) && !known.nonPointers.contains(code[i]);
    const bool isDereferenced = code[i - 1] == "*" && !endsPointerType(code, i - 1);
    const bool isSet = isOneOf(code[i + 1], "= == !=") || (code[i + 1] == "(" && isOneOf(code[i - 1], ": ,"));
    if (isPointer && !isDereferenced && isSet && code[i + 2] == "false") turnFalseIntoNull(code, i + 2);
}

/// `return false`, in a function that returns a pointer.
void mendFalseResult(Code& code, int i) {
    if (!code.isName(i) || code[i + 1] != "(" || !endsPointerType(code, startOfQualifiedName(code, i) - 1)) return;
    const int body = code.after(i + 1) + (code[code.after(i + 1)] == "const" ? 1 : 0);
    for (int at = body; code[body] == "{" && at < code.partner(body); ++at) {
        // A lambda's returns are its own.
        if (code[at] == "]" && code[at + 1] == "(") at = code.after(code.after(at + 1)) - 1;
        if (code[at] == "return" && code[at + 1] == "false") turnFalseIntoNull(code, at + 1);
    }
}

void mendVirtual(Code& code, int i) {
    if (code[i] != "virtual") return;
    constexpr int kLongestResultType = 32;
    int end = i + 1;
    while (end < i + kLongestResultType && !isOneOf(code[end], "( ; {")) ++end;
    if (code[end] != "(") return;
    end = code.after(end);
    while (isOneOf(code[end], "const override")) ++end;
    if (code[end] == "abstract") code.replace(end, "= 0", "turned 'abstract' into '= 0'");
    if (code[end] == "sealed") code.replace(end, "final", "turned 'sealed' into 'final'");
    if (code[end] != "=") return;
    if (code[end + 2] == "{") {
        code.remove(end, "kept the body of a pure virtual function, and removed its '= 0'");
        code.remove(end + 1);
    } else if (code[end + 1] == "NULL") {
        code.replace(end + 1, "0", "turned '= NULL' into '= 0'");
    }
}

void mendEnum(Code& code, int i, const Declarations& known) {
    if (code[i] != "enum" || !known.forwardEnums.contains(code[i + 1]) || !isOneOf(code[i + 2], "; {")) return;
    code.wrap({i + 1, i + 2}, "", " : int", "gave an enum that is declared ahead the type int");
}

/// unsigned int(x)
void mendTwoWordCast(Code& code, int i) {
    if (!isOneOf(code[i], "unsigned signed long") || !isBuiltInType(code[i + 1]) || code[i + 2] != "(") return;
    if (startsStatement(code, i) || code.isName(i - 1) != (code[i - 1] == "return")) return;
    if (code[i + 3] == "*" || isOneOf(code[code.after(i + 2)], "( >")) return;  // The type of a function.
    code.wrap({i, i + 2}, "(", ")", "put a cast's type in parentheses");
}

/// Container<T>::iterator, where T is a template's parameter.
void mendDependentType(Code& code, int i, const Names& parameters) {
    if (!code.isName(i) || isOneOf(code[i - 1], ":: typename") || code[i] == "typename") return;
    const int end = skipQualifiedName(code, i);
    if (code[end - 2] != "::" || !code.isName(end)) return;
    if (!code[end - 1].ends_with("iterator") && !code[end - 1].ends_with("_type")) return;
    for (int part = i; part < end - 1; ++part) {
        if (!parameters.contains(code[part])) continue;
        code.wrap({i, end}, "typename ", "", "added 'typename'");
        return;
    }
}

void mendMacro(Code& code, int i) {
    if (!code.inDirective(i)) return;
    if (code[i] == "__VA_ARGS__" && code[i - 1] == "," && code[i + 1] == ")") {
        code.replace(i, "##__VA_ARGS__", "let the comma before an empty __VA_ARGS__ go");
    }
    if (code[i] == "L" && code[i + 1] == "#") code.replace(i, "L\"\" ", "made a stringized argument wide");
    if (code[i] != "##" || code[i + 1] == "__VA_ARGS__") return;
    const bool leftEnds = code.is(i - 1, TokenKind::String) || isOneOf(code[i - 1], ":: . -> ( ) , < * & ~");
    const bool rightStarts =
        isOneOf(code[i + 1], ":: . -> ( ) , < > * & ; [") || (code.is(i + 1, TokenKind::String) && code[i - 1] != "L");
    if (leftEnds || rightStarts) code.replace(i, " ", "removed a ## that joins nothing");
}

/// "text"MACRO would be a user-defined literal.
void mendLiteralSuffix(Code& code, int i) {
    if (!code.is(i, TokenKind::String) || !code.touchesNext(i) || !code.isName(i + 1)) return;
    if (code[i + 1].size() <= 2 || code[i + 1].starts_with('_')) return;
    code.wrap({i, i + 1}, "", " ", "parted a string from the macro behind it");
}

/// No macro can stand for these, since the standard headers use the same names.
void mendAnnotation(Code& code, int i) {
    if (isOneOf(code[i], "__in __out __inout __in_opt __out_opt __inout_opt __in_z") && code.isName(i + 1)) {
        code.remove(i, "removed the annotation " + std::string(code[i]));
    }
}

void mendVoidMain(Code& code, int i) {
    if (code[i] == "void" && isOneOf(code[i + 1], "main _tmain") && code[i + 2] == "(") {
        code.replace(i, "int", "made main return int");
    }
}

/// typedef or static before a type's definition that declares nothing else.
void mendIdleSpecifier(Code& code, int i) {
    if (code[i] == "typedef" && isOneOf(code[i + 1], "enum struct class") && code[i + 3] == "{" &&
        code[code.after(i + 3)] == ";") {
        code.remove(i, "removed a typedef that names nothing");
    }
    if (code[i] == "static" && code[i + 1] == "enum") {
        const int body = code[i + 2] == "{" ? i + 2 : i + 3;
        if (code[body] == "{" && code[code.after(body)] == ";") code.remove(i, "removed 'static' from a type");
    }
}

}  // namespace

void mendDialect(Code& code, const Declarations& known) {
    Names declared;
    for (int i = 0; i < code.size(); i = code.after(i)) mendFriends(code, i, declared);

    Names templateParameters;
    for (int i = 0; i < code.size(); ++i) {
        if (isOneOf(code[i], "class typename") && isOneOf(code[i - 1], "< ,") && isOneOf(code[i + 2], "> , =")) {
            templateParameters.emplace(code[i + 1]);
        }
        if (!templateParameters.empty()) mendDependentType(code, i, templateParameters);
        mendForEach(code, i);
        mendClass(code, i);
        mendVirtual(code, i);
        mendEnum(code, i, known);
        mendFalsePointer(code, i, known);
        mendFalseResult(code, i);
        mendTwoWordCast(code, i);
        mendMacro(code, i);
        mendLiteralSuffix(code, i);
        mendAnnotation(code, i);
        mendVoidMain(code, i);
        mendIdleSpecifier(code, i);
    }
}

}  // namespace sprite9::port
