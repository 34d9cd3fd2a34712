#include "port/rules/long_size.hpp"

#include <algorithm>
#include <map>

#include "port/common/strings.hpp"
#include "port/rules/rules.hpp"
#include "port/syntax/grammar.hpp"

namespace sprite9::port {
namespace {

bool isPlainLong(const Code& code, int i) {
    return code[i] == "long" && !isOneOf(code[i - 1], "long double") && !isOneOf(code[i + 1], "long double");
}

bool hasPlainLong(const Code& code, Range range) {
    for (int i = range.first; i < range.end; ++i) {
        if (isPlainLong(code, i)) return true;
    }
    return false;
}

struct Signature {
    std::string asInt;  ///< A function's name and its parameters' built-in types, with long spelled as int.
    bool hasLong = false;
};

Signature signatureOf(const Code& code, int name) {
    Signature signature{.asInt = code[name - 1] == "::" ? std::string(code[name - 2]) + "::" : ""};
    signature.asInt += code[name];
    for (const Range parameter : code.arguments(name + 1)) {
        Names words;
        int longs = 0;
        for (int i = parameter.first; i < std::min(parameter.end, parameter.first + kLookAhead); ++i) {
            longs += code[i] == "long" ? 1 : 0;
            if (i == parameter.first || isBuiltInType(code[i]) || code[i] == "*") words.emplace(code[i]);
        }
        if (longs == 1) {
            words.erase("long");
            signature.hasLong = true;
        }
        words.erase("int");
        signature.asInt += "," + joined({words.begin(), words.end()}, " ");
    }
    return signature;
}

bool overloadsIntAndLong(const Code& code) {
    std::map<std::string, Signature> seen;
    for (int i = 0; i < code.size(); ++i) {
        if (code[i] == "class" || code[i] == "struct") seen.clear();
        if (!code.isName(i) || code[i + 1] != "(" || !isOneOf(code[i + 2], "const int long unsigned")) continue;
        if (isStatementKeyword(code[i])) continue;
        const Signature signature = signatureOf(code, i);
        const Signature& first = seen.emplace(signature.asInt, signature).first->second;
        if (first.hasLong != signature.hasLong) return true;
    }
    return false;
}

/// Whether long is among the words that lead up to a declared name.
bool isDeclaredLong(const Code& code, int name) {
    const int end = startOfQualifiedName(code, name);
    int first = end;
    while (first > end - kLookAhead && (code.isName(first - 1) || isOneOf(code[first - 1], "* &"))) --first;
    return hasPlainLong(code, {first, end});
}

/// The functions and variables of a file that have long in their types, and that another file could declare again.
/// A function is its name and the places of its longs.
Names sharedLongsOf(const Code& code) {
    Names shared;
    for (int i = 0; i < code.size(); ++i) {
        if (!code.isName(i) || isBuiltInType(code[i]) || isStatementKeyword(code[i])) continue;
        std::string places = isDeclaredLong(code, i) ? "L" : "-";
        if (code[i + 1] != "(") {
            if (places == "L" && isOneOf(code[i + 1], "; = [ ,")) shared.emplace(code[i]);
            continue;
        }
        for (const Range parameter : code.arguments(i + 1)) places += hasPlainLong(code, parameter) ? 'L' : '-';
        if (places.find('L') != std::string::npos) shared.insert(std::string(code[i]) + "(" + places);
        i = code.partner(hasBody(code, i) && code[code.after(i + 1)] == "{" ? code.after(i + 1) : i + 1);
    }
    return shared;
}

/// The variables that are declared in one place and defined in another.
void learnLinkedVariables(const Code& code, Names& linked) {
    for (int i = 0; i < code.size(); ++i) {
        if (code[i - 1] == "::" && isOneOf(code[i + 1], "; = [") && isDeclaredLong(code, i)) linked.emplace(code[i]);
        for (int at = i; code[i] == "extern" && at < i + kLookAhead && !isOneOf(code[at], "; ( {"); ++at) {
            if (isOneOf(code[at + 1], "; [ ,")) linked.emplace(code[at]);
        }
    }
}

/// Adds each file that declares something with long that a keeper declares too.
void addThoseThatMustAgree(std::span<Code> sources, std::vector<Code*>& keepers) {
    Names linked;
    for (const Code& code : sources) learnLinkedVariables(code, linked);
    std::multimap<std::string, Code*> declarers;
    for (Code& code : sources) {
        for (const std::string& name : sharedLongsOf(code)) {
            if (name.find('(') != std::string::npos || linked.contains(name)) declarers.emplace(name, &code);
        }
    }
    for (std::size_t i = 0; i < keepers.size(); ++i) {
        for (const std::string& name : sharedLongsOf(*keepers[i])) {
            for (auto [entry, end] = declarers.equal_range(name); entry != end; ++entry) {
                if (std::find(keepers.begin(), keepers.end(), entry->second) != keepers.end()) continue;
                keepers.push_back(entry->second);
                keepers.back()->addFileChange("left long with 64 bits, as " + keepers[i]->file().filename().string() +
                                              " has it in " + name.substr(0, name.find('(')));
            }
        }
    }
}

/// Without the l of each %ld, %lu, %li and %lx, and with ll for I64.
std::string withoutLongConversions(std::string_view literal) {
    std::string text(literal);
    for (std::size_t at = text.find('%'); at < text.size(); at = text.find('%', at + 1)) {
        at = text.find_first_not_of("0123456789+-#.*", at + 1);
        if (at < text.size() && text[at] == 'l' && isOneOf(text.substr(at + 1, 1), "d i u x X o")) text.erase(at, 1);
        if (at < text.size() && text.compare(at, 3, "I64") == 0) text.replace(at, 3, "ll");
        if (at >= text.size()) break;
    }
    return text;
}

void mendLong(Code& code, int i) {
    const std::string_view word = code[i];
    if (isPlainLong(code, i)) {
        const std::string why = "turned long into int, since it has 32 bits on Windows";
        if (code[i + 1] == "int" || code[i - 1] == "int" || (code[i + 1] == "unsigned" && code[i + 2] == "int")) {
            code.remove(i, why);
        } else {
            code.replace(i, "int", why);
        }
    } else if (code.is(i, TokenKind::String)) {
        const std::string narrow = withoutLongConversions(word);
        if (narrow != word) code.replace(i, narrow, "gave a format's integers the sizes that they have on Windows");
    }
}

}  // namespace

void mendLongs(std::span<Code> sources, const std::set<fs::path>& exempt) {
    std::vector<Code*> keepers;
    for (Code& code : sources) {
        if (isPortable(code)) {
            keepers.push_back(&code);
        } else if (const bool overloads = overloadsIntAndLong(code); overloads || exempt.contains(code.file())) {
            keepers.push_back(&code);
            code.addFileProblem(
                std::string(overloads ? "a function is overloaded for int and long" : "int does not compile for long") +
                ", so long is left with 64 bits in this file; use int32_t where its size matters");
        }
    }
    addThoseThatMustAgree(sources, keepers);
    for (Code& code : sources) {
        if (std::find(keepers.begin(), keepers.end(), &code) != keepers.end()) continue;
        for (int i = 0; i < code.size(); ++i) mendLong(code, i);
    }
}

}  // namespace sprite9::port
